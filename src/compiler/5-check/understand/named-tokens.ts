import type { RoutineId } from '../../../image/constant.js';
import type { NamedToken } from '../../../image/grammar.js';
import { commonKind } from '../../language/kinds/index.js';
import type { World } from '../../language/world.js';
import { understandProblems } from '../../problems/check/understand.js';
import { refuse } from '../../problems/problem.js';
import { kindsGiven } from './lines.js';
import { rankedLine, withLine } from './precedence.js';
import type { UnderstandSentence } from './sentence.js';
import type { TokenContext, TokenReading } from './tokens.js';

/** The tokens that the source defines. One can be used before its sentences, which are then read on demand. */
export class TokenTable {
  readonly tokens: NamedToken[];
  private readonly ids = new Map<string, number>();
  private readonly unread = new Map<string, UnderstandSentence[]>();
  private readonly beingRead = new Map<string, UnderstandSentence>();

  constructor(
    base: readonly NamedToken[],
    private readonly world: World,
    private readonly read: (sentence: UnderstandSentence) => void,
  ) {
    this.tokens = [...base];
    base.forEach(({ name }, id) => this.ids.set(name, id));
  }

  declare(name: string, sentence: UnderstandSentence): void {
    if (!this.ids.has(name)) this.ids.set(name, this.tokens.push({ name, lines: [] }) - 1);
    this.unread.set(name, [...(this.unread.get(name) ?? []), sentence]);
  }

  find(name: string): ReturnType<TokenContext['findToken']> {
    const id = this.ids.get(name);
    if (id === undefined) return undefined;
    const circular = this.beingRead.get(name);
    if (circular) refuse(understandProblems.PM_GrammarIllFounded(name), circular.words);
    for (const sentence of this.unread.get(name)?.splice(0) ?? []) {
      this.beingRead.set(name, sentence);
      this.read(sentence);
    }
    this.beingRead.delete(name);
    return { id, kind: this.tokens[id].kind };
  }

  add(name: string, line: readonly TokenReading[], when: RoutineId | undefined): void {
    const id = this.ids.get(name) ?? this.tokens.push({ name, lines: [] }) - 1;
    this.ids.set(name, id);
    const { kind: earlier, lines } = this.tokens[id];
    const [given, ...others] = kindsGiven(line);
    if (others.length > 0) refuse(understandProblems.PM_TwoValuedToken());
    const kind = lines.length === 0 ? given : earlier && given && commonKind(earlier, given, this.world);
    if (!kind && (earlier ?? given)) refuse(understandProblems.PM_MixedOutcome(name));
    this.tokens[id] = { name, kind, lines: withLine(lines, rankedLine(line, 'phrase', when), this.world) };
  }
}

import { takesSeveral, type CommandLine, type NounToken, type Token } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { isPart, looseHolderOf, playerOf } from '../world/holding.js';
import { scopeCeiling } from '../world/scope.js';
import { candidatesFor } from './candidates.js';
import type { Context, Setting } from './context.js';
import { ALL_WORDS, noDescriptors, readDescriptors } from './descriptors.js';
import { actionBy, hasLikelihoodRules, likelihoodOf } from './supposing.js';
import { failure, type Failure, type Match, type Outcome, type Piece, type Question } from './outcome.js';
import { holds, matchToken, NO_MATCH, wordAt } from './tokens.js';
import { isSeparator } from './typed.js';
import { vocabularyOf } from './vocabulary.js';

/** A line of grammar, as far as it has been matched. */
export interface Progress {
  readonly line: CommandLine;
  readonly matches: readonly Match[];
}

export type LineOutcome =
  /** `end` is the end of the input, or the word that divides this command from the next. */
  | (Progress & { readonly type: 'understood'; readonly end: number })
  | (Progress & { readonly type: 'question'; readonly question: Question })
  /** After a `final` failure, no other line is tried. */
  | (Failure & { readonly final?: boolean });

const SPEECH = ['answering it that', 'asking it about', 'telling it about'];

export function endsCommand(at: number, { typed }: Context): boolean {
  return at >= typed.words.length || isSeparator(typed.words[at]) || typed.words[at].text === ',';
}

function isPlainNoun(token: Token | undefined): token is NounToken {
  return token?.type === 'noun' && token.filter === undefined;
}

/** Matches the words after the verb against one line of its grammar. */
export class LineMatcher {
  private readonly matches: Match[] = [];
  private readonly tokens: readonly Token[];
  private other?: InstanceId;
  /** Where the latest noun starts. */
  private nounAt?: number;

  constructor(
    private readonly line: CommandLine,
    private readonly start: number,
    private readonly context: Context,
    private readonly allAt?: number,
  ) {
    this.tokens = line.tokens;
  }

  /** Meanwhile the line's action is the current one, without nouns, so that the story's rules can ask about it. */
  run(): LineOutcome {
    const { meaning } = this.line;
    const { machine, actor } = this.context;
    if (meaning.type === 'mistake') return actor === playerOf(machine) ? this.match() : NO_MATCH;
    return machine.supposing(actionBy(machine, actor, meaning.action), () => this.match());
  }

  private match(): LineOutcome {
    const { line, matches, context } = this;
    if (!holds(line, context) || this.lacksClosingWord()) return NO_MATCH;
    this.other = this.readAhead();
    let at = this.start;
    for (const index of this.tokens.keys()) {
      const found = this.supplyWord(index, at) ?? matchToken(this.tokens, index, at, context, this.settingFor(index));
      if (found.type === 'failure') return found;
      if (found.type !== 'match') return { type: 'question', question: found, line, matches };
      if (this.tokens[index].type === 'noun') this.nounAt = readDescriptors(at, context, true).end;
      matches.push({ ...found, supplied: at >= context.typed.words.length });
      at = found.end;
    }
    if (!endsCommand(at, context))
      return failure('only understood as far as', { at: this.nounAt, pieces: this.pieces() });
    return this.narrowSeveral() ?? { type: 'understood', end: at, line, matches };
  }

  /** A line such as "take [something] off" is not tried, and asks nothing, unless its last word was typed. */
  private lacksClosingWord(): boolean {
    const { tokens, context, start } = this;
    const [last, { words }] = [tokens.at(-1), context.typed];
    if (last?.type !== 'word' || last.optional || start >= words.length) return false;
    return !words.some((_, at) => at >= start && wordAt(last, at, context));
  }

  private pieces(): Piece[] {
    return this.matches.map(({ piece }) => piece);
  }

  private givesValue(token: Token): boolean {
    if (token.type === 'named') return this.context.machine.data.grammar.tokens[token.token].kind !== undefined;
    return token.type !== 'word';
  }

  /** When the input stops short, a fixed word is supplied if a value is still to come. */
  private supplyWord(index: number, at: number): Outcome | undefined {
    const token = this.tokens[index];
    if (token.type !== 'word' || token.optional || at < this.context.typed.words.length) return undefined;
    const wanted = this.tokens.slice(index).some((later) => this.givesValue(later));
    return wanted ? { type: 'match', end: at, piece: { type: 'word', word: token.words[0] }, guessed: true } : NO_MATCH;
  }

  /** What "all" means in "take all from the box" depends on the box, so that is read first, and guessed if need be. */
  private readAhead(): InstanceId | undefined {
    const { tokens, context } = this;
    const index = tokens.findIndex((token) => token.type !== 'word');
    const [first, link] = [tokens[index], tokens[index + 1]];
    if (!isPlainNoun(first) || !['things-inside', 'other-things'].includes(first.role) || link?.type !== 'word') {
      return undefined;
    }
    const later = tokens.findIndex((token, i) => i > index && token.type !== 'word');
    const second = tokens[later];
    if (!isPlainNoun(second) || second.role !== 'thing') return undefined;
    const linkAt = context.typed.words.findIndex((_, at) => at >= this.start && wordAt(link, at, context));
    const at = linkAt + later - index - 1;
    if (linkAt < 0 || at >= context.typed.words.length) return undefined;
    const likelihood = this.likelihood((object) => [[NOTHING, object]]);
    const found = context.noun(second, at, context, { likelihood, taking: this.isTaking });
    if (found.type === 'which') return found.groups[0][0];
    return found.type === 'match' ? (found.value as InstanceId) : undefined;
  }

  private likelihood(pairs: (object: InstanceId, end: number) => [InstanceId, InstanceId][]): Setting['likelihood'] {
    const { machine, actor } = this.context;
    const { meaning } = this.line;
    if (meaning.type !== 'action' || !hasLikelihoodRules(machine)) return undefined;
    const rate = ([first, second]: [InstanceId, InstanceId]): number =>
      meaning.reversed
        ? likelihoodOf(machine, actionBy(machine, actor, meaning.action, second, first))
        : likelihoodOf(machine, actionBy(machine, actor, meaning.action, first, second));
    return (object, end) => Math.max(...pairs(object, end).map(rate));
  }

  /** The objects that the rest of the command might name, for weighing the first noun. */
  private possibleSeconds(index: number, from: number): readonly InstanceId[] {
    const { context } = this;
    const token = this.tokens.slice(index + 1).find((later) => later.type !== 'word');
    const { words } = context.typed;
    for (let at = from; isPlainNoun(token) && at < words.length && !isSeparator(words[at]); at++) {
      if (vocabularyOf(context.machine).isLinking(words[at].key)) continue;
      const name = readDescriptors(at, context, false).end;
      const { objects } =
        name < words.length ? candidatesFor(token, noDescriptors(name), context, {}) : { objects: [] };
      if (objects.length > 0) return objects;
    }
    return [NOTHING];
  }

  private settingFor(index: number): Setting {
    const earlier = this.matches.find(({ kind }) => kind);
    const first = earlier?.kind?.id === KINDS.object.id ? ((earlier.value ?? NOTHING) as InstanceId) : NOTHING;
    let seconds: readonly InstanceId[] | undefined;
    return {
      other: this.other,
      last: index === this.tokens.length - 1,
      allAt: this.allAt,
      taking: this.isTaking,
      speaking: SPEECH.some((action) => this.isAction(action)),
      likelihood: this.likelihood((object, end) =>
        earlier ? [[first, object]] : (seconds ??= this.possibleSeconds(index, end)).map((second) => [object, second]),
      ),
    };
  }

  private get isTaking(): boolean {
    return this.isAction('taking') || this.isAction('removing it from');
  }

  private isAction(name: string): boolean {
    const { meaning } = this.line;
    return meaning.type === 'action' && meaning.action === this.context.machine.names.action(name);
  }

  /** Drops from a list of objects those that make no sense once the whole command is known. */
  private narrowSeveral(): LineOutcome | undefined {
    const { machine, actor, typed } = this.context;
    const index = this.tokens.findIndex(takesSeveral);
    const [token, match] = [this.tokens[index], this.matches[index]];
    if (token?.type !== 'noun') return undefined;
    const other = this.matches.find((found) => found !== match && found.kind)?.value as InstanceId | undefined;
    const isTaking = token.role === 'things' && this.isAction('taking');
    const takingAll = isTaking && typed.words.slice(this.start, match.end).some(({ text }) => ALL_WORDS.has(text));
    const mayBeDropped = token.role === 'things-inside';
    let objects = match.several ?? (mayBeDropped ? [match.value as InstanceId] : undefined);
    if (!objects) return undefined;
    if (token.role === 'other-things') objects = objects.filter((object) => object !== other);
    if (token.role === 'things-inside') objects = objects.filter((object) => looseHolderOf(machine, object) === other);
    if (isTaking) {
      const near = objects.filter(
        (object) => !isPart(machine, object) && scopeCeiling(machine, object) === scopeCeiling(machine, actor),
      );
      if (takingAll || near.length > 0) objects = near;
    }
    if (match.several) this.matches[index] = { ...match, several: objects };
    if (objects.length > 0) return undefined;
    const object = this.isAction('removing it from') ? other : undefined;
    return { ...failure('nothing to do', { object }), final: takingAll };
  }
}

import type { RoutineId } from '../../../image/constant.js';
import { EMPTY_GRAMMAR, type Grammar, type Line } from '../../../image/grammar.js';
import { KINDS } from '../../../image/kind.js';
import type { Deferred } from '../../language/declared.js';
import { isQuoted, splitList, withoutBrackets, type Word, type Words } from '../../language/words.js';
import { understandProblems } from '../../problems/check/understand.js';
import { refuse } from '../../problems/problem.js';
import { constant } from '../actions/terms.js';
import type { Checker } from '../checker.js';
import type { Expression } from '../tree.js';
import { CommandTable } from './commands.js';
import { readLine } from './lines.js';
import { readMeanings, tokenDefinedBy, type Meaning } from './meanings.js';
import { TokenTable } from './named-tokens.js';
import { rankedLine, withLine } from './precedence.js';
import { kindOfSubject, readVisibleProperty } from './properties.js';
import { describedRoutine, whenRoutine } from './routines.js';
import { readSentence, type UnderstandSentence } from './sentence.js';
import type { TokenContext, TokenReading } from './tokens.js';

type Lists = { [Key in Exclude<keyof Grammar, 'verbs' | 'tokens'>]: Grammar[Key][number][] };

/** Builds a layer's grammar from its Understand sentences and its topics. */
export class Understanding {
  private readonly commands: CommandTable;
  private readonly tokens: TokenTable;
  private readonly lists: Lists;
  /** By where the words stand, since the same ones may be checked under several readings. */
  private readonly topicIds = new Map<Word, Map<number, number>>();

  constructor(
    base: Grammar = EMPTY_GRAMMAR,
    private readonly checker: Checker,
  ) {
    this.commands = new CommandTable(base.verbs, checker.world);
    this.tokens = new TokenTable(base.tokens, checker.world, (sentence) => this.attempt(sentence));
    this.lists = {
      topics: [...base.topics],
      names: [...base.names],
      values: [...base.values],
      adjectives: [...base.adjectives],
      properties: [...base.properties],
    };
  }

  /** Comes before any topic is read, since topics can use the tokens that these sentences define. */
  read(deferred: readonly Deferred[]): void {
    const sentences = deferred.flatMap((item) =>
      item.type === 'understand'
        ? (this.checker.problems.attempt(item.words, () => readSentence(item.words)) ?? [])
        : [],
    );
    const definitions = new Map<UnderstandSentence, string>();
    for (const sentence of sentences) {
      const name = sentence.wording.type === 'texts' ? tokenDefinedBy(sentence.meaning) : undefined;
      if (name === undefined) continue;
      definitions.set(sentence, name);
      this.tokens.declare(name, sentence);
    }
    for (const sentence of sentences) {
      const name = definitions.get(sentence);
      if (name === undefined) this.attempt(sentence);
      else this.tokens.find(name);
    }
  }

  /** Reads quoted texts joined by "or" as a topic. */
  topic(words: Words): Expression | undefined {
    const texts = splitList(withoutBrackets(words), 'or');
    if (texts.length === 0 || !texts.every((text) => text.length === 1 && isQuoted(text[0]))) return undefined;
    const known = this.topicIds.get(words[0]) ?? new Map<number, number>();
    const id = known.get(words.length) ?? this.lists.topics.push(this.topicLines(texts.flat())) - 1;
    this.topicIds.set(words[0], known.set(words.length, id));
    return constant(KINDS.topic, id);
  }

  finish(): Grammar {
    return { ...this.lists, verbs: this.commands.verbs, tokens: this.tokens.tokens };
  }

  private topicLines(texts: Words): Line[] {
    return texts.reduce<Line[]>((lines, text) => {
      const line = this.line(text, { inTopic: true });
      if (line.some(({ token }) => token.type === 'text')) refuse(understandProblems.PM_TextTokenRestricted());
      return withLine(lines, rankedLine(line, 'phrase', undefined), this.checker.world);
    }, []);
  }

  private line(text: Word, place: Pick<TokenContext, 'named' | 'inTopic'>): TokenReading[] {
    return readLine(text, { ...place, checker: this.checker, findToken: (name) => this.tokens.find(name) });
  }

  private attempt(sentence: UnderstandSentence): void {
    this.checker.problems.attempt(sentence.words, () => this.apply(sentence));
  }

  private apply(sentence: UnderstandSentence): void {
    const { checker } = this;
    const { wording, meaning, condition } = sentence;
    if (wording.type === 'properties') {
      for (const name of wording.names) this.lists.properties.push(readVisibleProperty(name, sentence, checker));
    } else if (wording.type === 'nothing') {
      if (condition) refuse(understandProblems.PM_UnderstandNothingWhen());
      for (const found of readMeanings(meaning, checker)) {
        if (found.type !== 'action') refuse(understandProblems.PM_UnderstandNothingNonAction());
        this.commands.removeAction(found.action);
      }
    } else if (wording.type === 'commands') {
      if (condition) refuse(understandProblems.PM_UnderstandCommandWhen());
      for (const text of wording.texts) this.commands.redefine(text, meaning);
    } else {
      const meanings = readMeanings(meaning, checker);
      const when = whenRoutine(condition, understandProblems.PM_BadWhen, checker);
      for (const found of meanings) for (const text of wording.texts) this.add(text, found, when);
    }
  }

  private add(text: Word, meaning: Meaning, when: RoutineId | undefined): void {
    const { world } = this.checker;
    const { lists } = this;
    const line = this.line(text, meaning.type === 'name' ? { named: kindOfSubject(meaning.subject, world) } : {});
    if (meaning.type === 'action' || meaning.type === 'mistake') return this.commands.add(line, meaning, when);
    if (meaning.type === 'token') return this.tokens.add(meaning.name, line, when);
    const ranked = rankedLine(line, 'phrase', when);
    if (meaning.type === 'name') {
      const { subject, plural, description } = meaning;
      lists.names.push({
        ...ranked,
        subject,
        plural,
        when: description ? describedRoutine(description, when, this.checker) : when,
      });
    } else if (meaning.type === 'value') {
      lists.values = withLine(lists.values, { ...ranked, kind: meaning.kind, value: meaning.value }, world);
    } else {
      const { property, truth } = meaning;
      lists.adjectives = withLine(lists.adjectives, { ...ranked, property, truth }, world);
    }
  }
}

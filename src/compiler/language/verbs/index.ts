import type { Symbols } from '../../../image/symbols/index.js';
import type { Verb, VerbId } from '../../../image/symbols/verbs.js';
import type { RelationId } from '../../../image/symbols/world.js';
import type { Words } from '../words.js';
import { formsOf, participlesOf, type Tense, type VerbForm } from './forms.js';

export type { Tense };

export interface PrepositionUsage {
  readonly length: number;
  readonly relation: RelationId;
  /** The subject is the relation's right term. */
  readonly reversed: boolean;
  /** It is a verb's participle ("wearing", "worn by") rather than a declared preposition. */
  readonly participle: boolean;
}

export interface VerbUsage {
  /** With any preposition. */
  readonly length: number;
  /** Without it. */
  readonly verbLength: number;
  /** The verb that is conjugated: "to be" in "is carried by". */
  readonly verb: VerbId;
  readonly relation: RelationId;
  readonly reversed: boolean;
  readonly tense: Tense;
  readonly negated: boolean;
}

const OPERATORS: ReadonlyMap<string, string> = new Map([
  ['<', 'less'],
  ['>', 'greater'],
  ['<=', 'at-most'],
  ['>=', 'at-least'],
]);

interface Preposition extends Omit<PrepositionUsage, 'length'> {
  readonly words: readonly string[];
}

function standsAt(texts: readonly string[], words: Words, at: number): boolean {
  return texts.every((text, i) => words[at + i]?.text === text);
}

function fileUnderFirstWord<T extends { readonly words: readonly string[] }>(index: Map<string, T[]>, entry: T): void {
  const entries = index.get(entry.words[0]);
  if (entries) entries.push(entry);
  else index.set(entry.words[0], [entry]);
}

function wordsOf(preposition: string): string[] {
  return preposition === '' ? [] : preposition.split(' ');
}

/** Finds the verbs and prepositions that mean a relation. */
export class VerbIndex {
  private readonly forms = new Map<string, (VerbForm & { readonly verb: VerbId })[]>();
  private readonly prepositions = new Map<string, Preposition[]>();
  /** By verb: how many of its meanings are indexed. */
  private readonly indexed: number[] = [];

  constructor(private readonly world: Pick<Symbols, 'verbs' | 'relations'>) {
    this.update();
  }

  /** Takes in the verbs and meanings added to the world since the last time. It is cheap if there are none. */
  update(): void {
    this.world.verbs.forEach((verb, id) => {
      const done = this.indexed[id] ?? 0;
      if (done < verb.meanings.length) this.add(verb, id, done);
      this.indexed[id] = verb.meanings.length;
    });
  }

  /** Every verb, with or without a preposition, that starts at this word, longest first. */
  usagesAt(words: Words, at: number): VerbUsage[] {
    const usages = this.operatorAt(words, at);
    for (const form of this.forms.get(words[at]?.text) ?? []) {
      if (!standsAt(form.words, words, at)) continue;
      const { verb, tense, negated } = form;
      const verbLength = form.words.length;
      for (const { length, relation, reversed } of this.meaningsAfter(form, words, at + verbLength)) {
        usages.push({ length: verbLength + length, verbLength, verb, relation, reversed, tense, negated });
      }
    }
    return usages.sort((a, b) => b.length - a.length);
  }

  /** What may follow "to be", or a noun with no verb: "in", "carried by", "wearing". Longest first. */
  prepositionsAt(words: Words, at: number): PrepositionUsage[] {
    return (this.prepositions.get(words[at]?.text) ?? [])
      .filter((preposition) => standsAt(preposition.words, words, at))
      .map(({ words: { length }, relation, reversed, participle }) => ({ length, relation, reversed, participle }))
      .sort((a, b) => b.length - a.length || Number(a.participle) - Number(b.participle));
  }

  private meaningsAfter(
    form: VerbForm & { readonly verb: VerbId },
    words: Words,
    at: number,
  ): Omit<PrepositionUsage, 'participle'>[] {
    const { infinitive, meanings } = this.world.verbs[form.verb];
    const bareOnly = infinitive === 'be' || form.passive;
    const found = meanings
      .filter(({ preposition }) => preposition === '' || (!bareOnly && standsAt(wordsOf(preposition), words, at)))
      .map(({ preposition, relation, reversed }) => ({
        length: wordsOf(preposition).length,
        relation,
        reversed: reversed !== form.passive,
      }));
    return infinitive === 'be' ? [...this.prepositionsAt(words, at), ...found] : found;
  }

  private operatorAt(words: Words, at: number): VerbUsage[] {
    const text = words[at]?.text ?? '';
    if (!/^[<>=&|^~%!@#*+]+$/.test(text)) return [];
    const name = OPERATORS.get(text);
    const builtIn = this.world.relations.findIndex(({ form }) => form.type === 'intrinsic' && form.name === name);
    const { relation, reversed } = this.prepositions.get(text)?.[0] ?? { relation: builtIn, reversed: false };
    const verb = this.world.verbs.findIndex(({ infinitive }) => infinitive === 'be');
    if (relation < 0) return [];
    return [{ length: 1, verbLength: 1, verb, relation, reversed, tense: 'present', negated: false }];
  }

  private add(verb: Verb, id: VerbId, firstMeaning: number): void {
    if (firstMeaning === 0) for (const form of formsOf(verb)) fileUnderFirstWord(this.forms, { ...form, verb: id });
    const participles = participlesOf(verb);
    for (const { preposition, relation, reversed } of verb.meanings.slice(firstMeaning)) {
      const tail = wordsOf(preposition);
      if (verb.infinitive === 'be' && tail.length > 0) {
        fileUnderFirstWord(this.prepositions, { words: tail, relation, reversed, participle: false });
      }
      for (const { words, passive } of participles) {
        if (passive && tail.length > 0) continue;
        const entry = { words: [...words, ...tail], relation, reversed: reversed !== passive, participle: true };
        fileUnderFirstWord(this.prepositions, entry);
      }
    }
  }
}

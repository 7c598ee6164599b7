import type { Kind } from '../../../image/kind.js';
import { parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { cardinalOf } from '../../language/quantities/index.js';
import { isArticle, keyOf, withoutArticle, type Words } from '../../language/words.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import { isAdjective } from './adjectives.js';
import { isPosition, type DescriptionNoun, type Epithet, type Noun, type Position, type RelatedNoun } from './nouns.js';
import { isCapitalised, RELATIVE_PRONOUNS } from './sentence.js';
import { intrinsicOf, libraryKind, type WorldContext } from './state.js';

/** Gives what the words of a clause's term already mean. */
export type TermReader = (words: Words) => Noun | undefined;

type Parts = Omit<DescriptionNoun, 'type' | 'words'>;

const LONGEST_ADJECTIVE = 6;
const LONGEST_DESCRIPTION = 60;
const CALLING = pattern('... ( called ... ) ***');
const COMPOSITE = /^(some|any|every)(thing|one|body|where)$/;
const COMPOSITE_KINDS: Readonly<Record<string, string>> = {
  thing: 'thing',
  one: 'person',
  body: 'person',
  where: 'room',
};
const UNIVERSAL = pattern('every|each|all of| the| ...');
const VAGUE = [
  pattern('most|none of| the| ...'),
  pattern('more|fewer|less than ### ...'),
  pattern('at least|most ### ...'),
  pattern('all but|except ### ...'),
  pattern('almost all ...'),
];
const IMPLICIT_HOLDING: ReadonlyMap<string, string> = new Map([
  ['worn', 'wearing'],
  ['carried', 'carrying'],
  ['held', 'carrying'],
]);
const PLACES = ['here', 'nowhere', 'everywhere'] as const;

/** "Here", "everywhere", or "worn" and "carried" with the player understood. */
export function impliedPosition(words: Words, context: WorldContext): Position | undefined {
  const [word] = words;
  if (words.length > 1 || libraryKind('room', context) === undefined) return undefined;
  const place = PLACES.find((type) => type === word.text);
  if (place) return { type: place, words };
  const name = IMPLICIT_HOLDING.get(word.text);
  const relation = name === undefined ? undefined : context.lexicon.find('relation', `${name} relation`)?.id;
  if (relation === undefined) return undefined;
  const terms = [{ type: 'instance', words, id: context.player, isPlayer: true } as const];
  return { type: 'related', words, relation, reversed: true, terms };
}

class DescriptionParser {
  constructor(
    private readonly context: WorldContext,
    private readonly term: TermReader,
  ) {}

  /** Adjectives, then perhaps a kind, then perhaps a clause. */
  body(words: Words, sofar: Parts): Parts | undefined {
    const begun = sofar.kind !== undefined || sofar.epithets.length > 0;
    if (words.length === 0) return begun ? sofar : undefined;
    if (!sofar.kind) {
      for (let end = words.length; end > 0; end--) {
        const kind = isArticle(words[0]) ? undefined : this.kind(words.slice(0, end));
        const suits = kind && sofar.epithets.every((epithet) => isAdjective(epithet.words, this.context, kind));
        const whole = suits && this.clause(words.slice(end), { ...sofar, kind });
        if (whole) return whole;
      }
    }
    const negated = words[0].text === 'not';
    const start = negated ? 1 : 0;
    for (let end = Math.min(words.length, start + LONGEST_ADJECTIVE); end > start; end--) {
      const epithet: Epithet = { words: words.slice(start, end), negated };
      if (!isAdjective(epithet.words, this.context)) continue;
      const whole = this.body(words.slice(end), { ...sofar, epithets: [...sofar.epithets, epithet] });
      if (whole) return whole;
    }
    return begun ? this.clause(words, sofar) : undefined;
  }

  private kind(words: Words): Kind | undefined {
    return keyOf(words) === 'nothing' ? undefined : parseKind(words, this.context.world, this.context.lexicon);
  }

  private clause(words: Words, sofar: Parts): Parts | undefined {
    if (words.length === 0) return sofar;
    if (RELATIVE_PRONOUNS.has(words[0].text)) return words.length > 2 ? this.relativeClause(words, sofar) : undefined;
    const position = this.position(words);
    return position && { ...sofar, clauses: [...sofar.clauses, position] };
  }

  private position(words: Words): Position | undefined {
    if (isCapitalised(words[0])) return undefined;
    for (const { length, relation, reversed } of this.context.verbs.prepositionsAt(words, 0)) {
      const related = this.related(words, length, { relation, reversed });
      if (related) return related;
    }
    return impliedPosition(words, this.context);
  }

  private related(
    words: Words,
    start: number,
    meaning: Pick<RelatedNoun, 'relation' | 'reversed' | 'negated'>,
  ): Position | undefined {
    const term = start < words.length ? this.term(words.slice(start)) : undefined;
    if (!term || isPosition(term) || (term.type === 'description' && !term.kind)) return undefined;
    return { type: 'related', words, ...meaning, terms: [term] };
  }

  private relativeClause(words: Words, sofar: Parts): Parts | undefined {
    const add = (position?: Position): Parts | undefined =>
      position && { ...sofar, clauses: [...sofar.clauses, position] };
    if (words[1].text !== 'is' && words[1].text !== 'are') {
      const [usage] = this.context.verbs.usagesAt(words, 1);
      if (!usage || usage.tense !== 'present' || intrinsicOf(usage.relation, this.context) === 'equality') {
        return undefined;
      }
      const { relation, reversed, negated } = usage;
      return add(this.related(words, usage.length + 1, { relation, reversed, negated }));
    }
    const negated = words[2].text === 'not' && words.length > 3;
    const rest = words.slice(negated ? 3 : 2);
    const position = this.position(rest);
    if (position) return add({ ...position, negated });
    if (negated && this.kind(rest)) refuse(relationProblems.PM_CantAssertNonKind());
    const said = words[2].text === 'usually' && words.length > 3 ? words.slice(3) : words.slice(2);
    const more = describeWords(said, this.context, this.term);
    if (!more) return undefined;
    const kind = more.kind ?? sofar.kind;
    return { ...sofar, kind, epithets: [...sofar.epithets, ...more.epithets], clauses: more.clauses };
  }
}

function determined(words: Words): { readonly quantifier?: DescriptionNoun['quantifier']; readonly rest: Words }[] {
  const count = words.length > 1 ? cardinalOf(words[0].text) : undefined;
  const vague = VAGUE.map((match) => match(words)?.at(-1)).find((rest) => rest !== undefined);
  const [universal] = UNIVERSAL(words) ?? [];
  if (count !== undefined && count > 0) return [{ rest: words }, { quantifier: count, rest: words.slice(1) }];
  if (vague) return [{ rest: words }, { quantifier: 'vague', rest: vague }];
  if (universal) return [{ rest: words }, { quantifier: 'every', rest: universal }];
  return [{ rest: withoutArticle(words) }];
}

/** Reads "two open boxes in the Hall" and the like. Every word of it must have a meaning already. */
export function describeWords(words: Words, context: WorldContext, term: TermReader): DescriptionNoun | undefined {
  if (words.length > LONGEST_DESCRIPTION) return undefined;
  const [before, calling, after] = CALLING(words) ?? [words];
  const plain = calling ? [...before, ...after] : words;
  const parser = new DescriptionParser(context, term);
  const start: Parts = { epithets: [], clauses: [], calling };
  const composite = COMPOSITE.exec(plain[0].text);
  const id = composite ? libraryKind(COMPOSITE_KINDS[composite[2]], context) : undefined;
  if (composite && id !== undefined) {
    const quantifier = composite[1] === 'every' ? 'every' : undefined;
    const parts = parser.body(plain.slice(1), { ...start, kind: { id }, quantifier });
    return parts && { type: 'description', words, ...parts };
  }
  for (const { quantifier, rest } of determined(plain)) {
    const parts = parser.body(rest, { ...start, quantifier });
    if (parts && (parts.kind || quantifier === undefined)) return { type: 'description', words, ...parts };
  }
  return undefined;
}

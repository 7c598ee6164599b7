import { KINDS, type Kind } from '../../../image/kind.js';
import { commonKind, isObjectKind, matchKind } from '../../language/kinds/index.js';
import { isArticle, nesting, withoutArticle, withoutBrackets, type Words } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { descriptionProblems } from '../../problems/check/descriptions.js';
import { refuse } from '../../problems/problem.js';
import { not } from '../build.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import { aKind, isNothing } from '../values/convert.js';
import { chooseListed, columnNamed, entryKind } from '../values/tables.js';
import { adjectivesAt, domainOf, sensesFor } from './adjectives.js';
import { compositeAt, splitDeterminer } from './determiners.js';
import { readLink, testLink, type Meaning } from './links.js';
import { exactNoun } from './noun.js';
import type { AdjectiveUse, Noun } from './types.js';

const MOST_CLAUSES = 8;
const RELATIVE_MARKERS: ReadonlySet<string> = new Set(['which', 'who', 'that']);

export function isRelativeMarker(words: Words, at: number): boolean {
  return RELATIVE_MARKERS.has(words[at]?.text);
}

/** Each way to read adjectives from a position on, with where they end; the empty list comes first. */
function* adjectiveLists(words: Words, at: number, frame: Frame): Generator<{ uses: AdjectiveUse[]; end: number }> {
  yield { uses: [], end: at };
  for (const { use, end } of adjectivesAt(words, at, frame)) {
    for (const rest of adjectiveLists(words, end, frame)) yield { uses: [use, ...rest.uses], end: rest.end };
  }
}

function allAdjectives(words: Words, at: number, frame: Frame): AdjectiveUse[] | undefined {
  return first(adjectiveLists(words, at, frame), ({ end }) => end === words.length)?.uses;
}

/** The kind that adjectives with no noun seem to be about. */
function impliedKind(adjectives: readonly AdjectiveUse[], { world }: Frame): Kind {
  const kinds = adjectives.map(({ senses }) => {
    const domains = senses.map((sense) => domainOf(sense, world));
    const objects = domains.filter((kind) => isObjectKind(kind, world));
    return objects.length > 0 ? objects.reduce((a, b) => commonKind(a, b, world) ?? a) : domains[0];
  });
  return kinds.reduce((a, b) => (matchKind(b, a, world) === 'always' ? b : a));
}

function qualified(noun: Noun, adjectives: readonly AdjectiveUse[], words: Words, frame: Frame): Noun | undefined {
  const misapplied = adjectives.find((use) => sensesFor(use, noun.kind, frame.world).length === 0);
  if (!misapplied) return { ...noun, adjectives };
  return frame.fail(words, () =>
    conditionProblems.PM_AdjectiveMisapplied(misapplied.name, aKind(noun.kind, frame.world)),
  );
}

function common(kind: Kind): Noun {
  return { kind, adjectives: [], clauses: [] };
}

/** Adjectives and a noun, either of which may be missing. */
function* simpleNouns(words: Words, frame: Frame): Generator<Noun | undefined> {
  const lists = [...adjectiveLists(words, 0, frame)];
  // "everywhere" is a backdrop's adjective before it is every room.
  for (const { uses, end } of words[0].text === 'everywhere' ? lists.reverse() : lists) {
    const rest = words.slice(end);
    if (rest.length === 0) {
      yield { ...common(impliedKind(uses, frame)), nounless: true, adjectives: uses };
      continue;
    }
    const composite = compositeAt(withoutArticle(rest));
    const trailing = composite && allAdjectives(withoutArticle(rest), composite.length, frame);
    if (composite && trailing) {
      const kind = frame.program.objectKind(composite.kind);
      const noun = { ...common(kind), composite: kind, quantifier: composite.quantifier };
      yield qualified(noun, [...uses, ...trailing], words, frame);
    }
    const kind = frame.kind(rest);
    if (kind && kind.id !== KINDS.nothing.id) yield qualified(common(kind), uses, words, frame);
    else if (uses.length > 0) {
      const exact = first(frame.readings(rest));
      const isNamed = exact && ['constant', 'variable', 'local'].includes(exact.type) && !isNothing(exact);
      if (isNamed) yield qualified(exactNoun(exact), uses, words, frame);
    }
  }
}

/** "an item listed in the Table of Prizes". */
function listedNoun(words: Words, frame: Frame): Noun | undefined {
  const at = words.findIndex(({ text }, i) => text === 'listed' && words[i + 1]?.text === 'in');
  const column = at > 0 ? columnNamed(words.slice(0, at), frame) : undefined;
  const table = column && frame.value(words.slice(at + 2), KINDS.tableName);
  if (!column || !table) return undefined;
  const kind = entryKind(column).id === KINDS.topic.id ? KINDS.snippet : entryKind(column);
  return { ...common(kind), listed: true, clauses: [(value) => chooseListed(value, column, table, frame)] };
}

/** Where the words end in "(called …)", the position of that bracket. */
function callingAt(words: Words): number | undefined {
  if (words[words.length - 1].text !== ')') return undefined;
  const at = words.findLastIndex(({ text }, i) => text === '(' && words[i + 1]?.text === 'called');
  return at > 0 && at + 3 < words.length && !words.slice(at + 1, -1).some(nesting) ? at : undefined;
}

function withClause(
  head: Words,
  meaning: Meaning,
  negated: boolean,
  tail: Words,
  whole: Words,
  frame: Frame,
): Noun | undefined {
  for (const noun of frame.nouns(head)) {
    if (noun.exact && isNothing(noun.exact)) continue;
    const link = readLink(noun.kind, meaning, tail, whole, frame);
    if (!link) continue;
    const clauses = [...noun.clauses];
    clauses.push((value) => (negated ? not(testLink(link, value, frame)) : testLink(link, value, frame)));
    return { ...noun, clauses };
  }
  return undefined;
}

/** "a coin in the box" and "a coin which is in the box". A clause belongs to the nearest noun that it suits. */
function* relativeNouns(words: Words, frame: Frame): Generator<Noun | undefined> {
  const { verbs } = frame.program;
  const clauses = words.length > MOST_CLAUSES ? words.filter((_, at) => isRelativeMarker(words, at)).length : 0;
  if (clauses > MOST_CLAUSES) refuse(descriptionProblems.PM_AmbiguitiesTooDeep());
  for (let at = 1, depth = nesting(words[0]); at < words.length - 1; depth += nesting(words[at++])) {
    if (depth !== 0) continue;
    const negated = words[at].text === 'not';
    const start = negated ? at + 1 : at;
    for (const usage of verbs.prepositionsAt(words, start)) {
      yield withClause(words.slice(0, at), usage, negated, words.slice(start + usage.length), words, frame);
    }
    for (const usage of isRelativeMarker(words, at) ? verbs.usagesAt(words, at + 1) : []) {
      const noun = withClause(
        words.slice(0, at),
        usage,
        usage.negated,
        words.slice(at + 1 + usage.length),
        words,
        frame,
      );
      yield noun && usage.tense !== 'present' ? frame.fail(words, descriptionProblems.PM_PastSubordinate) : noun;
    }
  }
}

/** "things carried": adjectives after a noun, as a last resort. */
function* nounsBeforeAdjectives(words: Words, frame: Frame): Generator<Noun | undefined> {
  for (let at = 1; at < words.length; at++) {
    const adjectives = isArticle(words[at]) ? undefined : allAdjectives(words, at, frame);
    const noun = adjectives && first(frame.nouns(words.slice(0, at)), ({ exact, nounless }) => !exact && !nounless);
    if (noun) yield qualified(noun, [...noun.adjectives, ...adjectives], words, frame);
  }
}

function* candidates(words: Words, frame: Frame): Generator<Noun | undefined> {
  // A kind's name beats a property of that name, and a local's too unless it has the definite article or none.
  const isNamed = (frame.find(words) && !['a', 'an'].includes(words[0].text)) || frame.lexicon.find('variable', words);
  const kind = isNamed || words.length > 6 ? undefined : frame.kind(words);
  const isKind = kind && kind.id !== KINDS.nothing.id && !frame.lexicon.find('instance', words);
  if (isKind && (kind.id !== KINDS.list.id || words[0].text === 'a')) yield common(kind);
  // In "a list of doors (called L)", the name is for the list and not for each door.
  const namesList = words[0].text === 'a' && frame.kind(words.slice(0, callingAt(words) ?? 0))?.id === KINDS.list.id;
  for (const value of namesList ? [] : frame.readings(words)) {
    const composite = isNothing(value) ? compositeAt(words) : undefined;
    yield { ...exactNoun(value), composite: composite && frame.program.objectKind(composite.kind) };
  }
  yield listedNoun(words, frame);
  yield* simpleNouns(words, frame);
  const determined = splitDeterminer(words) ?? splitDeterminer(withoutArticle(words));
  for (const noun of determined ? frame.nouns(determined.rest) : []) {
    if (!noun.exact && !noun.quantifier) yield { ...noun, quantifier: determined?.quantifier };
  }
  const at = callingAt(words);
  const called = at === undefined ? [] : frame.nouns(words.slice(0, at));
  const withCalling = (noun: Noun): Noun => ({ ...noun, calling: words.slice((at ?? 0) + 2, -1) });
  for (const noun of relativeNouns(words, frame)) yield noun;
  for (const noun of called) if (!noun.calling) yield withCalling(noun);
  yield* nounsBeforeAdjectives(words, frame);
}

/** Every meaning of the words as a noun phrase, in order of preference. */
export function* readNouns(words: Words, frame: Frame): Generator<Noun> {
  const inner = withoutBrackets(words);
  if (inner !== words) return yield* frame.nouns(inner);
  for (const noun of candidates(words, frame)) if (noun) yield noun;
}

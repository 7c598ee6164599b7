import type { NounRole, Token } from '../../../image/grammar.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { parseConstant } from '../../language/constants.js';
import { isObjectKind, kindName, matchKind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { understandProblems } from '../../problems/check/understand.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { followedBy } from '../actions/terms.js';
import type { Checker, Description, Scope } from '../checker.js';
import { filterRoutine, inScratchScope, isTypeable } from './routines.js';

/** A token, with what the checks and the sorting of its line need to know. */
export interface TokenReading {
  readonly token: Token;
  /** Of the value that it gives, if any. */
  readonly kind?: Kind;
  /** A line with higher scores is tried sooner. */
  readonly score: number;
  /** How much a description says beyond its kind. */
  readonly detail?: number;
}

export interface TokenContext {
  readonly checker: Checker;
  /** The kind of the object whose name this is part of, if it is. */
  readonly named?: Kind;
  /** A topic can have punctuation in it. */
  readonly inTopic?: boolean;
  findToken(name: string): { readonly id: number; readonly kind?: Kind } | undefined;
}

const STOCK_NOUNS: ReadonlyMap<string, readonly [NounRole, number]> = new Map([
  ['something', ['thing', 0]],
  ['things', ['things', 0]],
  ['someone', ['person', 0]],
  ['somebody', ['person', 0]],
  ['something preferably held', ['held', 2]],
  ['things preferably held', ['things-held', 2]],
  ['other things', ['other-things', 2]],
  ['things inside', ['things-inside', 2]],
]);
const ANY_WORDS: ReadonlyMap<string, string> = new Map([
  ['anything', 'thing'],
  ['any things', 'thing'],
  ['anybody', 'person'],
  ['anyone', 'person'],
  ['anywhere', 'room'],
]);
const SCORES = { text: 0, named: 0, anywhere: 1, description: 5 };
const PARTICULAR = 100;
const RELATED = pattern('something related by reversed| ...');
const ANY = pattern('any ...');
const WHICH_IS = pattern('... which|that|who is|are ...');

function readRelated(words: Words, name: Words, { checker, named }: TokenContext): TokenReading {
  const { world, lexicon } = checker;
  const key = keyOf(withoutArticle(name)).replace(/ relation$/, '');
  const reversed = words[3].text === 'reversed';
  const relation = lexicon.find('relation', `${key} relation`)?.id;
  if (relation === undefined) {
    const known = world.relations.map((other) => other.name.toLowerCase());
    refuse(understandProblems.PM_GrammarBadRelation(rawText(name), didYouMean(key, known)));
  }
  if (!named) refuse(understandProblems.PM_GrammarObjectlessRelation());
  if (key === 'equality') refuse(understandProblems.PM_RelatedByEquality());
  if (key === 'room-containment' && reversed) refuse(understandProblems.PM_GrammarTokenCowardice(key));
  const { left, right, form } = world.relations[relation];
  const [own, other] = reversed ? [right, left] : [left, right];
  if (matchKind(named, own, world) === 'never') refuse(understandProblems.PM_GrammarValueRelation(key));
  if (!isObjectKind(other, world)) {
    const isManyToMany = form.type === 'stored' && form.left === 'various' && form.right === 'various';
    refuse(
      isManyToMany ? understandProblems.PM_GrammarValueRelation(key) : understandProblems.PM_GrammarValueRelation2(key),
    );
  }
  return { token: { type: 'related', relation, reversed }, score: SCORES.description };
}

function refuseToken(words: Words, { world, lexicon }: Checker): never {
  const text = rawText(words);
  if (parseConstant(words, undefined, world, lexicon)) refuse(understandProblems.PM_BizarreToken(text));
  const known = [...STOCK_NOUNS.keys(), ...world.kinds.map(({ name }) => name)];
  refuse(understandProblems.PM_UnknownToken(text, didYouMean(keyOf(withoutArticle(words)), known)));
}

function readKind(kind: Kind, { world }: Checker): TokenReading {
  if (kind.id === KINDS.topic.id) refuse(understandProblems.PM_UseTextNotTopic());
  if (!isTypeable(kind, world)) refuse(understandProblems.PM_UnparsableKind(kindName(kind, world, true)));
  return { token: { type: 'value', kind }, kind, score: SCORES.description };
}

/** Whether a description with a clause says no more than adjectives could, as "a door which is open" does. */
function isOnlyAdjectives(words: Words, checker: Checker): boolean {
  const isSimple = (part: Words): boolean =>
    inScratchScope(words, checker, (scope) => checker.tryDescription(part, undefined, scope))?.complex === false;
  return WHICH_IS(words)?.every(isSimple) ?? false;
}

/** `anywhere` is the role of an "[any …]" token. */
function readDescription(words: Words, anywhere: NounRole | undefined, checker: Checker): TokenReading {
  const { world, lexicon } = checker;
  const bare = parseKind(words, world, lexicon);
  if (bare?.id === KINDS.object.id && !anywhere) refuse(understandProblems.PM_UseThingNotObject());
  if (bare && !isObjectKind(bare, world)) return readKind(bare, checker);

  const describe = (scope: Scope): Description =>
    checker.tryDescription(words, undefined, scope) ??
    checker.tryDescription(withoutArticle(words), undefined, scope) ??
    refuseToken(words, checker);
  if (lexicon.find('variable', words) && !lexicon.find('instance', words)) refuseToken(words, checker);
  const { kind, exact, complex, adjectives } = inScratchScope(words, checker, describe);
  if (complex && !isOnlyAdjectives(words, checker)) refuse(understandProblems.PM_OverComplexToken(rawText(words)));
  const isObject = isObjectKind(kind, world);
  if (!isObject && !exact && !isTypeable(kind, world)) refuseToken(words, checker);
  if (!isObject && exact) refuse(understandProblems.PM_BizarreToken(rawText(words)));
  const filter = filterRoutine(words, isObject ? KINDS.object : kind, checker, (value, scope) =>
    describe(scope).test(value),
  );
  const detail = adjectives + (exact ? PARTICULAR : 0);
  if (!isObject) return { token: { type: 'value', kind, filter }, kind, score: SCORES.description, detail };
  const isGlobal = anywhere !== undefined || (bare !== undefined && bare.id === lexicon.find('kind', 'direction')?.id);
  const token: Token = { type: 'noun', role: anywhere ?? 'thing', filter, anywhere: isGlobal };
  return { token, kind, score: anywhere ? SCORES.anywhere : SCORES.description, detail };
}

/** Reads what stands between square brackets. */
export function readToken(words: Words, context: TokenContext): TokenReading {
  const { checker } = context;
  if (words.length === 0 || words.some(({ text }) => text === ',')) {
    refuse(understandProblems.PM_UnderstandCommaCommand());
  }
  const key = keyOf(words);
  const named = context.findToken(key);
  if (named) return { token: { type: 'named', token: named.id }, kind: named.kind, score: SCORES.named };
  const stock = STOCK_NOUNS.get(key);
  if (stock)
    return {
      token: { type: 'noun', role: stock[0] },
      kind: KINDS.object,
      score: stock[1],
      detail: key.includes('things') ? -1 : 0,
    };
  if (key === 'text') return { token: { type: 'text' }, kind: KINDS.snippet, score: SCORES.text };
  if (key === 'something held' || key === 'things held') refuse(understandProblems.PM_ObsoleteHeldTokens());

  const [relation] = RELATED(words) ?? [];
  if (relation) return readRelated(words, relation, context);
  const kindWord = ANY_WORDS.get(key);
  if (kindWord) {
    return readDescription(followedBy(words, kindWord).slice(-1), key === 'any things' ? 'things' : 'thing', checker);
  }
  const [anywhere] = ANY(words) ?? [];
  if (anywhere && ANY(anywhere)) refuse(understandProblems.PM_FilterQuantified(rawText(words)));
  return readDescription(anywhere ?? words, anywhere && 'thing', checker);
}

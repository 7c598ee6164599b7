import type { Constant } from '../../image/constant.js';
import { construct, KINDS, type Kind } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Heading } from '../2-syntax/tree.js';
import type { Settings } from '../source.js';
import { resolveInstance } from './instances.js';
import { commonKind, matchKind } from './kinds/index.js';
import type { Lexicon, Name } from './lexicon.js';
import { parseLiteral } from './quantities/index.js';
import { plainText } from './quoted-text.js';
import { isQuoted, keyOf, splitList, withoutArticle, withoutBrackets, type Words } from './words.js';
import type { World } from './world.js';

export interface TypedConstant {
  readonly kind: Kind;
  readonly value: Constant;
}

const NAMES_OF_NOTHING: ReadonlySet<string> = new Set(['nothing', 'nowhere', 'nobody', 'no-one', 'no one']);

export function instanceConstant(id: InstanceId, world: World): TypedConstant {
  const { kind, value } = world.instances[id];
  return { kind: { id: kind }, value };
}

/** The kind of a symbol used as a value, or undefined for the sorts of name that are not constants. */
function kindOfSymbol({ type, id, form }: Name, world: World): Kind | undefined {
  switch (type) {
    case 'relation':
      return construct(KINDS.relation, world.relations[id].left, world.relations[id].right);
    case 'rule': {
      const { rulebook, basis, produces } = world.rules[id];
      return construct(rulebook ? KINDS.rulebook : KINDS.rule, basis, produces);
    }
    case 'activity':
      return construct(KINDS.activity, world.activities[id].basis);
    case 'column':
      return construct(KINDS.tableColumn, world.columns[id].kind);
    case 'property': {
      const { eitherOr, kind } = world.properties[id];
      if (form === 'opposite') return undefined;
      return eitherOr ? KINDS.eitherOrProperty : construct(KINDS.valuedProperty, kind);
    }
    case 'outcome':
      return KINDS.rulebookOutcome;
    case 'action':
      return KINDS.actionName;
    case 'table':
      return KINDS.tableName;
    case 'equation':
      return KINDS.equationName;
    case 'use-option':
      return KINDS.useOption;
    default:
      return undefined;
  }
}

/** The words that may follow a symbol's name to say what sort of symbol it is. */
const SUFFIXED: ReadonlySet<string> = new Set(['action', 'activity', 'outcome', 'property', 'column']);

function symbolsNamed(words: Words, world: World, lexicon: Lexicon): TypedConstant[] {
  const last = words[words.length - 1].text;
  const suffixed = words.length > 1 && SUFFIXED.has(last) ? lexicon.lookup(words.slice(0, -1)) : [];
  const names = [...lexicon.lookup(words), ...suffixed.filter((name) => name.type === last)];
  return names.flatMap((name) => {
    if (name.type === 'instance') return [];
    const kind = kindOfSymbol(name, world);
    return kind ? [{ kind, value: name.id }] : [];
  });
}

function verbNamed(words: Words, world: World): TypedConstant | undefined {
  if (words.length < 2 || words[0].text !== 'verb') return undefined;
  const infinitive = keyOf(words.slice(words.length > 2 && words[1].text === 'to' ? 2 : 1));
  const value = world.verbs.findIndex((verb) => verb.infinitive === infinitive);
  return value < 0 ? undefined : { kind: KINDS.verb, value };
}

/** The entries of "{a, b, c}", or undefined if the words are not a list. */
export function listEntries(words: Words): Words[] | undefined {
  const braced = words.length >= 2 && words[0].text === '{' && words[words.length - 1].text === '}';
  return braced ? splitList(words.slice(1, -1)) : undefined;
}

/** The list with these entries, if their kinds agree. An empty one takes the kind expected. */
export function listConstant(
  entries: readonly TypedConstant[],
  expected: Kind | undefined,
  world: World,
): TypedConstant | undefined {
  const value = entries.map((entry) => entry.value);
  const wanted = expected?.id === KINDS.list.id ? expected.args?.[0] : undefined;
  if (entries.length === 0) return { kind: construct(KINDS.list, wanted ?? KINDS.value), value };
  let kind: Kind | undefined = entries[0].kind;
  for (const entry of entries) kind &&= commonKind(kind, entry.kind, world);
  return kind && kind.id !== KINDS.value.id ? { kind: construct(KINDS.list, kind), value } : undefined;
}

/**
 * Reads a literal, a text with no substitutions, a list of constants or the name of a symbol. Where the words have
 * several meanings, `expected` chooses among them; the result need not be of that kind.
 */
export function parseConstant(
  source: Words,
  expected: Kind | undefined,
  world: World,
  lexicon: Lexicon,
  headings: readonly Heading[] = [],
  vm?: Settings['vm'],
): TypedConstant | undefined {
  const words = withoutBrackets(source);
  if (words.length === 0) return undefined;
  if (words.length === 1 && isQuoted(words[0])) {
    const value = plainText(words[0]);
    return value === undefined ? undefined : { kind: KINDS.text, value };
  }
  const items = listEntries(words);
  if (items) {
    const entries = items.flatMap((item) => parseConstant(item, expected?.args?.[0], world, lexicon, headings) ?? []);
    return entries.length === items.length ? listConstant(entries, expected, world) : undefined;
  }
  if (words.length <= 2 && NAMES_OF_NOTHING.has(keyOf(words))) return { kind: KINDS.object, value: NOTHING };

  const instance = resolveInstance(words, world, lexicon, headings);
  const inFull = lexicon.lookup(words).filter((name) => name.type === 'instance');
  const resolved = instance === undefined ? [] : [instanceConstant(instance, world)];
  const readings = [
    parseLiteral(words, world, vm) ?? [],
    inFull.length > 0 ? [...resolved, ...inFull.map((name) => instanceConstant(name.id, world))] : [],
    symbolsNamed(words, world, lexicon),
    verbNamed(withoutArticle(words), world) ?? [],
    resolved,
  ].flat();
  const fitting = expected && readings.find(({ kind }) => matchKind(kind, expected, world) !== 'never');
  return fitting ?? readings[0];
}

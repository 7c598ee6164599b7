import { BUILT_IN_KINDS, construct, KINDS, type Kind } from '../../../image/kind.js';
import type { Symbols } from '../../../image/symbols/index.js';
import type { Lexicon } from '../lexicon.js';
import { pluralOf } from '../plurals.js';
import { keyOf, positionsOf, splitList, withoutArticle, withoutBrackets, type Words } from '../words.js';
import type { Bindings } from './variables.js';

export interface KindOptions {
  /** In a phrase's heading: "K" and "value of kind K" are read as kind variables. */
  readonly variables?: boolean;
  /** In a generic phrase's body: the kinds that the letters stand for. */
  readonly bindings?: Readonly<Bindings>;
}

type Parse = (words: Words) => Kind | undefined;

const SYNONYMS = {
  'stored action': KINDS.action,
  'indexed text': KINDS.text,
  'word value': KINDS.value,
  'pointer value': KINDS.value,
  'understandable value': KINDS.value,
  'unicode-character': KINDS.unicodeCharacter,
  'equation-name': KINDS.equationName,
  'table-name': KINDS.tableName,
  'action-name': KINDS.actionName,
  'either-or property': KINDS.eitherOrProperty,
  property: KINDS.valuedProperty,
};

const BUILT_IN: ReadonlyMap<string, Kind> = new Map(
  [...Object.values(BUILT_IN_KINDS).map((name, id) => [name, { id }] as const), ...Object.entries(SYNONYMS)]
    // "list" and "description" alone are ordinary words.
    .filter(([, { id }]) => ![KINDS.variable.id, KINDS.list.id, KINDS.description.id].includes(id))
    .flatMap(([name, kind]) => [name, pluralOf(name)].map((form) => [form, kind] as const)),
);

/** Older spellings of kinds that the library declares. */
const HYPHENATED = /^(figure-name|sound-name|external-file)s?$/;

const LONGEST_KIND = 40;

function letterOf(words: Words): string | undefined {
  return words.length === 1 ? /^([A-Z])(?:'?s)?$/.exec(words[0].raw)?.[1] : undefined;
}

function constructFrom(constructor: Kind, ...args: (Kind | undefined)[]): Kind | undefined {
  return args.every((arg) => arg !== undefined) ? construct(constructor, ...args) : undefined;
}

function parseRelation(terms: Words, parse: Parse): Kind | undefined {
  for (const at of positionsOf(terms, 'to')) {
    const kind = constructFrom(KINDS.relation, parse(terms.slice(0, at)), parse(terms.slice(at + 1)));
    if (kind) return kind;
  }
  const both = parse(terms);
  return constructFrom(KINDS.relation, both, both);
}

function parsePhrase(signature: Words, parse: Parse): Kind | undefined {
  const [arrow] = positionsOf(signature, '->');
  if (arrow === undefined) return undefined;
  const inputs = splitList(withoutBrackets(signature.slice(0, arrow))).map(parse);
  const parameters = inputs.filter((kind) => kind?.id !== KINDS.nothing.id);
  return constructFrom(KINDS.phrase, ...parameters, parse(signature.slice(arrow + 1)));
}

function parseLeadingConstructor(words: Words, parse: Parse): Kind | undefined {
  const [head, joint] = words.map((word) => word.text);
  const rest = words.slice(2);
  if (head === 'phrase' || head === 'phrases') return parsePhrase(words.slice(1), parse);
  if (joint === 'on' && (head === 'activity' || head === 'activities')) {
    return constructFrom(KINDS.activity, parse(rest));
  }
  if (joint !== 'of') return undefined;
  if (head === 'list' || head === 'lists') return constructFrom(KINDS.list, parse(rest));
  if (head === 'description' || head === 'descriptions') return constructFrom(KINDS.description, parse(rest));
  return head === 'relation' || head === 'relations' ? parseRelation(rest, parse) : undefined;
}

/** "number based rulebook producing texts", with either half left out. */
function parseRule(words: Words, parse: Parse): Kind | undefined {
  const [based = -1] = positionsOf(words, 'based');
  const constructor = BUILT_IN.get(words[based + 1]?.text);
  if (constructor?.id !== KINDS.rule.id && constructor?.id !== KINDS.rulebook.id) return undefined;
  const tail = words.slice(based + 2);
  if (tail.length > 0 && tail[0].text !== 'producing') return undefined;
  const basis = based < 0 ? KINDS.action : parse(words.slice(0, based));
  return constructFrom(constructor, basis, tail.length > 0 ? parse(tail.slice(1)) : KINDS.nothing);
}

/** "number valued property", "text valued table column". */
function parseValued(words: Words, parse: Parse): Kind | undefined {
  const at = words.findLastIndex((word) => word.text === 'valued');
  const constructor = at > 0 ? BUILT_IN.get(keyOf(words.slice(at + 1))) : undefined;
  if (constructor?.id !== KINDS.valuedProperty.id && constructor?.id !== KINDS.tableColumn.id) return undefined;
  return constructFrom(constructor, parse(words.slice(0, at)));
}

/** Reads the name of a kind, singular or plural, with or without an article. */
export function parseKind(
  words: Words,
  _world: Pick<Symbols, 'kinds'>,
  lexicon: Lexicon,
  options: KindOptions = {},
): Kind | undefined {
  const parseVariable: Parse = (name) => {
    const letter = letterOf(name);
    if (letter) return options.bindings?.[letter] ?? (options.variables ? { ...KINDS.variable, letter } : undefined);
    const declared = letterOf(name.slice(-1));
    if (!declared || keyOf(name.slice(-3, -1)) !== 'of kind') return undefined;
    const bound = parse(name.slice(0, -3));
    if (!bound || !options.variables) return bound && options.bindings?.[declared];
    return { ...KINDS.variable, letter: declared, args: [bound] };
  };

  const parse: Parse = (written) => {
    const name = withoutBrackets(withoutArticle(withoutBrackets(written)));
    if (name.length === 0) return undefined;
    const key = keyOf(name);
    const id = (
      lexicon.find('kind', key) ?? (HYPHENATED.test(key) ? lexicon.find('kind', key.replace('-', ' ')) : undefined)
    )?.id;
    if (id !== undefined) return { id };
    const builtIn = BUILT_IN.get(key);
    if (builtIn || name.length < 3) return builtIn ?? parseVariable(name);
    return (
      parseLeadingConstructor(name, parse) ?? parseRule(name, parse) ?? parseValued(name, parse) ?? parseVariable(name)
    );
  };

  return words.length <= LONGEST_KIND ? parse(words) : undefined;
}

/** An index into `Symbols.kinds`. */
export type KindId = number;

/**
 * A base kind, or a constructor with arguments: `list of texts` is `{ id: list, args: [text] }`. A phrase's
 * arguments are its parameters and then its result; a rule's or rulebook's are its basis and what it produces.
 */
export interface Kind {
  readonly id: KindId;
  readonly args?: readonly Kind[];
  /** For a kind variable, its letter. Its one argument, if any, is the bound that declares it. */
  readonly letter?: string;
}

/** The kinds that the language itself knows. They open `Symbols.kinds` in this order; the rest come from source. */
export const BUILT_IN_KINDS = {
  value: 'value',
  arithmeticValue: 'arithmetic value',
  realArithmeticValue: 'real arithmetic value',
  enumeratedValue: 'enumerated value',
  sayableValue: 'sayable value',
  variable: 'kind variable',
  /** What a phrase with no result gives, and the basis of a rulebook with none. */
  nothing: 'nothing',
  object: 'object',
  number: 'number',
  realNumber: 'real number',
  truthState: 'truth state',
  text: 'text',
  unicodeCharacter: 'unicode character',
  time: 'time',
  timePeriod: 'time period',
  snippet: 'snippet',
  topic: 'topic',
  tableName: 'table name',
  equationName: 'equation name',
  useOption: 'use option',
  response: 'response',
  verb: 'verb',
  rulebookOutcome: 'rulebook outcome',
  actionName: 'action name',
  action: 'action',
  eitherOrProperty: 'either/or property',
  list: 'list',
  description: 'description',
  relation: 'relation',
  phrase: 'phrase',
  rule: 'rule',
  rulebook: 'rulebook',
  activity: 'activity',
  tableColumn: 'table column',
  valuedProperty: 'valued property',
} as const;

type BuiltInKind = keyof typeof BUILT_IN_KINDS;

/** `KINDS.number` is the kind, and `KINDS.list.id` the constructor. */
export const KINDS = Object.fromEntries(Object.keys(BUILT_IN_KINDS).map((key, id) => [key, { id }])) as Readonly<
  Record<BuiltInKind, Kind>
>;

export function construct(constructor: Kind, ...args: Kind[]): Kind {
  return { id: constructor.id, args };
}

export function sameKind(a: Kind, b: Kind): boolean {
  if (a.id !== b.id || a.letter !== b.letter) return false;
  const [left, right] = [a.args ?? [], b.args ?? []];
  return left.length === right.length && left.every((arg, i) => sameKind(arg, right[i]));
}

export function isTopicKind({ id }: Kind): boolean {
  return id === KINDS.topic.id || id === KINDS.snippet.id;
}

import { KINDS, type Kind } from '../../../image/kind.js';
import type { Variable } from '../../../image/symbols/world.js';
import { instanceConstant, parseConstant, type TypedConstant } from '../../language/constants.js';
import { isObjectKind } from '../../language/kinds/index.js';
import type { Name } from '../../language/lexicon.js';
import { parseLiteral } from '../../language/quantities/index.js';
import type { Words } from '../../language/words.js';
import type { Frame } from '../frame.js';
import { phraseValue } from '../phrases/routines.js';
import type { Expression } from '../tree.js';

/** Names that stand for themselves only where nothing else will do: "description" usually means some text. */
const ABSTRACT_KINDS: ReadonlySet<number> = new Set(
  [KINDS.valuedProperty, KINDS.eitherOrProperty, KINDS.tableColumn, KINDS.actionName].map(({ id }) => id),
);

export function isAbstract(kind: Kind): boolean {
  return ABSTRACT_KINDS.has(kind.id);
}

function expressionOf({ kind, value }: TypedConstant): Expression {
  return { type: 'constant', kind, value };
}

export function constantNamed(words: Words, expected: Kind | undefined, frame: Frame): Expression | undefined {
  const found = parseConstant(words, expected, frame.world, frame.lexicon, frame.program.model.headings);
  return found && expressionOf(found);
}

/** How surely a variable is in scope: 2 if it is everyone's or this rule's own, 1 if it may be, and 0 if it is not. */
function relevance({ owner }: Variable, { heading, world }: Frame): number {
  if (!owner) return 2;
  const rulebook = heading.rulebook === undefined ? undefined : world.rules[heading.rulebook].rulebook;
  const own = { action: rulebook?.action, activity: rulebook?.activity, rulebook: heading.rulebook }[owner.type];
  if (own === owner.id) return 2;
  return heading.actions && owner.type !== 'activity' ? 1 : 0;
}

function variablesNamed(names: readonly Name[], frame: Frame): { value: Expression; relevance: number }[] {
  return names
    .filter(({ type }) => type === 'variable')
    .map(({ id }) => {
      const symbol = frame.world.variables[id];
      const value: Expression = { type: 'variable', variable: id, kind: symbol.kind };
      return { value, relevance: relevance(symbol, frame) + (symbol.owner ? 0.5 : 0) };
    })
    .sort((a, b) => b.relevance - a.relevance);
}

/** Locals, variables, literals and constants. */
export function* namedValues(words: Words, frame: Frame): Generator<Expression> {
  const { world, lexicon, program } = frame;
  const local = frame.find(words);
  if (local) yield local;
  const names = lexicon.lookup(words);
  const variables = variablesNamed(names, frame);
  for (const { value, relevance } of variables) if (relevance >= 1) yield value;

  const literal = parseLiteral(words, world, program.model.settings.vm);
  if (literal) yield expressionOf(literal);
  const instances = names.filter(({ type }) => type === 'instance');
  const isKindName = instances.length === 0 && names.some(({ type }) => type === 'kind');
  const constant = constantNamed(words, undefined, frame);
  const isObject = constant !== undefined && isObjectKind(constant.kind, world);
  if (constant && !literal && !isAbstract(constant.kind) && !(isObject && isKindName)) yield constant;
  if (instances.length > 1) for (const { id } of instances) yield expressionOf(instanceConstant(id, world));
  if (constant && !isObject && !isKindName) {
    const object = constantNamed(words, KINDS.object, frame);
    if (object && isObjectKind(object.kind, world)) yield object;
  }
  for (const { type, id } of names) if (type === 'phrase') yield phraseValue(id, frame);
  // A story's phrase belongs to no action, activity or rulebook, and sees none of their variables.
  if (frame.heading.role === 'phrase' && !program.isLibrary(frame.heading.place.file)) return;
  for (const { value, relevance } of variables) if (relevance < 1) yield value;
}

import { KINDS, type Kind } from '../../../image/kind.js';
import type { RelationForm, RelationId } from '../../../image/symbols/world.js';
import { isObjectKind, matchKind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, placeOf, positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { relationDeclarationProblems as problems } from '../../problems/assertions/relation-declarations.js';
import { refuse } from '../../problems/problem.js';
import type { Declaration } from '../context.js';
import { canHaveProperties } from './generalisations.js';
import { LONGEST_NAME } from './names.js';
import { declareProperty } from './properties.js';
import { valuedProperty } from './property-values.js';
import { RELATIVE_PRONOUNS } from './sentence.js';
import type { WorldContext } from './state.js';

interface Term {
  readonly count?: 'one' | 'various';
  readonly kind: Words;
  readonly called?: Words;
}

interface Shape {
  readonly left: Term;
  /** Absent for "each other" and "another". */
  readonly right: Omit<Term, 'kind'> & { readonly kind?: Words };
  readonly groups: boolean;
  readonly condition?: Words;
  readonly intrinsic?: string;
}

const RELATES = pattern('... relates ... to ...');
const CALLED = pattern('... ( called ... )');
const INTRINSIC = pattern('... by intrinsic ###');
const CONDITION = pattern('... when|while ...');
const FAST = pattern('... with fast route-finding');
const GROUPS = pattern('... in groups');

function termOf(words: Words): Term {
  const [phrase, called] = CALLED(words) ?? [words];
  const count = (['one', 'various'] as const).find((word) => phrase.length > 1 && phrase[0].text === word);
  return { count, kind: count ? phrase.slice(1) : phrase, called };
}

function shapeOf(leftWords: Words, tail: Words): Shape {
  const [unconditional, condition] = CONDITION(tail) ?? [tail];
  const [kept, name] = INTRINSIC(unconditional) ?? [unconditional];
  const [fast] = FAST(kept) ?? [];
  const [grouped] = GROUPS(fast ?? kept) ?? [];
  const [left, term] = [termOf(leftWords), termOf(grouped ?? fast ?? kept)];
  const partner = keyOf(term.kind);
  const mutual = partner === 'each other' ? 'various' : partner === 'another' ? 'one' : undefined;
  if (condition && (left.count ?? term.count)) refuse(problems.PM_OneOrVariousWithWhen());
  if (mutual && (left.count ?? mutual) !== mutual) refuse(problems.PM_BothOneAndMany());
  if (fast && [left.count, mutual ?? term.count].includes('one')) refuse(problems.PM_FRFUnavailable());
  const right: Shape['right'] = mutual ? { count: mutual, called: term.called } : term;
  const intrinsic = name && isQuoted(name[0]) ? unquoted(name[0]) : undefined;
  return {
    left: mutual ? { ...left, count: mutual } : left,
    right,
    groups: grouped !== undefined,
    condition,
    intrinsic,
  };
}

function formOf({ left, right, groups, condition, intrinsic }: Shape): RelationForm {
  if (intrinsic) return { type: 'intrinsic', name: intrinsic };
  if (condition) return { type: 'conditional' };
  // A side that says neither "one" nor "various" is the opposite of the other.
  const one = left.count ?? (left.called || right.count === 'various' ? 'one' : 'various');
  const other = right.count ?? (one === 'one' ? 'various' : 'one');
  const symmetric = right.kind === undefined;
  if (left.called && right.called) refuse(problems.PM_CantCallBoth());
  if (left.called && one === 'various') refuse(problems.PM_CantCallLeft());
  if (right.called && other === 'various') refuse(problems.PM_CantCallRight());
  if (right.called && one === 'one' && !symmetric) refuse(problems.PM_OneToOneMiscalled());
  return { type: 'stored', left: one, right: other, symmetric, groups };
}

/** "(called the owner)" makes a property, which the term on the other side has. */
function storeInProperty(name: Words, kind: Kind, holder: Kind, context: WorldContext): number {
  const { world } = context;
  const earlier = valuedProperty(name, context);
  const held = earlier === undefined ? kind : world.properties[earlier].kind;
  if (!canHaveProperties(holder, context)) refuse(problems.PM_RelNotStoredInProperty(rawText(name)));
  if (matchKind(kind, held, world) === 'never' && !isObjectKind(held, world)) {
    refuse(problems.PM_BadKOVForRelationProperty(rawText(name)));
  }
  return declareProperty(name, kind, { type: 'kind', id: holder.id }, context);
}

/** Gives the relation its kinds, if they exist yet. */
function settle(id: RelationId, { left, right }: Shape, context: WorldContext): boolean {
  const { world, lexicon } = context;
  const [from, to] = [left.kind, right.kind ?? left.kind].map((words) => parseKind(words, world, lexicon));
  if (!from || !to) return false;
  let { form } = world.relations[id];
  if (form.type === 'stored' && left.called)
    form = { ...form, property: storeInProperty(left.called, from, to, context), propertyOf: 'right' };
  if (form.type === 'stored' && right.called)
    form = { ...form, property: storeInProperty(right.called, to, from, context) };
  world.relations[id] = { ...world.relations[id], left: from, right: to, form };
  return true;
}

/** "Loving relates various people to one person." */
export function readRelation(words: Words, context: WorldContext): Declaration | undefined {
  const [title, leftWords, tail] = RELATES(words) ?? [];
  if (!title || RELATIVE_PRONOUNS.has(title[title.length - 1].text) || positionsOf(title, 'is', 'are').length > 0) {
    return undefined;
  }
  const { world, lexicon } = context;
  const name = keyOf(withoutArticle(title));
  if (title.length >= LONGEST_NAME) refuse(problems.PM_RelationNameTooLong(LONGEST_NAME - 1));
  const earlier = lexicon.find('relation', `${name} relation`);
  if (earlier) refuse(problems.PM_RelationExists(name), words, world.relations[earlier.id].place);
  const shape = shapeOf(leftWords, tail);
  const { left, right, condition } = shape;
  const form = formOf(shape);
  const relation = {
    name,
    left: KINDS.value,
    right: KINDS.value,
    form,
    declaration: words.map(({ raw }) => raw).join(' '),
    place: placeOf(words),
  };
  const id = world.relations.push(relation) - 1;
  lexicon.add({ key: `${name} relation`, type: 'relation', id });
  const called = left.called ?? right.called;
  if (called && !condition) context.propertyNames.add(keyOf(withoutArticle(called)));
  if (condition)
    context.deferred.push({ type: 'relation', relation: id, left: left.called, right: right.called, condition });
  const insist = (): void => {
    if (settle(id, shape, context)) return;
    const unknown = parseKind(left.kind, world, lexicon) ? (right.kind ?? left.kind) : left.kind;
    refuse(problems.PM_RelatedKindsUnknown(rawText(unknown)));
  };
  return { create: () => void (settle(id, shape, context) || context.afterCreation(insist)) };
}

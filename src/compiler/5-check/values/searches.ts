import { construct, KINDS } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { isArithmetic } from '../../language/quantities/index.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { phraseProblems } from '../../problems/check/phrases.js';
import { valueProblems } from '../../problems/check/values.js';
import type { Message } from '../../problems/problem.js';
import { constant, intrinsic, number, truthOf } from '../build.js';
import { matchesOf, readRange } from '../descriptions/ranges.js';
import type { Frame } from '../frame.js';
import { natives } from '../phrases/natives.js';
import type { Expression } from '../tree.js';
import { aKind, couldBe, isSearchable } from './convert.js';
import { mayHave, valuedProperty } from './properties.js';

/** The list of what a description describes. */
function search(words: Words, whole: Words, frame: Frame, tooMany: (kind: string) => Message): Expression | undefined {
  const noun = readRange(words, frame);
  if (!noun) return frame.fail(whole, () => frame.faultIn(words));
  if (noun.exact || isSearchable(noun.kind, frame.world)) return matchesOf(noun, frame);
  return frame.fail(whole, () => tooMany(aKind(noun.kind, frame.world)));
}

function propertyConstant(property: number, { world }: Frame): Expression {
  return constant(construct(KINDS.valuedProperty, world.properties[property].kind), property);
}

function total([name, range]: Words[], frame: Frame, whole: Words): Expression | undefined {
  const property = valuedProperty(name, frame);
  if (property === undefined) {
    if (frame.lexicon.find('property', name)) frame.fail(whole, () => valueProblems.PM_TotalEitherOr(rawText(name)));
    if (frame.lexicon.find('column', name)) frame.fail(whole, () => valueProblems.PM_TotalTableColumn(rawText(name)));
    return undefined;
  }
  const { kind } = frame.world.properties[property];
  const list = isArithmetic(frame.world, kind)
    ? search(range, whole, frame, valueProblems.PM_BadRepeatDomain)
    : undefined;
  return list && intrinsic('total-property', kind, list, propertyConstant(property, frame));
}

export const SEARCHES = natives<Expression>({
  'number of ...': ([range], frame, whole) => {
    if (keyOf(range) === 'turns') frame.fail(whole, valueProblems.PM_NumberOfTurns);
    const list = search(range, whole, frame, valueProblems.PM_BadRepeatDomain);
    return list && intrinsic('list-length', KINDS.number, list);
  },
  'a/an/-- random ...': ([range], frame, whole) => {
    const list = search(range, whole, frame, valueProblems.PM_RandomImpossible);
    return list && intrinsic('random-entry', list.kind.args?.[0] ?? KINDS.object, list);
  },
  'list of ...': ([range], frame, whole) => search(range, whole, frame, valueProblems.PM_BadRepeatDomain),
  'total ... of ...': total,
  'default value of ...': ([name], frame, whole) => {
    const kind = frame.kind(name);
    if (!kind) return frame.fail(whole, () => frame.value(name) && phraseProblems.PM_NameOfKindIsnt(rawText(name)));
    if (kind.id !== KINDS.tableColumn.id) return { type: 'default', kind };
    return frame.fail(whole, () => valueProblems.PM_NoNaturalDefault2(aKind(kind, frame.world)));
  },
  'whether or not ...': ([words], frame, whole) => {
    const condition = frame.condition(words);
    return condition ? truthOf(condition) : frame.fail(whole, () => frame.faultIn(words));
  },
});

/** "the largest open container". */
export function superlative(source: Words, frame: Frame): Expression | undefined {
  const { world, lexicon } = frame;
  const words = withoutArticle(source);
  if (!words[0].text.endsWith('est')) return undefined;
  const senses = lexicon
    .lookup(words.slice(0, 1))
    .filter(({ type, form }) => type === 'adjective' && form === 'superlative');
  const range = senses.length > 0 && words.length > 1 ? readRange(words.slice(1), frame) : undefined;
  if (words.length > 1 && !range) return undefined;
  for (const { id } of senses) {
    const { measure, domain } = world.adjectives[id];
    const noun = range ?? { kind: domain, adjectives: [], clauses: [] };
    if (!measure || !mayHave(noun.kind, world.properties[measure.property], world)) continue;
    const kind = isObjectKind(domain, world) && noun.kind.id === KINDS.object.id ? domain : noun.kind;
    if (senses.length > 1 && !couldBe(kind, domain, world)) continue;
    const [list, sign] = [matchesOf({ ...noun, kind }, frame), number(measure.direction === 'less' ? -1 : 1)];
    return intrinsic(
      'extreme-property',
      couldBe(kind, domain, world) ? domain : kind,
      list,
      propertyConstant(measure.property, frame),
      sign,
    );
  }
  return undefined;
}

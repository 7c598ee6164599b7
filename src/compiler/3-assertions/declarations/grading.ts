import type { Kind } from '../../../image/kind.js';
import { KINDS } from '../../../image/kind.js';
import type { Adjective } from '../../language/declared.js';
import { matchKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { scanWords } from '../../language/quoted-text.js';
import { placeOf, rawText, type Word, type Words } from '../../language/words.js';
import { adjectiveProblems } from '../../problems/assertions/adjectives.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';
import { addPreposition } from '../verbs/index.js';

/** A definition by a threshold: "its height is 6 feet or more". */
export interface Grading {
  readonly property: Words;
  readonly threshold: Words;
  readonly direction: 'more' | 'less' | 'exactly';
}

const BOUNDED = pattern('its|his|her|their ... is|are ... or more|less');
const EXACT = pattern('its|his|her|their ... is|are ...');

const IRREGULAR: ReadonlyMap<string, readonly string[]> = new Map([
  ['good', ['better', 'best']],
  ['bad', ['worse', 'worst']],
  ['far', ['further', 'furthest']],
]);

/** The comparative and the superlative. */
export function degreesOf(adjective: string): readonly string[] {
  const stem = adjective
    .replace(/^([^aeiou]*[aeiou])([bdgmnpt])$/, '$1$2$2')
    .replace(/([^aeiou])y$/, '$1i')
    .replace(/e$/, '');
  return IRREGULAR.get(adjective) ?? [`${stem}er`, `${stem}est`];
}

export function readGrading(condition: Words): Grading | undefined {
  const bounded = BOUNDED(condition);
  const [property, threshold] = bounded ?? EXACT(condition) ?? [];
  if (!property || threshold.some(({ text }) => text === 'and' || text === 'or' || text === 'is')) return undefined;
  const last = condition[condition.length - 1].text;
  return { property, threshold, direction: !bounded ? 'exactly' : last === 'more' ? 'more' : 'less' };
}

/** The condition in ordinary words. */
export function gradingCondition({ property, threshold, direction }: Grading): Words {
  const say = (text: string): Words => scanWords(text, property[0]);
  return [...say('its'), ...property, ...say(direction === 'more' ? '>=' : '<='), ...threshold];
}

/** An exact value that is no constant makes an ordinary definition, with no measure. */
export function measureOf(grading: Grading, context: AssertionContext): Adjective['measure'] {
  const { world, lexicon } = context;
  const { direction } = grading;
  const property = lexicon.find('property', grading.property)?.id;
  const kind = property === undefined ? undefined : world.properties[property].kind;
  const threshold = context.constant(grading.threshold, kind);
  const fits = kind && threshold && matchKind(threshold.kind, kind, world) === 'always';
  if (direction === 'exactly' && !fits) return undefined;
  if (grading.threshold[0].text === 'not') refuse(adjectiveProblems.PM_GradingMisphrased());
  if (property === undefined || !kind) refuse(adjectiveProblems.PM_GradingUnknownProperty(rawText(grading.property)));
  if (!threshold) refuse(adjectiveProblems.PM_GradingNonLiteral(rawText(grading.threshold)));
  if (!fits) refuse(adjectiveProblems.PM_GradingWrongKOV(rawText(grading.threshold), rawText(grading.property)));
  const ordered = [KINDS.arithmeticValue, KINDS.enumeratedValue].some((to) => matchKind(kind, to, world) === 'always');
  if (direction !== 'exactly' && !ordered) refuse(adjectiveProblems.PM_GradingNonarithmeticKOV());
  return { property, direction, threshold: grading.threshold };
}

/** Makes "taller than" and "tallest". Gives the work that must wait until the domain is known. */
export function declareDegrees(
  adjective: number,
  name: Word,
  grading: Grading,
  context: AssertionContext,
): (domain: Kind) => void {
  const { world, lexicon } = context;
  const [comparative, superlative] = degreesOf(name.text);
  const declared = {
    name: `${comparative}-than`,
    form: { type: 'conditional', adjective },
    place: placeOf([name]),
  } as const;
  const relation = world.relations.push({ ...declared, left: KINDS.object, right: KINDS.object }) - 1;
  addPreposition(context, `${comparative} than`, relation, false);
  context.verbs.update();
  lexicon.add({ key: superlative, type: 'adjective', id: adjective, form: 'superlative' });

  return (domain) => {
    const say = (text: string): Words => scanWords(text, name);
    const [left, right] = [say('left-term'), say('right-term')];
    const measured = (term: Words): Words => [...grading.property, ...say('of'), ...term];
    const condition = [...measured(left), ...say(grading.direction === 'more' ? '>' : '<'), ...measured(right)];
    world.relations[relation] = { ...declared, left: domain, right: domain };
    context.deferred.push({ type: 'relation', relation, left, right, condition });
  };
}

import type { InstanceId } from '../../../image/symbols/world.js';
import type { Machine, Slot } from '../../machine.js';
import { withVariables } from '../holding.js';

/** The options of "list the contents of", in the order that the library declares them. */
const OPTIONS = [
  'newlines',
  'indented',
  'inventoryDetails',
  'sentence',
  'contents',
  'allContents',
  'terse',
  'briefDetails',
  'definite',
  'markedOnly',
  'isAre',
  'hideConcealed',
  'noArticles',
  'extraIndent',
  'capitalized',
] as const;

export type Style = Readonly<Record<(typeof OPTIONS)[number], boolean>>;

export function styleOf(mask: number): Style {
  return Object.fromEntries(OPTIONS.map((option, bit) => [option, (mask & (1 << bit)) !== 0])) as Style;
}

export function styleWith(...options: (keyof Style)[]): Style {
  return styleOf(options.reduce((mask, option) => mask | (1 << OPTIONS.indexOf(option)), 0));
}

/** One level of a list being written. */
export interface Listing {
  readonly style: Style;
  readonly depth: number;
  /** Levels of indentation beyond the depth. */
  readonly margin: number;
  /** If present, the only objects that may appear. */
  readonly permitted?: ReadonlySet<InstanceId>;
  /** Within a group, whose members are not to be grouped again. */
  readonly grouped?: boolean;
}

/** Set by "omit contents in listing" while an entry's name is being printed. */
export const OMISSION: Slot<{ omit: boolean }> = {
  name: 'list omission',
  lasting: true,
  create: () => ({ omit: false }),
};

/** What the "is" or "are" of a list is to agree with. */
export const SUBJECT: Slot<{ objects: readonly InstanceId[] }> = {
  name: 'list subject',
  lasting: true,
  create: () => ({ objects: [] }),
};

/** Says a piece of the list writer's wording, which may refer to an object as the noun. */
export function sayWording(machine: Machine, letter: string, noun?: InstanceId): void {
  withVariables(machine, noun === undefined ? {} : { noun }, () =>
    machine.sayResponse('list writer internal rule', letter),
  );
}

export function sayAnd(machine: Machine, afterSeveral: boolean): void {
  if (afterSeveral && machine.optionActive('serial comma')) machine.out.write(',');
  sayWording(machine, 'C');
}

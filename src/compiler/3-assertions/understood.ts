import { KINDS } from '../../image/kind.js';
import type { AssertionContext } from './context.js';

const TYPEABLE: ReadonlySet<number> = new Set(
  [KINDS.number, KINDS.realNumber, KINDS.truthState, KINDS.time, KINDS.timePeriod].map(({ id }) => id),
);

/** Each kind of value that a command can mention has a variable to hold it, such as "number understood". */
export function declareUnderstoodVariables({ world, lexicon, settings }: AssertionContext): void {
  if (settings.language === 'basic') return;
  world.kinds.forEach(({ name, form }, id) => {
    const key = `${name.toLowerCase()} understood`;
    if (form === 'object' || (form === 'built-in' && !TYPEABLE.has(id)) || lexicon.find('variable', key)) return;
    lexicon.add({ key, type: 'variable', id: world.variables.push({ name: key, kind: { id } }) - 1 });
  });
}

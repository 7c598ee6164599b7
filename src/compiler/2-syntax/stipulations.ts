import { keyOf, splitList, type Words } from '../language/words.js';
import type { Settings } from '../source.js';

export type Machine = Settings['vm'];

const MACHINES: readonly Machine[] = ['z-machine', 'glulx'];

function machinesNamed(name: string): readonly Machine[] | undefined {
  if (/^(glulx|32-bit)\b/.test(name)) return ['glulx'];
  // The Z-machine that is imitated is version 8.
  if (/^(z-machine )?(version )?[56]$/.test(name) || name === 'c' || name === 'none') return [];
  if (/^(z-machine|16-bit)\b|^(version )?8$/.test(name)) return ['z-machine'];
  return name === 'all' || name === 'inform6' ? MACHINES : undefined;
}

/** Reads "for Glulx only" or "not for Z-machine version 5 or 8". */
export function readMachines(note: Words): readonly Machine[] | undefined {
  const negated = note[0]?.text === 'not';
  const list = note.filter((word) => !['not', 'for', 'only'].includes(word.text));
  const named = splitList(list, 'or').map((name) => machinesNamed(keyOf(name)));
  if (named.length === 0 || named.includes(undefined)) return undefined;
  return MACHINES.filter((machine) => named.flat().includes(machine) !== negated);
}

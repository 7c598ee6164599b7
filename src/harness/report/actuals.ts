import path from 'node:path';
import { baseName, type Case } from '../cases/case.js';
import { actualText } from '../compare/judge.js';
import { safeName } from '../files/paths.js';
import { writeText } from '../files/write.js';
import type { RunListener } from '../run/events.js';

/** Writes each case's output to `<base name>.txt`. When cases share that, all but the first use their whole names. */
export function actualsWriter(folder: string, cases: readonly Case[]): RunListener {
  const firstWith = new Map(cases.toReversed().map(({ name }) => [baseName(name), name]));
  return (event) => {
    if (event.type !== 'case-finished' || !event.outcome) return;
    const text = actualText(event.case, event.outcome);
    const { name } = event.case;
    const stem = firstWith.get(baseName(name)) === name ? baseName(name) : name.split('/').map(safeName).join('--');
    if (text !== undefined) writeText(path.join(folder, `${stem}.txt`), text);
  };
}

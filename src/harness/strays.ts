import fs from 'node:fs';
import path from 'node:path';
import { type Case, idealOf } from './cases/case.js';
import { ownerOfSidekick } from './cases/sidekicks.js';
import { entriesOf, isFolder, shownPath } from './files/paths.js';
import { didYouMean } from './suggest.js';
import type { Suite } from './suite.js';

function textFilesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const file = folder + path.sep + entry.name;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : textFilesUnder(file);
    return entry.name.endsWith('.txt') ? [file] : [];
  });
}

/** The ideals that belong to none of the suite's cases, all of which must be given. */
export function orphanedIdeals(suite: Suite, cases: readonly Case[]): string[] {
  const used = new Set(cases.map((item) => idealOf(item)?.file));
  const apart = isFolder(suite.ideals) ? textFilesUnder(suite.ideals) : [];
  const beside = suite.cases
    .filter(isFolder)
    .flatMap(textFilesUnder)
    .filter((file) => file.endsWith('--I.txt') && !fs.existsSync(ownerOfSidekick(file) ?? file));
  return [...apart, ...beside].filter((file) => !used.has(file));
}

const ORPHANS_NAMED = 5;

/** Warnings about what has outlived its case. They need all of the suite's cases. */
export function strayWarnings(suite: Suite, cases: readonly Case[]): string[] {
  const names = new Set(cases.map((item) => item.name));
  const unknown = [...suite.knownFailures.keys()].filter((name) => !names.has(name));
  const orphans = orphanedIdeals(suite, cases);
  return [
    ...unknown.map((name) => `knownFailures lists "${name}", which is not a case.${didYouMean(name, names)}`),
    ...orphans.slice(0, ORPHANS_NAMED).map((file) => `${shownPath(file)} is an ideal without a case.`),
    ...(orphans.length > ORPHANS_NAMED ? [`There are ${orphans.length} such ideals: casetest list --orphans`] : []),
  ];
}

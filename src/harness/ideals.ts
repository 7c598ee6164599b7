import fs from 'node:fs';
import type { Case, IdealPlace } from './cases/case.js';
import { hasFrotzMargin, splitLines } from './compare/normalise.js';
import { isInformConsole } from './compare/problems.js';
import { readTextIfPresent } from './files/read.js';
import { removeFile, writeText } from './files/write.js';

export interface Ideal {
  readonly text: string;
  readonly madeBy: 'casetest' | 'inform';
}

const INTERPRETER_ROW = /^(>?<end of input>|> ?\(Testing\.\)|> ?Are you sure you want to quit\?.*|[>)] [>)].*)$/m;

/** Marks an ideal beside its case as casetest's, where its text cannot tell. */
const markFile = (place: IdealPlace): string => place.file.replace(/\.txt$/, '.casetest');

function makerOf(text: string, place: IdealPlace, item: Case): Ideal['madeBy'] {
  if (/^> >/m.test(text) && hasFrotzMargin(splitLines(text))) return 'inform';
  const [first] = item.job.script;
  // casetest echoes what is typed, and Inform's interpreters do not.
  if (first?.trim() && `${text}\n`.includes(`>${first}\n`)) return 'casetest';
  if (isInformConsole(text) || INTERPRETER_ROW.test(text)) return 'inform';
  if (place.beside) return fs.existsSync(markFile(place)) ? 'casetest' : 'inform';
  return /^ {2}Release \d+ \//m.test(text) && hasFrotzMargin(splitLines(text)) ? 'inform' : 'casetest';
}

export function readIdeal(item: Case, place: IdealPlace): Ideal | undefined {
  const text = readTextIfPresent(place.file);
  return text === undefined ? undefined : { text, madeBy: makerOf(text, place, item) };
}

export function writeIdeal(item: Case, place: IdealPlace, text: string): void {
  writeText(place.file, text, { durable: true });
  if (place.beside && !isInformConsole(text) && makerOf(text, place, item) !== 'casetest') {
    writeText(markFile(place), 'casetest blessed the ideal beside this file, and so compares it strictly.\n');
  }
}

export function removeIdeal(place: IdealPlace): boolean {
  if (place.beside) removeFile(markFile(place));
  return removeFile(place.file);
}

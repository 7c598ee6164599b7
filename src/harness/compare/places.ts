import type { Case } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { shownPath } from '../files/paths.js';
import { readTextIfPresent } from '../files/read.js';
import type { Place, Problem } from '../result.js';
import type { Diagnostic, SourcePlace } from '../toolchain.js';

const MAX_PROBLEMS = 20;

function textOf(file: string): string | undefined {
  try {
    return readTextIfPresent(file);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** Where a place that the toolchain cites is, in a file that the user edits. */
export function locate(item: Case, place: SourcePlace): Place {
  const lineOf = (text: string | undefined, line: number): string | undefined => text?.split('\n', line)[line - 1];
  const file = place.file ?? item.job.file;
  const line = place.line + (place.file === undefined ? item.lineOffset : 0);
  const written = lineOf(textOf(file), line);
  const compiled = place.file === undefined ? lineOf(item.job.source, place.line) : written;
  // An example is compiled without its margin.
  const margin = compiled ? (written?.lastIndexOf(compiled) ?? -1) : -1;
  const column = place.column && place.column + Math.max(0, margin);
  return { ...place, file: shownPath(file), line, column, text: margin < 0 ? compiled : written };
}

/** Problems whose places, and the lines cited in whose messages, are those of the user's files. */
export function locateProblems(item: Case, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.slice(0, MAX_PROBLEMS).map((diagnostic) => ({
    ...diagnostic,
    message: diagnostic.message.replace(/(?<=\(source text, line )\d+/g, (line) => `${Number(line) + item.lineOffset}`),
    places: diagnostic.places.map((place) => locate(item, place)),
  }));
}

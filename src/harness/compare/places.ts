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
  const inCase = place.file === undefined;
  const text = (inCase ? item.job.source : textOf(place.file))?.split('\n', place.line)[place.line - 1];
  return {
    ...place,
    file: shownPath(place.file ?? item.job.file),
    line: place.line + (inCase ? item.lineOffset : 0),
    text,
  };
}

/** Problems whose places, and the lines cited in whose messages, are those of the user's files. */
export function locateProblems(item: Case, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.slice(0, MAX_PROBLEMS).map((diagnostic) => ({
    ...diagnostic,
    message: diagnostic.message.replace(/(?<=\(source text, line )\d+/g, (line) => `${Number(line) + item.lineOffset}`),
    places: diagnostic.places.map((place) => locate(item, place)),
  }));
}

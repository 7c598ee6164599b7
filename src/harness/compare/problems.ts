import type { Normaliser } from '../suite.js';
import type { Diagnostic } from '../toolchain.js';
import { normalise, splitLines } from './normalise.js';

const HEADING = /^(?:Problem|Warning)__ /m;
const PROBLEM_HEADING = /^Problem__ /m;

export interface PrintedProblem {
  readonly sigil: string;
  readonly lines: readonly number[];
}

/** The problems in a compiler's output, with the lines of the source that each cites. */
export function printedProblems(text: string, heading = HEADING): PrintedProblem[] {
  return text
    .split(heading)
    .slice(1)
    .map((block) => ({
      sigil: block.split(/\s/, 1)[0],
      lines: [...block.matchAll(/\(source\s+text,\s+line\s+(\d+)\)/g)].map((match) => Number(match[1])),
    }));
}

/** Warnings in the form in which problems are printed, which is the output of a `Warning:` case. */
export function printWarnings(warnings: readonly Diagnostic[]): string {
  return warnings
    .map(({ sigil, message, places }) => {
      const uncited = places.filter(({ file, line }) => file === undefined && !message.includes(`line ${line})`));
      return `Warning__ ${sigil}\n  >--> ${message}${uncited.map(({ line }) => ` (source text, line ${line})`).join('')}\n`;
    })
    .join('');
}

/** Whether real Inform printed these problems: it reports its progress around them. */
export function isInformConsole(text: string): boolean {
  return /^Inform 7 .*has (started|finished)|^I've now read your source text|^\+\+ /m.test(text);
}

/** Each problem on one line, so that wrapping, folders and the compiler's progress messages do not count. */
export function problemParagraphs(text: string, normalisers: readonly Normaliser[]): string[] {
  const tidied = normalise(splitLines(text), normalisers).map((line) => line.text);
  const blocks = tidied
    .filter((line) => !isInformConsole(line))
    .join('\n')
    .split(HEADING);
  return (blocks.length > 1 ? blocks.slice(1) : blocks).map((block) =>
    block
      .split(/\s+/)
      .join(' ')
      .replace(
        /(?<=^|[ ('"])(?:[A-Za-z]:|\.{1,2}|[\w.-]{0,60})[\\/](?:[^\\/'"(),]{1,80}[\\/]){0,30}(?=[^\\/'"(),]{1,80}\.(?:i7xd?|ni|txt)\b)/g,
        '',
      )
      .trim(),
  );
}

/** Why the first problem is not the ideal's first, by sigil and line; undefined when it is. */
export function sigilMismatch(ideal: string, actual: string): string | undefined {
  // Warnings count only where there is nothing worse.
  const heading = PROBLEM_HEADING.test(ideal) ? PROBLEM_HEADING : HEADING;
  const [wanted] = printedProblems(ideal, heading);
  const [got] = printedProblems(actual, heading);
  if (!wanted) return 'The ideal holds no problem.';
  if (got?.sigil !== wanted.sigil)
    return `The first problem should be ${wanted.sigil}, but is ${got?.sigil ?? 'unnamed'}.`;
  if (wanted.lines.length === 0 || wanted.lines.some((line) => got.lines.includes(line))) return undefined;
  const cited = got.lines.length > 0 ? `line ${got.lines.join(' and ')}` : 'no line';
  return `${wanted.sigil} should cite line ${wanted.lines.join(' or ')}, but cites ${cited}.`;
}

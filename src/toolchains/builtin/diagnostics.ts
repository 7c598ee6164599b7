import path from 'node:path';
import type { Problem } from '../../compiler/problems/problem.js';
import type { SourceFile } from '../../compiler/source.js';
import type { Diagnostic, SourcePlace } from '../../harness/toolchain.js';
import type { Place } from '../../image/place.js';

const LONGEST_QUOTATION = 200;
const WIDTH = 80;

/** `files` is by id. */
export function sourcePlace(place: Place, files: readonly SourceFile[]): SourcePlace {
  const { text, role, path: file } = files[place.file];
  const lineStart = place.start === 0 ? 0 : text.lastIndexOf('\n', place.start - 1) + 1;
  const lineEnd = text.indexOf('\n', place.start);
  const end = lineEnd < 0 ? place.end : Math.min(place.end, lineEnd);
  const position = { line: place.line, column: place.start - lineStart + 1, length: Math.max(1, end - place.start) };
  return role === 'story' ? position : { file, ...position };
}

function citation(place: Place, files: readonly SourceFile[]): string {
  const file = files[place.file];
  const words = file.text.slice(place.start, Math.min(place.end, place.start + LONGEST_QUOTATION));
  const ellipsis = place.end - place.start > LONGEST_QUOTATION ? '...' : '';
  const name = file.role === 'story' ? 'source text' : path.basename(file.path);
  // With no line number, an ideal outlasts edits to the library.
  const where = file.role === 'stdlib' ? name : `${name}, line ${place.line}`;
  return `'${words.replace(/\s+/g, ' ').trim()}${ellipsis}' (${where})`;
}

export function diagnosticOf(problem: Problem, files: readonly SourceFile[]): Diagnostic {
  const [first, ...others] = problem.places.map((place) => citation(place, files));
  const opening = first === undefined ? '' : `${first}: `;
  const closing = others.length > 0 ? ` Compare ${others.join(' and ')}.` : '';
  return {
    severity: problem.severity,
    sigil: problem.sigil,
    message: opening + problem.text + closing,
    places: problem.places.map((place) => sourcePlace(place, files)),
  };
}

function wrapped(message: string): string[] {
  const lines: string[] = [];
  for (const paragraph of message.split('\n')) {
    let line = lines.length === 0 ? '  >-->' : '   ';
    for (const word of paragraph.split(' ').filter(Boolean)) {
      if (line.length + 1 + word.length > WIDTH && line.length > 6) {
        lines.push(line);
        line = '   ';
      }
      line += ` ${word}`;
    }
    lines.push(line.trimEnd());
  }
  return lines;
}

/** Problems as Inform prints them under `-sigils`. */
export function problemsText(diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics.flatMap(({ severity, sigil, message }) => [
    `${severity === 'warning' ? 'Warning' : 'Problem'}__ ${sigil}`,
    ...wrapped(message),
  ]);
  return `${lines.join('\n')}\n`;
}

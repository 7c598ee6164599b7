import type { SourceFile } from '../../compiler/source.js';
import type { Word } from '../../compiler/language/words.js';
import { rawText } from '../../compiler/language/words.js';
import type { Place } from '../../image/place.js';
import type { SharedLayer } from './shared-layer.js';

const LINE = 110;

type Files = readonly Pick<SourceFile, 'path'>[];

export function isPlace(value: unknown): value is Place {
  return typeof value === 'object' && value !== null && 'file' in value && 'line' in value && 'start' in value;
}

function isWords(value: unknown): value is Word[] {
  return Array.isArray(value) && value.length > 0 && value.every((item) => isPlace(item) && 'raw' in item);
}

/** Data as indented lines, with words as their text, places as file and line, and short parts on one line. */
export function outline(value: unknown, files: Files, indent: string): string {
  if (isWords(value)) return `‹${rawText(value)}›`;
  if (isPlace(value)) return `${files[value.file]?.path}:${value.line}`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, part]) => isList || part !== undefined)
    .map(([key, part]) => (isList ? '' : `${key}: `) + outline(part, files, inner));
  const [open, close] = isList ? '[]' : '{}';
  const flat = parts.every((part) => !part.includes('\n')) ? parts.join(', ') : undefined;
  if (flat !== undefined && (flat.length + indent.length < LINE || parts.every((part) => part.length < 12))) {
    return open + flat + close;
  }
  return `${open}\n${parts.map((part) => inner + part).join('\n')}\n${indent}${close}`;
}

/** What `own` adds to or changes in `inherited`. The entries of a cumulative table keep their index as a key. */
function beyond(own: unknown, inherited: unknown): unknown {
  if (typeof own !== 'object' || own === null || typeof inherited !== 'object' || inherited === null) return own;
  const below = inherited as Record<string, unknown>;
  const changed = Object.entries(own).filter(([key, part]) => JSON.stringify(part) !== JSON.stringify(below[key]));
  if (Array.isArray(own)) return changed.length === own.length ? own : Object.fromEntries(changed);
  return Object.fromEntries(changed.map(([key, part]) => [key, beyond(part, below[key])]));
}

/** The story's part of an artifact, without what it inherits from the library. */
export function describeArtifact(artifact: {
  readonly files: Files;
  readonly library: readonly SharedLayer[];
  readonly story: unknown;
}): string {
  return `${outline(beyond(artifact.story, artifact.library.at(-1)?.value), artifact.files, '')}\n`;
}

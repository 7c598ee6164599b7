import { readText } from '../files/read.js';
import type { Job } from '../toolchain.js';
import { type Header, readHeader, targetOf } from './header.js';
import { pastedSource } from './pasted-source.js';

/** What is compiled, wherever the script and the expectation come from. */
export interface Story {
  readonly job: Pick<Job, 'file' | 'source'> & Partial<Job>;
  readonly lineOffset: number;
  readonly alsoReads?: readonly string[];
}

export interface SourceFile {
  readonly header: Header;
  /** Undefined for an example in which no source is marked. */
  readonly story?: Story;
  readonly notes: readonly string[];
}

/** Reads plain source, an annotated case or a documentation example. */
export function readSourceFile(file: string): SourceFile {
  const lines = readText(file).split('\n');
  const header = readHeader(lines);
  const body = lines.slice(header.length);
  const { language, vm, notes } = targetOf(header);
  const paste =
    'example' in header.values ? pastedSource(body) : { source: body.join('\n').replace(/(?<!\n)$/, '\n'), offset: 0 };
  const story = paste && {
    job: { file, source: paste.source, language, vm, header: header.values },
    lineOffset: header.length + paste.offset,
  };
  return { header, story, notes: [...header.notes, ...notes] };
}

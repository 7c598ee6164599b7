import path from 'node:path';
import type { Case } from '../cases/case.js';
import { impliedScript } from '../cases/source-text.js';
import { removeFile, writeText } from '../files/write.js';
import type { Job } from '../toolchain.js';

/** Writes a case that stands alone, with its script and its ideal beside it, and gives the files. */
export function writeCaseFile(file: string, original: Case, job: Job, ideal: string | undefined): string[] {
  const stem = file.slice(0, file.length - path.extname(file).length);
  const header = [
    `${original.expects.kind === 'problems' ? 'Problem' : 'Test'}: ${path.basename(stem)}`,
    `For: ${job.vm === 'glulx' ? 'Glulx' : 'Z-Machine'}`,
    ...(job.language === 'basic' ? ['Language: Basic'] : []),
  ];
  const isImplied = job.script.join('\n') === impliedScript(job.source).join('\n');
  const contents: [string, string | undefined][] = [
    [file, `${header.join('\n')}\n\n${job.source}`],
    [`${stem}--S.txt`, isImplied ? undefined : job.script.map((command) => `${command}\n`).join('')],
    [`${stem}--I.txt`, ideal],
  ];
  for (const [name, text] of contents) {
    if (text === undefined) removeFile(name);
    else writeText(name, text);
  }
  return contents.flatMap(([name, text]) => (text === undefined ? [] : name));
}

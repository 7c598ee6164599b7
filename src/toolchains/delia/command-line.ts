import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../harness/errors.js';
import { runToFiles, type Ending } from '../host/process.js';
import type { Word } from './variables.js';

export interface CommandLine {
  readonly argv: readonly string[];
  readonly redirections: readonly { readonly operator: string; readonly file: string }[];
}

/** Redirections and `;` are all of a shell's syntax that a step has. */
export function commandLinesOf(words: readonly Word[]): CommandLine[] {
  const lines: { argv: string[]; redirections: CommandLine['redirections'][number][] }[] = [];
  let line: (typeof lines)[number] | undefined;
  for (let i = 0; i < words.length; i++) {
    const { operator, text } = words[i];
    if (!line) lines.push((line = { argv: [], redirections: [] }));
    if (operator === undefined) line.argv.push(text);
    else if (operator === ';') line = undefined;
    else {
      const standsApart = text === '' && !operator.includes('&') && words[i + 1] && !words[i + 1].operator;
      line.redirections.push({ operator, file: standsApart ? words[++i].text : text });
    }
  }
  return lines.filter(({ argv }) => argv.length > 0);
}

export interface Surroundings {
  readonly cwd: string;
  readonly signal?: AbortSignal;
  readonly outputBytes: number;
}

export async function runCommandLine(line: CommandLine, { cwd, signal, outputBytes }: Surroundings): Promise<Ending> {
  const streams: [number | undefined, number | undefined, number | undefined] = [undefined, undefined, undefined];
  const opened: number[] = [];
  try {
    for (const { operator, file } of line.redirections) {
      const stream = operator === '<' ? 0 : operator.startsWith('2') ? 2 : 1;
      if (operator.includes('&')) streams[stream] = streams[Number(operator.at(-1))];
      else if (file !== '') {
        const mode = stream === 0 ? 'r' : operator.endsWith('>>') ? 'a' : 'w';
        opened.push((streams[stream] = fs.openSync(path.resolve(cwd, file), mode)));
      }
    }
    const [program, ...args] = line.argv;
    return await runToFiles({ program, args, cwd, signal }, streams, outputBytes);
  } catch (error) {
    return { kind: 'not-started', cause: `${(error as NodeJS.ErrnoException).path ?? 'a file'}: ${causeOf(error)}` };
  } finally {
    for (const file of opened) fs.closeSync(file);
  }
}

import fs from 'node:fs';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Output } from '../../harness/toolchain.js';
import { runToFiles, start } from '../host/process.js';
import type { Performance, TranscriptBuilder } from './transcript.js';

/** C's output buffers are a multiple of this, so any other amount of output was flushed on purpose. */
const BUFFER_BYTES = 1024;
/** How long a story that has flushed nothing, or whole buffers, must be silent to count as waiting. */
const SILENCE_MS = 1500;
const END_OF_INPUT = /\n<end of input>\n$/;

/** Linux can tell a slow story from one that is waiting. */
function isBusy(pid: number | undefined): boolean {
  try {
    return /\) [RD] /.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/**
 * Glulxe does not echo commands or mark its prompts, but it flushes its output just before it reads. Each command is
 * sent then, which shows where the turn starts whatever the story prints.
 */
export async function playOnGlulxe(
  program: string,
  { story, cwd, signal, limits, options = [] }: Performance,
  transcript: TranscriptBuilder,
): Promise<Output> {
  const running = start({ program, args: ['-u', '-q', ...options, story], cwd, signal }, ['pipe', 'pipe', 'ignore']);
  const { stdin, stdout } = running.child;
  const decoder = new StringDecoder('utf8');
  let [total, sinceCommand] = [0, 0];
  let silence: NodeJS.Timeout | undefined;

  function awaitSilence(): void {
    const before = total;
    silence = setTimeout(() => {
      if (isBusy(running.child.pid)) return awaitSilence();
      // Output that is already in the pipe is read first.
      setImmediate(() => total === before && type());
    }, SILENCE_MS);
  }

  function type(): void {
    if (stdin?.writableEnded) return;
    sinceCommand = 0;
    const command = transcript.nextCommand();
    if (command === undefined) return void stdin?.end();
    stdin?.write(`${command}\n`);
    awaitSilence();
  }

  // A prompt for a file name is not flushed, and may be the first thing printed.
  awaitSilence();
  stdin?.on('error', () => {});
  stdout?.on('data', (chunk: Buffer) => {
    clearTimeout(silence);
    total += chunk.length;
    sinceCommand += chunk.length;
    if (total > limits.outputBytes) return running.kill({ kind: 'flooded', limit: limits.outputBytes });
    transcript.print(decoder.write(chunk).replace(stdin?.writableEnded ? END_OF_INPUT : /^$/, ''));
    if (sinceCommand % BUFFER_BYTES === 0) awaitSilence();
    else type();
  });
  const ending = await running.ended;
  clearTimeout(silence);
  transcript.withdrawUnread();
  return transcript.output('glulxe', ending);
}

/** An input row: its mark, the prompt, and then the first row printed after the reply, which no newline precedes. */
const INPUT_ROW = /^[>)}TtD] (>|.*?)(?:( {2,})(\S.*)?|([>)] .*))?$/;
const STATUS_ROW = /^ {3}/;

/** Turns dumb Frotz's rows, which have two columns of marks and a status line, into a transcript. */
export function readFrotzRows(printed: string, transcript: TranscriptBuilder): void {
  const rows = printed.split('\n').reverse();
  if (STATUS_ROW.test(rows.at(-1) ?? '')) rows.pop();
  for (let row = rows.pop(); row !== undefined; row = rows.pop()) {
    const input = INPUT_ROW.exec(row);
    if (!input) {
      transcript.print(row.replace(/^[ .\]] /, '') + (rows.length > 0 ? '\n' : ''));
      continue;
    }
    const [, prompt, spaces = '', text = '', nextInput] = input;
    const isStatus = spaces.length >= 3;
    transcript.print(prompt + (isStatus ? spaces.slice(3) : ''));
    if (transcript.nextCommand() === undefined) return;
    if (nextInput !== undefined) rows.push(nextInput);
    else if (spaces !== '' && !isStatus) rows.push(spaces + text);
  }
}

/** Frotz never flushes, so it gets the whole script at once. It marks the rows where it reads. */
export async function playOnFrotz(
  program: string,
  { story, cwd, signal, limits, options = [], script }: Performance,
  transcript: TranscriptBuilder,
): Promise<Output> {
  const [input, output] = ['script.txt', 'transcript.txt'].map((name) => path.join(cwd, name));
  fs.writeFileSync(input, script.map((command) => `${command.replaceAll('\\', '\\\\')}\n`).join(''), 'latin1');
  const files = [fs.openSync(input, 'r'), fs.openSync(output, 'w')];
  const launch = { program, args: ['-w', '1000', ...options, story], cwd, signal };
  const ending = await runToFiles(launch, [files[0], files[1], files[1]], limits.outputBytes);
  for (const file of files) fs.closeSync(file);
  if (ending.kind !== 'flooded') readFrotzRows(fs.readFileSync(output, 'latin1'), transcript);
  return transcript.output('frotz', ending);
}

import readline from 'node:readline';
import type { Output } from '../../harness/toolchain.js';
import { start } from '../host/process.js';
import type { Performance, TranscriptBuilder } from './transcript.js';

interface Paragraph {
  readonly append?: boolean;
  readonly content?: readonly { readonly style?: string; readonly text?: string }[];
}

/** The parts of a RemGlk message that a transcript needs. */
interface Update {
  readonly type: string;
  readonly gen: number;
  readonly message?: string;
  readonly content?: readonly { readonly id: number; readonly text?: readonly Paragraph[] }[];
  readonly input?: readonly { readonly id: number; readonly type?: 'line' | 'char' }[];
  readonly specialinput?: unknown;
  readonly disable?: boolean;
}

/** A story that asks for key after key, as a menu does, is not going to take the next command. */
const MOST_KEYS = 200;

function parse(line: string): Update {
  try {
    return JSON.parse(line) as Update;
  } catch {
    return { type: 'error', gen: 0, message: line };
  }
}

function textOf(paragraphs: readonly Paragraph[]): string {
  const line = ({ append, content = [] }: Paragraph): string =>
    (append ? '' : '\n') + content.map((run) => run.text ?? '').join('');
  return paragraphs.map(line).join('');
}

/** Plays a story on an interpreter that speaks RemGlk, sending each command only when it is asked for. */
export async function playOverRemGlk(
  program: readonly string[],
  { story, cwd, signal, limits }: Performance,
  transcript: TranscriptBuilder,
): Promise<Output> {
  const running = start({ program: program[0], args: [...program.slice(1), story], cwd, signal }, 'pipe');
  const { stdin, stdout, stderr } = running.child;
  if (!stdin || !stdout || !stderr) return transcript.output('emglken', await running.ended);
  const send = (event: object): void => void stdin.write(`${JSON.stringify(event)}\n`);
  let [complaint, received, keys, echo, finished] = ['', 0, 0, false, false];
  let main: number | undefined;
  let waiting: Update['input'] = [];
  stdin.on('error', () => {});
  stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(0, 2000)));
  stdout.on('data', (chunk: Buffer) => {
    // The protocol's own text is a few times the story's.
    received += chunk.length;
    if (received > 10 * limits.outputBytes) running.kill({ kind: 'flooded', limit: limits.outputBytes });
  });

  /** Gives whether play goes on. */
  function answer({ gen, input, specialinput, disable }: Update): boolean {
    waiting = input ?? waiting;
    const request = waiting?.find((it) => it.type === 'line') ?? waiting?.find((it) => it.type === 'char');
    if (specialinput) send({ type: 'specialresponse', gen, response: 'fileref_prompt', value: null });
    else if (!request || disable) return false;
    else if (request.type === 'char') {
      transcript.pressKey();
      send({ type: 'char', gen, window: request.id, value: ' ' });
    } else {
      const value = transcript.nextCommand();
      if (value === undefined) return false;
      [keys, echo] = [0, true];
      send({ type: 'line', gen, window: request.id, value });
    }
    return keys++ < MOST_KEYS;
  }

  send({ type: 'init', gen: 0, metrics: { width: 80, height: 50 }, support: [] });
  for await (const line of readline.createInterface({ input: stdout })) {
    if (line.trim() === '') continue;
    const update = parse(line);
    if (update.type === 'error') transcript.print(`\n${update.message}\n`);
    for (const { id, text } of update.content ?? []) {
      if (!text || id !== (main ??= id)) continue;
      // The interpreter's echo is dropped, as the transcript has its own.
      const echoed = echo && text[0]?.content?.[0]?.style === 'input';
      transcript.print(
        echoed
          ? textOf(text.slice(1)).slice(1)
          : textOf(text).slice(transcript.text === '' && !text[0]?.append ? 1 : 0),
      );
      echo = false;
    }
    finished = !answer(update);
    if (finished) break;
  }
  if (finished) running.kill();
  stdout.resume();
  const ending = await running.ended;
  if (!finished && transcript.text === '' && complaint !== '') throw new Error(`emglken failed: ${complaint}`);
  return transcript.output('emglken', finished && ending.kind !== 'flooded' && !signal?.aborted ? undefined : ending);
}

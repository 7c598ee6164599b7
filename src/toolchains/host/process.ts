import { spawn, spawnSync, type ChildProcess, type StdioOptions } from 'node:child_process';
import fs from 'node:fs';
import { causeOf } from '../../harness/errors.js';

export type Ending =
  | { readonly kind: 'exited'; readonly code: number }
  | { readonly kind: 'killed'; readonly signal: string }
  | { readonly kind: 'not-started'; readonly cause: string }
  | { readonly kind: 'flooded'; readonly limit: number };

export interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly signal?: AbortSignal;
}

export interface Running {
  readonly child: ChildProcess;
  readonly ended: Promise<Ending>;
  /** Ends the process and all that it started. `as` replaces the ending that is reported. */
  kill(as?: Ending): void;
}

const WINDOWS = process.platform === 'win32';
const SIZE_CHECK_MS = 50;

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (WINDOWS) spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has already gone.
  }
}

/** Starts a program, with no shell, as a process group of its own that ends with it or with the signal. */
export function start({ program, args, cwd, signal }: Launch, stdio: StdioOptions): Running {
  const child = spawn(program, args, { cwd, stdio, detached: !WINDOWS, windowsHide: true });
  let forced: Ending | undefined;
  const kill = (as?: Ending): void => {
    forced ??= as;
    killTree(child);
  };
  const abort = (): void => kill();
  if (signal?.aborted) kill();
  signal?.addEventListener('abort', abort);
  if (!WINDOWS) child.on('exit', () => killTree(child));
  const ended = new Promise<Ending>((resolve) => {
    child.on('error', (error) => resolve({ kind: 'not-started', cause: causeOf(error) }));
    child.on('close', (code, name) =>
      resolve(forced ?? (code === null ? { kind: 'killed', signal: `${name}` } : { kind: 'exited', code })),
    );
  }).finally(() => signal?.removeEventListener('abort', abort));
  return { child, ended, kill };
}

/** Open files for standard input, output and error. One that is left out is the null device. */
export type Streams = readonly [number | undefined, number | undefined, number | undefined];

/** Runs a program to its end, or until a file that it prints to grows past the limit. */
export async function runToFiles(launch: Launch, streams: Streams, limit: number): Promise<Ending> {
  const running = start(
    launch,
    streams.map((file) => file ?? 'ignore'),
  );
  const flooded = (): boolean => streams.slice(1).some((file) => file !== undefined && fs.fstatSync(file).size > limit);
  const watch = setInterval(() => flooded() && running.kill(), SIZE_CHECK_MS);
  const ending = await running.ended;
  clearInterval(watch);
  return flooded() ? { kind: 'flooded', limit } : ending;
}

/** Runs a program and gives what it printed. Both streams go to one file, which keeps their order. */
export async function runLogged(launch: Launch, log: string, limit: number): Promise<{ ending: Ending; text: string }> {
  const file = fs.openSync(log, 'w');
  try {
    const ending = await runToFiles(launch, [undefined, file, file], limit);
    return { ending, text: ending.kind === 'flooded' ? '' : fs.readFileSync(log, 'utf8') };
  } finally {
    fs.closeSync(file);
  }
}

export function succeeded(ending: Ending): boolean {
  return ending.kind === 'exited' && ending.code === 0;
}

export function describeEnding(program: string, ending: Ending): string {
  switch (ending.kind) {
    case 'exited':
      return `${program} exited with code ${ending.code}`;
    case 'killed':
      return `${program} was ended by ${ending.signal}`;
    case 'not-started':
      return `${program} could not be started: ${ending.cause}`;
    case 'flooded':
      return `${program} printed more than the limit of ${ending.limit} bytes`;
  }
}

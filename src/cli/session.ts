import type { Screen } from '../harness/report/terminal.js';
import { EXIT } from './command.js';
import type { ReportFlags } from './options.js';

/** Runs `work` with a signal that Ctrl-C aborts. A second Ctrl-C ends the process at once. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (): void => (controller.signal.aborted ? process.exit(EXIT.interrupted) : controller.abort());
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const name of signals) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of signals) process.off(name, interrupt);
  }
}

/** Where text for people goes. Standard output holds nothing else when it carries JSON. */
export function screenFor(flags: ReportFlags): Screen {
  return flags.reporter?.includes('json') ? process.stderr : process.stdout;
}

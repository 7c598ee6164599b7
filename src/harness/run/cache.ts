import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors.js';
import { writeText } from '../files/write.js';
import type { Job } from '../toolchain.js';
import { digest } from './material-key.js';
import type { Execution } from './protocol.js';

/** Makes a state folder that git ignores, whatever the project's own rules say. */
export function prepareStateFolder(state: string): void {
  const ignore = path.join(state, '.gitignore');
  if (!fs.existsSync(ignore)) writeText(ignore, '*\n');
}

/**
 * Each case's last output under one toolchain, in a file of its own that starts with a checksum.
 * A damaged entry is a miss, and a cache that cannot be written only makes the next run slower.
 */
export class OutputCache {
  /** Why entries could not be stored, if they could not. */
  fault: string | undefined;

  constructor(
    private readonly state: string,
    private readonly toolchain: string,
  ) {}

  /** The last execution, which is still good only if its key is. */
  read(job: Job): Execution | undefined {
    try {
      const entry = fs.readFileSync(this.fileOf(job), 'utf8');
      const end = entry.indexOf('\n');
      const body = entry.slice(end + 1);
      return entry.slice(0, end) === digest(body) ? (JSON.parse(body) as Execution) : undefined;
    } catch {
      return undefined;
    }
  }

  /** A crash or a timeout may be the machine's doing, so it is never stored. */
  write(job: Job, execution: Execution): void {
    if (this.fault || !execution.key || execution.outcome.kind === 'crashed') return;
    const body = JSON.stringify(execution);
    try {
      prepareStateFolder(this.state);
      writeText(this.fileOf(job), `${digest(body)}\n${body}`);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.fault = error.message;
    }
  }

  private fileOf(job: Job): string {
    return path.join(this.state, 'outputs', digest(`${this.toolchain}\0${job.file}\0${job.name}`));
  }
}

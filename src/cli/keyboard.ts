import fs from 'node:fs';

const NEWLINE = 0x0a;
const RETRY_MS = 20;

/** Waits for a line of standard input. It reads a byte at a time, so that it takes nothing that is not its own. */
export function readLine(): string | undefined {
  const bytes: number[] = [];
  const byte = Buffer.alloc(1);
  for (;;) {
    try {
      const count = fs.readSync(0, byte);
      if (count === 0 && bytes.length === 0) return undefined;
      if (count === 0 || byte[0] === NEWLINE)
        return Buffer.from(bytes)
          .toString('utf8')
          .replace(/^\uFEFF|\r$/g, '');
      bytes.push(byte[0]);
    } catch (error) {
      // Another process may have left the terminal non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

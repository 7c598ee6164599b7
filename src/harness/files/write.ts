import fs from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, UsageError } from '../errors.js';
import { shownPath } from './paths.js';

/** Replaces a file in one step, making its folder. Only a `durable` write waits for the disk. */
export function writeText(file: string, text: string, { durable = false } = {}): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // Given a whole text, write-file-atomic would take a short write to a full disk for success.
    writeFileAtomic.sync(file, '', { fsync: durable, tmpfileCreated: (draft) => fs.writeFileSync(draft, text) });
  } catch (error) {
    throw new UsageError(`Cannot write ${shownPath(file)}: ${causeOf(error)}.`);
  }
}

export function appendText(file: string, text: string): void {
  try {
    fs.appendFileSync(file, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${shownPath(file)}: ${causeOf(error)}.`);
  }
}

/** Removes a file, and says whether there was one. */
export function removeFile(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  try {
    fs.unlinkSync(file);
    return true;
  } catch (error) {
    throw new UsageError(`Cannot remove ${shownPath(file)}: ${causeOf(error)}.`);
  }
}

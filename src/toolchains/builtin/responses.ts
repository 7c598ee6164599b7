import { UsageError } from '../../harness/errors.js';
import { shownPath } from '../../harness/files/paths.js';
import { readText } from '../../harness/files/read.js';
import type { InputFile } from '../../harness/toolchain.js';

const RESPONSE = /^\s+(.+? rule) response \(([A-Z])\): (".*)$/;

/**
 * Rewrites what Inform's RESPONSES ALL prints as sentences that replace the library's wording. Each stays on its own
 * line of the file, so that a problem cites the right one.
 */
export function responseSentences(listing: string): string {
  const lines = listing.split('\n');
  const sentences = lines.map(() => '');
  for (let i = 0; i < lines.length; i++) {
    const match = lines[i].match(RESPONSE);
    if (!match) continue;
    const first = i;
    let text = match[3];
    // The interpreter breaks a long response at a space.
    while (!/.".*$/.test(text) && i + 1 < lines.length && !RESPONSE.test(lines[i + 1])) text += ` ${lines[++i]}`;
    text = text.trimEnd();
    if (/^"[^"]*"$/.test(text)) sentences[first] = `The ${match[1]} response (${match[2]}) is ${text}.`;
  }
  return sentences.join('\n');
}

export function readResponses(file: string): InputFile {
  const text = readText(file);
  if (text.split('\n').some((line) => RESPONSE.test(line))) return { role: 'responses', path: file, text };
  throw new UsageError(
    `${shownPath(file)} lists no responses. "casetest responses" saves those of an installed Inform.`,
  );
}

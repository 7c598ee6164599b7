import { diffWordsWithSpace } from 'diff';
import type { TracedText } from '../toolchain.js';

/** Joins pieces that one line printed one after another. */
export function joined(texts: readonly TracedText[]): TracedText[] {
  const runs: TracedText[] = [];
  for (const piece of texts) {
    const last = runs.at(-1);
    const sameLine = last?.place?.line === piece.place?.line && last?.place?.file === piece.place?.file;
    if (last && (sameLine || piece.text.trim() === ''))
      runs[runs.length - 1] = { ...last, text: last.text + piece.text };
    else runs.push(piece);
  }
  return runs;
}

/** The pieces of a turn that printed words which the other version of the turn lacks. */
export function piecesNotIn(other: string, texts: readonly TracedText[]): TracedText[] {
  const pieces = joined(texts);
  const printed = pieces.map(({ text }) => text).join('');
  const isNew = new Uint8Array(printed.length);
  let offset = 0;
  for (const { value, added, removed } of diffWordsWithSpace(other, printed, { maxEditLength: 2000 }) ?? [
    { value: printed, added: true, removed: false },
  ]) {
    if (added && /[^\s>]/.test(value)) isNew.fill(1, offset, offset + value.length);
    if (!removed) offset += value.length;
  }
  offset = 0;
  return pieces.filter(
    ({ text }) => isNew.subarray(offset, (offset += text.length)).includes(1) && /[^\s>]/.test(text),
  );
}

import type { Line } from './normalise.js';

const NARROWEST_WRAP = 30;
/** One break in text that is narrower than this is more likely to be verse. */
const NARROWEST_SCREEN = 55;
const ENDS_SENTENCE = /[.!?:]["')\]]*$/;

/**
 * Undoes an interpreter's wrapping of `lines`, by joining those that make up a longer line of `unwrapped`.
 * A break counts as wrapping only where the next word would not have fitted. `evidence` of them must fall inside
 * sentences, so that a line break which the story really gained or lost is not excused. Undefined when it was not wrapped.
 */
export function unwrap(lines: readonly Line[], unwrapped: readonly Line[], evidence: 1 | 2): Line[] | undefined {
  const width = lines.reduce((widest, { text }) => Math.max(widest, text.length), 0);
  const long = unwrapped.map(({ text }) => text).filter((text) => text.length >= width);
  if (width < NARROWEST_WRAP || long.length === 0) return undefined;
  const wanted = new Set(long);
  const longest = long.reduce((most, text) => Math.max(most, text.length), 0);
  const isFull = (i: number): boolean => {
    const word = lines[i + 1]?.text.split(' ', 1)[0];
    return Boolean(word) && lines[i].text.length + 1 + word.length >= width;
  };

  const joined: Line[] = [];
  let brokenSentences = 0;
  for (let first = 0; first < lines.length; first++) {
    let { text } = lines[first];
    let best = { text, last: first };
    for (let last = first; isFull(last) && text.length < longest; last++) {
      text += ` ${lines[last + 1].text}`;
      if (wanted.has(text)) best = { text, last: last + 1 };
    }
    brokenSentences += lines.slice(first, best.last).filter((line) => !ENDS_SENTENCE.test(line.text)).length;
    joined.push({ text: best.text, turn: lines[first].turn });
    first = best.last;
  }
  return brokenSentences >= (width < NARROWEST_SCREEN ? 2 : evidence) ? joined : undefined;
}

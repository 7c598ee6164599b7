import { nesting, type Words } from '../../language/words.js';

/** A phrase's fixed words and tokens. Each fixed word has alternatives, and an empty one makes it optional. */
export type Wording = readonly (readonly string[] | 'token')[];

/** Reads a wording such as `a/an/-- random ...`. */
export function wordingOf(source: string): Wording {
  return source
    .split(' ')
    .map((part) => (part === '...' ? 'token' : part.split('/').map((text) => (text === '--' ? '' : text))));
}

/** Every way to divide the words among the tokens, those with the shortest first token first. */
export function divisions(wording: Wording, words: Words): Words[][] {
  const found: Words[][] = [];
  const cuts: number[] = [];

  function matchFrom(index: number, at: number): void {
    const part = wording[index];
    if (part === undefined) {
      if (at < words.length) return;
      found.push(Array.from({ length: cuts.length / 2 }, (_, i) => words.slice(cuts[2 * i], cuts[2 * i + 1])));
    } else if (part !== 'token') {
      if (at < words.length && part.includes(words[at].text)) matchFrom(index + 1, at + 1);
      if (part.includes('')) matchFrom(index + 1, at);
    } else {
      for (let end = at + 1, depth = 0; end <= words.length; end++) {
        depth += nesting(words[end - 1]);
        if (depth !== 0) continue;
        cuts.push(at, end);
        matchFrom(index + 1, end);
        cuts.length -= 2;
      }
    }
  }

  matchFrom(0, 0);
  return found;
}

function fixedWords(wording: Wording): number {
  return wording.filter((part) => part !== 'token').length;
}

/** Negative if the first takes precedence: more fixed words, then more tokens, then the alphabet. */
export function compareWordings(a: Wording, b: Wording): number {
  const byCount = fixedWords(b) - fixedWords(a) || b.length - a.length;
  if (byCount !== 0) return byCount;
  for (const [i, left] of a.entries()) {
    const right = b[i];
    if (left === 'token' || right === 'token') {
      if (left !== right) return left === 'token' ? 1 : -1;
    } else if (left[0] !== right[0]) return left[0] < right[0] ? -1 : 1;
  }
  return 0;
}

export interface Worded {
  readonly wording: Wording;
}

/** Finds the entries whose wording might fit some words, without trying the rest. */
export class WordingIndex<T extends Worded> {
  private readonly byOpening = new Map<string, T[]>();
  /** Those that open with two fixed words, by the first and then the second. */
  private readonly byTwoWords = new Map<string, Map<string, T[]>>();
  private readonly byInnerWord = new Map<string, T[]>();
  private readonly unindexed: T[] = [];

  constructor(readonly entries: readonly T[]) {
    for (const entry of entries) {
      const [first, second] = entry.wording;
      const required = entry.wording.findIndex(isRequired);
      const opening = entry.wording.slice(0, required + 1);
      if (required < 0) this.unindexed.push(entry);
      else if (isRequired(first) && isRequired(second)) for (const word of first) file(this.after(word), second, entry);
      else if (opening.includes('token')) file(this.byInnerWord, opening.slice(-1).flat(), entry);
      else file(this.byOpening, opening.flat(), entry);
    }
  }

  candidates(words: Words): T[] {
    const paired = this.byTwoWords.get(words[0].text)?.get(words[1]?.text) ?? [];
    const found = [...paired, ...(this.byOpening.get(words[0].text) ?? []), ...this.unindexed];
    for (let at = 1; at < words.length; at++) {
      for (const entry of this.byInnerWord.get(words[at].text) ?? []) if (!found.includes(entry)) found.push(entry);
    }
    return found;
  }

  private after(word: string): Map<string, T[]> {
    const index = this.byTwoWords.get(word) ?? new Map<string, T[]>();
    this.byTwoWords.set(word, index);
    return index;
  }
}

function isRequired(part: Wording[number] | undefined): part is readonly string[] {
  return part !== undefined && part !== 'token' && !part.includes('');
}

function file<T>(index: Map<string, T[]>, keys: readonly string[], entry: T): void {
  for (const key of keys) {
    const entries = index.get(key);
    if (!entries) index.set(key, [entry]);
    else if (entries[entries.length - 1] !== entry) entries.push(entry);
  }
}

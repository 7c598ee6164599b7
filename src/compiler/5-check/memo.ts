import type { Word, Words } from '../language/words.js';

/** Holds one value for each stretch of source. */
export class RangeMap<T> {
  private readonly byFirst = new Map<Word, { last: Word; length: number; value: T }[]>();

  get(words: Words): T | undefined {
    const last = words[words.length - 1];
    return this.byFirst.get(words[0])?.find((entry) => entry.length === words.length && entry.last === last)?.value;
  }

  obtain(words: Words, make: () => T): T {
    const known = this.get(words);
    if (known !== undefined) return known;
    const entry = { last: words[words.length - 1], length: words.length, value: make() };
    const entries = this.byFirst.get(words[0]);
    if (entries) entries.push(entry);
    else this.byFirst.set(words[0], [entry]);
    return entry.value;
  }
}

/** A sequence that can be gone through many times, and is worked out only as far as anyone has gone. */
export class Lazy<T> implements Iterable<T> {
  private readonly known: T[] = [];
  private state: 'idle' | 'working' | 'finished' = 'idle';

  constructor(private readonly source: Iterator<T>) {}

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.known.length || this.extend(); i++) yield this.known[i];
  }

  private extend(): boolean {
    if (this.state !== 'idle') return false;
    this.state = 'working';
    const { done, value } = this.source.next();
    this.state = done ? 'finished' : 'idle';
    if (!done) this.known.push(value);
    return !done;
  }
}

export function first<T>(items: Iterable<T>, test: (item: T) => boolean = () => true): T | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

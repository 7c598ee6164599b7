import type { Words } from '../../language/words.js';
import type { Frame } from '../frame.js';
import { WordingIndex, wordingOf, type Wording } from './wording.js';

/** Checks the words in a built-in phrase's tokens. It records any fault against the `whole`. */
export type NativeCheck<T> = (args: Words[], frame: Frame, whole: Words) => T | undefined;

export interface Native<T> {
  readonly wording: Wording;
  readonly check: NativeCheck<T>;
}

export type Natives<T> = WordingIndex<Native<T>>;

/** Phrases that the stage itself knows, by wording. They take precedence among the rest as any phrase does. */
export function natives<T>(checks: Readonly<Record<string, NativeCheck<T>>>): Natives<T> {
  return new WordingIndex(Object.entries(checks).map(([source, check]) => ({ wording: wordingOf(source), check })));
}

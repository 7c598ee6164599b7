import type { RuleId } from '../../../image/symbols/declarations.js';
import { keyOf, type Words } from '../../language/words.js';
import type { Checker } from '../checker.js';

/** The name of a rulebook, at the start of some words. */
export interface Stem {
  readonly rulebook: RuleId;
  readonly length: number;
}

const LONGEST_NAME = 16;
export const LINKS: ReadonlySet<string> = new Set(['of', 'for', 'about', 'on']);

/** Finds a rulebook by its name without "rules" or "rulebook". */
export function rulebookNamed(key: string, { lexicon, world }: Checker): RuleId | undefined {
  const id = lexicon.find('rule', `${key} rulebook`)?.id;
  return id !== undefined && world.rules[id].rulebook ? id : undefined;
}

export function longestStem(words: Words, checker: Checker): Stem | undefined {
  for (let length = Math.min(words.length, LONGEST_NAME); length > 0; length--) {
    const rulebook = rulebookNamed(keyOf(words.slice(0, length)), checker);
    if (rulebook !== undefined) return { rulebook, length };
  }
  return undefined;
}

import type { Reader } from './context.js';
import { declarationReaders, readNamedAction } from './declarations/index.js';
import { readDialogue } from './declarations/dialogue.js';
import { quantityReaders } from './quantities/index.js';
import { verbReaders } from './verbs/index.js';
import { readPlural } from './world/kinds.js';

/** Tried in order on every item. What none of them claims is an ordinary assertion. */
export const READERS: readonly Reader[] = [
  readDialogue,
  ...declarationReaders,
  ...verbReaders,
  ...quantityReaders,
  readPlural,
  readNamedAction,
];

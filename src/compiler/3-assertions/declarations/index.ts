import type { AssertionContext, Reader } from '../context.js';
import { readAction } from './actions.js';
import { readActivity } from './activities.js';
import { bibliographyReaders } from './bibliography.js';
import { readDefinition } from './definitions.js';
import { readIndexMap } from './index-map.js';
import { readPossession } from './owned-variables.js';
import { readPhrase } from './phrases/index.js';
import { readRelease } from './release.js';
import { resourceReaders } from './resources.js';
import { readDeferredSentence } from './routing.js';
import { readRulebook } from './rulebooks.js';
import { readRule } from './rules.js';
import { completeScenes, readSceneAnchor } from './scenes.js';
import { completeTables, readTable } from './tables/index.js';
import { readTest } from './tests.js';
import { readTranslation } from './translations.js';
import { useOptionReaders } from './use-options.js';

/** It claims any sentence that might be about an action, so it is tried after every other reader. */
export { readNamedAction } from './named-actions.js';

export const declarationReaders: readonly Reader[] = [
  readPhrase,
  readDefinition,
  readRule,
  readTable,
  readDeferredSentence,
  ...useOptionReaders,
  ...bibliographyReaders,
  readTest,
  readRelease,
  readIndexMap,
  readTranslation,
  ...resourceReaders,
  readAction,
  readActivity,
  readRulebook,
  readSceneAnchor,
  readPossession,
];

/** The work that belongs to no one sentence. It follows the last pass. */
export function completeDeclarations(context: AssertionContext): void {
  completeScenes(context);
  if (!context.problems.failed) completeTables(context);
}

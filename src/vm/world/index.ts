import type { Intrinsics } from '../machine.js';
import { actionIntrinsics } from './actions.js';
import { dialogueIntrinsics } from './dialogue/index.js';
import { eventIntrinsics } from './events.js';
import { listingIntrinsics } from './listing/index.js';
import { sceneIntrinsics } from './scenes.js';
import { spatialIntrinsics } from './spatial.js';
import { storyIntrinsics } from './story.js';
import { testingIntrinsics } from './testing/index.js';
import { thingIntrinsics } from './things.js';

export { mapRelation } from './map.js';
export { worldRelations } from './relations.js';

export const worldIntrinsics: Intrinsics = {
  ...actionIntrinsics,
  ...dialogueIntrinsics,
  ...eventIntrinsics,
  ...listingIntrinsics,
  ...sceneIntrinsics,
  ...spatialIntrinsics,
  ...storyIntrinsics,
  ...testingIntrinsics,
  ...thingIntrinsics,
};

import type { Intrinsics } from '../machine.js';
import { eventIntrinsics } from './events.js';
import { sceneIntrinsics } from './scenes.js';
import { spatialIntrinsics } from './spatial.js';

export { mapRelation } from './map.js';
export { worldRelations } from './relations.js';

export const worldIntrinsics: Intrinsics = { ...spatialIntrinsics, ...sceneIntrinsics, ...eventIntrinsics };

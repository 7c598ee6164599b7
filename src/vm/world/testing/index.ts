import type { InstanceId } from '../../../image/symbols/world.js';
import type { Intrinsics } from '../../machine.js';
import { showResponses } from './responses.js';
import { showObject } from './showme.js';
import { showTree } from './tree.js';

export const testingIntrinsics: Intrinsics = {
  'show-object': (machine, [object]) => showObject(machine, object as InstanceId),
  'object-number': ({ data }, [object]) => data.initial.objectOrder.indexOf(object as InstanceId) + 1,
  'show-tree': (machine, [object]) => showTree(machine, object as InstanceId),
  'show-responses': (machine, [set]) => showResponses(machine, set as number),
};

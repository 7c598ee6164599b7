import { mapProblems } from '../../problems/assertions/map.js';
import { refuse } from '../../problems/problem.js';
import { impliedKinds } from '../../language/implied-kinds.js';
import { addInstance, narrowKind } from './instances.js';
import { isA, libraryKind, type WorldContext } from './state.js';

/** A story with no rooms happens in one called the Stage, whose name is not printed. */
export function provideStage(context: WorldContext): void {
  const { world, lexicon, settings } = context;
  const room = libraryKind('room', context);
  if (room === undefined || !settings.final || world.instances.some((_, id) => isA(id, 'room', context))) return;
  const { kinds, evidence } = impliedKinds(context);
  if (kinds.some(({ kind }) => kind === room)) return;
  const stage = lexicon.find('instance', 'stage')?.id;
  const { supports, located } = stage === undefined ? {} : evidence[stage];
  if (supports ?? located) refuse(mapProblems.PM_StageNotRoomable(), supports ?? located);
  if (stage === undefined) addInstance('Stage', 'stage', room, context);
  else narrowKind(stage, room, context);
  const option = world.useOptions.findIndex(({ name }) => name === 'nameless room descriptions');
  if (option >= 0) world.useOptions[option] = { ...world.useOptions[option], active: true };
}

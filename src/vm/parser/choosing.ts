import type { NounRole } from '../../image/grammar.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import { holdsIndirectly, looseHolderOf } from '../world/holding.js';
import { scopeCeiling } from '../world/scope.js';
import type { Candidates } from './candidates.js';
import type { Context, Setting } from './context.js';
import type { Descriptors } from './descriptors.js';
import { indistinguishable } from './names.js';

/** Each consideration outweighs all those after it. */
const WEIGHTS = {
  likelihood: 1000,
  suitsRole: 500,
  described: 100,
  bestPlace: 60,
  nextBestPlace: 40,
  notDirection: 20,
  notScenery: 10,
  notActor: 5,
};
const PREFERS_HELD: ReadonlySet<NounRole> = new Set(['held', 'things-held', 'other-things']);

export function canBeAddressed(machine: Machine, object: InstanceId): boolean {
  return machine.isA(object, 'person');
}

function isUndescribed(machine: Machine, object: InstanceId): boolean {
  return machine.isA(object, 'thing') && machine.has(object, 'undescribed');
}

/** Chooses among the objects that a noun phrase might mean. */
export class Chooser {
  constructor(
    private readonly role: NounRole,
    private readonly context: Context,
    private readonly setting: Setting,
  ) {}

  suitsRole(object: InstanceId): boolean {
    const { machine, actor } = this.context;
    const { other } = this.setting;
    const holder = looseHolderOf(machine, object);
    switch (this.role) {
      case 'held':
      case 'things-held':
        return holder === actor;
      case 'other-things':
        return object !== other;
      case 'things-inside':
        return other === undefined ? holder !== actor : holder === other;
      case 'person':
        return canBeAddressed(machine, object);
      default:
        return true;
    }
  }

  /** Those that fit the descriptors, with their scores, in the order given. */
  scored({ objects, end }: Candidates, { tests }: Descriptors): Map<InstanceId, number> {
    const { machine, actor } = this.context;
    const surroundings = scopeCeiling(machine, actor);
    const [best, nextBest] = this.setting.taking ? [surroundings, actor] : [actor, surroundings];
    const scores = new Map<InstanceId, number>();
    for (const object of objects.filter((candidate) => tests.every((test) => test(candidate)))) {
      const holder = looseHolderOf(machine, object);
      let score = WEIGHTS.likelihood * (this.setting.likelihood?.(object, end) ?? 0);
      if (this.suitsRole(object)) score += WEIGHTS.suitsRole;
      if (!isUndescribed(machine, object)) score += WEIGHTS.described;
      if (holder === best) score += WEIGHTS.bestPlace;
      else if (holder === nextBest) score += WEIGHTS.nextBestPlace;
      else if (!machine.isA(object, 'direction')) score += WEIGHTS.notDirection;
      if (!machine.has(object, 'scenery')) score += WEIGHTS.notScenery;
      if (object !== actor) score += WEIGHTS.notActor;
      scores.set(object, score);
    }
    return scores;
  }

  /** What the story's rules say about including this in "all", if they say anything. */
  ruledIn(object: InstanceId): boolean | undefined {
    const { machine } = this.context;
    const activity = machine.names.activity('deciding whether all includes');
    machine.beginActivity(activity, object);
    const { stopped, verdict } = machine.follow(machine.data.symbols.activities[activity].for, object, {
      noBreaks: true,
    });
    machine.endActivity(activity, object);
    return stopped ? verdict === 'success' : undefined;
  }

  allIncludes(object: InstanceId): boolean {
    const { machine, actor } = this.context;
    const ruling = this.ruledIn(object);
    if (ruling !== undefined) return ruling;
    if (isUndescribed(machine, object) || machine.tree.attachment(object) === 'worn') return false;
    const isHeld = looseHolderOf(machine, object) === actor;
    if (PREFERS_HELD.has(this.role)) return isHeld;
    return !this.setting.taking || !(this.role === 'things' ? holdsIndirectly(machine, actor, object) : isHeld);
  }

  groups(objects: readonly InstanceId[]): InstanceId[][] {
    const groups: InstanceId[][] = [];
    for (const object of objects) {
      const group = groups.find(([first]) => indistinguishable(this.context.machine, first, object));
      if (group) group.push(object);
      else groups.push([object]);
    }
    return groups;
  }
}

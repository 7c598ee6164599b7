import type { Monitor } from '../../image/bytecode.js';
import type { RoutineId } from '../../image/constant.js';
import type { Intrinsics, Machine, Slot } from '../machine.js';
import type { StoredAction, Value } from '../value.js';

/** What is known of one condition. */
interface Standing {
  holds: boolean;
  /** How often it has become true; for an action, how often it has been tried. */
  times: number;
  /** For how many turns it has held without a break. A state counts only those that are over. */
  turns: number;
  /** When an action was last tried. */
  latestTurn?: Value;
}

interface Records {
  readonly present: Record<RoutineId, Standing>;
  /** As things stood when the latest action began. */
  past: Record<RoutineId, Standing>;
  /** For each action that has ever succeeded, the nouns that it has succeeded on. */
  readonly deeds: Record<number, Value[]>;
}

const RECORDS: Slot<Records> = { name: 'history', create: () => ({ present: {}, past: {}, deeds: {} }) };
const NEVER: Readonly<Standing> = { holds: false, times: 0, turns: 0 };

function isWithin(count: number, least: Value, most: Value): boolean {
  return count >= (least as number) && (most === -1 || count <= (most as number));
}

/** Watches the conditions that the story asks about in a past tense, or with a count of times or turns. */
export class History {
  private readonly states: readonly RoutineId[];
  private readonly actions: readonly RoutineId[];

  constructor(
    private readonly machine: Machine,
    monitors: readonly Monitor[],
  ) {
    const watching = (type: Monitor['about']): RoutineId[] =>
      monitors.filter(({ about }) => about === type).map(({ routine }) => routine);
    this.states = watching('state');
    this.actions = watching('action');
  }

  /** What is now the present becomes what "was". */
  markMoment(): void {
    if (this.states.length === 0) return;
    const records = this.machine.slot(RECORDS);
    records.past = Object.fromEntries(this.states.map((routine) => [routine, { ...this.standingOf(routine) }]));
  }

  /** A run of turns grows by one a turn, and is ended by any other action that is neither silent nor out of world. */
  noteAction(resumed: boolean, outOfWorld: boolean): void {
    const { machine } = this;
    for (const routine of this.actions) {
      const standing = this.standingOf(routine);
      const { silently } = machine.action;
      if (machine.call(routine) === 0) {
        if (!outOfWorld && !silently) standing.turns = 0;
      } else if (!resumed) {
        const turn = machine.get('turn count');
        standing.times++;
        if (standing.latestTurn !== turn && !silently) standing.turns++;
        standing.latestTurn = turn;
      }
    }
  }

  noteSuccess({ action, noun }: StoredAction): void {
    const nouns = (this.machine.slot(RECORDS).deeds[action] ??= []);
    if (typeof noun === 'number' && !nouns.includes(noun)) nouns.push(noun);
  }

  /** The first record is made before the player enters the world, so that play begins on their first turn there. */
  private endTurn(): void {
    const { machine } = this;
    if (this.states.length === 0) return;
    const isOpening = machine.get('turn count') === 1 && Object.keys(machine.slot(RECORDS).past).length === 0;
    const player = machine.get('player') as number;
    const [holder, attachment] = [machine.tree.parent(player), machine.tree.attachment(player)];
    if (isOpening) machine.tree.move(player, 0);
    for (const routine of this.states) this.sample(routine, true);
    if (isOpening) machine.tree.move(player, holder, attachment);
    this.markMoment();
  }

  private standingOf(routine: RoutineId): Standing {
    return (this.machine.slot(RECORDS).present[routine] ??= { ...NEVER });
  }

  private sample(routine: RoutineId, turnEnds: boolean): Standing {
    const holds = this.machine.call(routine) !== 0;
    const standing = this.standingOf(routine);
    if (holds && !standing.holds) standing.times++;
    standing.turns = holds ? standing.turns + Number(turnEnds) : 0;
    standing.holds = holds;
    return standing;
  }

  private askOfState([routine, tense, unit, least, most]: Value[]): boolean {
    const { holds, times, turns } =
      tense === 'past' || tense === 'past-perfect'
        ? (this.machine.slot(RECORDS).past[routine as RoutineId] ?? NEVER)
        : this.sample(routine as RoutineId, false);
    if (tense === 'perfect' || tense === 'past-perfect') return isWithin(unit === 'turns' ? turns : times, least, most);
    return holds && isWithin(unit === 'turns' ? turns + 1 : times, least, most);
  }

  private askOfAction([routine, tense, unit, least, most]: Value[]): boolean {
    const { times, turns } = this.standingOf(routine as RoutineId);
    if (tense === 'present' && this.machine.call(routine as RoutineId) === 0) return false;
    return isWithin(unit === 'turns' ? turns : times, least, most);
  }

  readonly intrinsics: Intrinsics = {
    'state-history': (_, question) => this.askOfState(question),
    'action-history': (_, question) => this.askOfAction(question),
    'update-history': () => this.endTurn(),
    'action-done'(machine, [action, noun]) {
      const nouns: Value[] | undefined = machine.slot(RECORDS).deeds[action as number];
      return nouns !== undefined && (noun === 0 || nouns.includes(noun));
    },
  };
}

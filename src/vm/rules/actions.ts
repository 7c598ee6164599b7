import { KINDS } from '../../image/kind.js';
import { ruleName, type Action, type RuleId } from '../../image/symbols/declarations.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import type { ActionState, Intrinsics, Printer } from '../machine.js';
import type { StoredAction, Value } from '../value.js';
import { locationOf } from '../world/presence.js';
import { ActionVariables } from './action-variables.js';
import type { History } from './history.js';
import { OwnedVariables } from './owned-variables.js';
import type { Rulebooks } from './rulebooks.js';

const CURRENT_ITEM = 'current item from the multiple object list';
const NO_ACTION: StoredAction = { action: -1, actor: NOTHING, noun: 0, second: 0, request: false };

/** A tried action has a paragraph to itself, except that a silent one leaves the text before it open. Gives its ending. */
function openParagraph(out: Printer, silently: boolean): () => void {
  if (!silently) {
    out.divide();
    return () => out.divide();
  }
  const { owed, promptSkip, noPromptSkip, contentExpected } = out;
  out.clearBreaks();
  return () => {
    out.divide();
    Object.assign(out, { owed, promptSkip, noPromptSkip, contentExpected });
  };
}

/** Tries actions. What happens in one is up to the library's action-processing rules. */
export class Actions {
  state: ActionState = { tried: NO_ACTION, silently: false, fromCommand: false, depth: 0 };
  /** The command has several objects, each announced at the start of a line that its action then continues. */
  private amongSeveral = false;
  private readonly variables: ActionVariables;
  private readonly owned: OwnedVariables;
  /** Ways back from actions that are only being supposed, so that a pattern can be tested on them. */
  private readonly suppositions: (() => void)[] = [];

  constructor(
    private readonly core: Core,
    private readonly rulebooks: Rulebooks,
    private readonly history: History,
  ) {
    this.variables = new ActionVariables(core);
    this.owned = new OwnedVariables(core, 'action');
  }

  current(): StoredAction {
    return this.variables.read(this.state.tried.request);
  }

  /** The action of a command stays current afterwards, for the rules that end the turn. */
  attempt(action: StoredAction, silently: boolean, fromCommand: boolean): boolean {
    const { core, history } = this;
    const { outOfWorld } = core.data.symbols.actions[action.action];
    const outer = this.state;
    history.markMoment();
    const putBack = this.assume({ tried: action, silently, fromCommand, depth: outer.depth + 1 });
    const item = core.get(CURRENT_ITEM);
    if (fromCommand) this.amongSeveral = item !== NOTHING;
    else core.set(CURRENT_ITEM, NOTHING);
    const runsOn = fromCommand || (this.amongSeveral && !silently);
    const closeParagraph = runsOn ? undefined : openParagraph(core.out, silently);
    const former = this.owned.open(action.action);
    core.observer?.actionBegins(action);
    const succeeded = this.process(outOfWorld);
    core.observer?.actionEnds(succeeded);
    this.owned.close(action.action, former);
    if (fromCommand) {
      this.state = { ...this.state, depth: outer.depth };
      this.amongSeveral = false;
      core.set('item described', NOTHING);
    } else {
      core.set(CURRENT_ITEM, item);
      closeParagraph?.();
      putBack();
      history.noteAction(true, outOfWorld);
    }
    return succeeded;
  }

  supposing<T>(action: StoredAction, work: () => T): T {
    const putBack = this.assume({ ...this.state, tried: action });
    const result = work();
    putBack();
    return result;
  }

  private assume(state: ActionState): () => void {
    const outer = this.state;
    const restoreVariables = this.variables.assume(state.tried);
    this.state = state;
    return () => {
      restoreVariables();
      this.state = outer;
    };
  }

  private process(outOfWorld: boolean): boolean {
    const { core, rulebooks, history } = this;
    const { names } = core;
    const asked = this.state;
    // An action is set up in the same way whether it is to be done or only asked for.
    this.state = { ...asked, tried: { ...asked.tried, request: false } };
    let result = rulebooks.followUntraced(names.rule('action vetting rule'));
    if (!result.stopped) rulebooks.follow(names.rule('setting action variables rulebook'), 0, true);
    this.state = asked;
    const blameless = core.defaultValue(KINDS.rule);
    core.set('reason the action failed', blameless);
    const traced = core.get('action-tracing') !== 0;
    const action = this.current();
    if (traced) this.trace(action, '');
    if (!result.stopped) {
      history.noteAction(false, outOfWorld);
      const processing = outOfWorld ? 'specific action-processing rulebook' : 'action-processing rulebook';
      result = rulebooks.follow(names.rule(processing), 0, outOfWorld);
    }
    const succeeded = result.verdict === 'success';
    const { stopper } = rulebooks;
    if (succeeded) history.noteSuccess(action);
    if (traced) {
      const culprit = core.get('reason the action failed') as RuleId;
      const reason = culprit === blameless ? '' : ` the ${ruleName(core.data.symbols.rules[culprit])}`;
      const outcomes = { success: 'succeeded', failure: `failed${reason}`, none: 'ended without result' };
      this.trace(action, ` - ${outcomes[result.verdict]}`);
      core.out.owed = true;
    }
    rulebooks.latest = { verdict: succeeded ? 'success' : 'failure', stopped: true };
    rulebooks.stopper = stopper;
    return succeeded;
  }

  private trace(action: StoredAction, outcome: string): void {
    const { core, state } = this;
    const text = core.out.capture(() => core.say(action, KINDS.action));
    const nesting = state.depth > 1 ? `(${state.depth - 1}) ` : '';
    core.out.write(`[${nesting}${text}${state.silently ? ' - silently' : ''}${outcome}]\n`);
    core.out.clearBreaks();
  }

  private get symbol(): Action | undefined {
    return this.core.data.symbols.actions[this.core.get('action name in play') as number];
  }

  private needs(slot: number, access: Value): boolean {
    const { kind, access: needed } = this.symbol?.slots[slot] ?? {};
    if (!kind || !this.core.kinds.isObjectKind(kind.id)) return false;
    return access === needed || access === 'visible' || (access === 'touchable' && needed === 'carried');
  }

  private rulebookOf(stage: 'check' | 'carryOut' | 'report'): RuleId {
    return this.symbol?.[stage] ?? -1;
  }

  readonly intrinsics: Intrinsics = {
    'try-action': (_, [action]) => this.attempt(action as StoredAction, false, false),
    'try-action-silently': ({ out }, [action]) => out.apart(() => this.attempt(action as StoredAction, true, false)),
    'current-action': () => this.current(),
    'make-action': (machine, [action, actor, noun = 0, second = 0, request = 0], { args }) => {
      const [first, other] = [noun, second].map((value, i) =>
        args[i + 2]?.id === KINDS.snippet.id || args[i + 2]?.id === KINDS.text.id
          ? machine.out.capture(() => machine.say(value, args[i + 2]))
          : value,
      );
      return { action: action as number, actor: actor as number, noun: first, second: other, request: request !== 0 };
    },
    'suppose-action': (_, [action]) =>
      this.suppositions.push(this.assume({ ...this.state, tried: action as StoredAction })) > 0,
    'stop-supposing': (_, [truth]) => {
      this.suppositions.pop()?.();
      return truth;
    },
    'named-action': (machine, [wanted]) =>
      machine.data.rules.namedActions.some(({ name, routine }) => name === wanted && machine.call(routine) !== 0),
    'actor-location': (machine) => locationOf(machine, machine.get('actor') as number),
    'describe-actor'(machine) {
      machine.set('item described', machine.get('person asked'));
      return true;
    },
    'action-is-request': () => this.state.tried.request,
    'action-is-silent': () => this.state.silently,
    'action-is-from-command': () => this.state.fromCommand,
    'action-is-out-of-world': () => this.symbol?.outOfWorld ?? false,
    'action-requires-light': () => this.symbol?.requiresLight ?? false,
    'action-needs-noun': (_, [access]) => this.needs(0, access),
    'action-needs-second': (_, [access]) => this.needs(1, access),
    'check-rules': () => this.rulebookOf('check'),
    'carry-out-rules': () => this.rulebookOf('carryOut'),
    'report-rules': () => this.rulebookOf('report'),
  };
}

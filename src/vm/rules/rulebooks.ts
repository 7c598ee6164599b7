import { RULE_ENDINGS } from '../../image/bytecode.js';
import type { RuleCode } from '../../image/rules.js';
import { ruleName, type Rulebook, type RuleId, type Verdict } from '../../image/symbols/declarations.js';
import type { Core } from '../core.js';
import { Exhausted, DEEPEST_CALL } from '../execution/stops.js';
import type { Intrinsics, RuleResult } from '../machine.js';
import type { Value } from '../value.js';
import { OwnedVariables } from './owned-variables.js';

/** The values of the library's `rule-tracing level`. */
const RULE_TRACING = { applying: 1, all: 2 } as const;

/** Activities that happen in the middle of a line, where a trace would only be in the way. */
const MID_LINE: ReadonlySet<string> = new Set([
  'printing the name',
  'printing the plural name',
  'listing contents',
  'issuing the response text',
]);
const NO_RULE = -1;
const NO_RULES: readonly RuleId[] = [];
const UNDECIDED: RuleResult = { verdict: 'none', stopped: false };

/** Follows rules and rulebooks, and remembers how the latest ended. */
export class Rulebooks {
  latest = UNDECIDED;
  /** The rule that most recently ended a rulebook. */
  stopper: RuleId = NO_RULE;
  /** The rule whose code is running. */
  private current: RuleId = NO_RULE;
  private untraced: RuleId = NO_RULE;
  private nesting = 0;
  private readonly owned: OwnedVariables;
  private readonly actionVariable: number;
  private readonly selfVariable: number;
  private readonly endedVariable: number;
  private readonly tracingVariable: number;
  /** By rule: the first rulebook that lists it, whose default outcome it keeps wherever it is followed from. */
  private homes: Map<RuleId, Rulebook | undefined> | undefined;

  constructor(private readonly core: Core) {
    this.owned = new OwnedVariables(core, 'rulebook');
    this.actionVariable = core.names.variable('action name in play');
    this.selfVariable = core.names.variable('item described');
    this.endedVariable = core.names.variable('story-ended');
    this.tracingVariable = core.names.variable('rule-tracing level');
  }

  rulesOf(rulebook: RuleId): readonly RuleId[] {
    return this.core.data.rules.rulebooks[rulebook] ?? NO_RULES;
  }

  follow(rule: RuleId, parameter: Value = 0, noBreaks = false): RuleResult {
    const { variables, data, kinds } = this.core;
    const symbol = data.symbols.rules[rule];
    if (!symbol || (symbol.rulebook && this.rulesOf(rule).length === 0)) return (this.latest = UNDECIDED);
    const described = this.selfVariable >= 0 && parameter !== 0 && kinds.isObjectKind(symbol.basis.id);
    const self = described ? variables[this.selfVariable] : 0;
    if (described) variables[this.selfVariable] = parameter;
    if (!symbol.rulebook && !noBreaks) this.separate();
    this.latest = UNDECIDED;
    const stopped = this.apply(rule, parameter, noBreaks, undefined);
    if (described) variables[this.selfVariable] = self;
    return (this.latest = stopped ? { ...this.latest, stopped } : UNDECIDED);
  }

  /** For a rule that is part of the machinery, and that the RULES command does not show. */
  followUntraced(rule: RuleId): RuleResult {
    const outer = this.untraced;
    this.untraced = rule;
    const result = this.follow(rule, 0, true);
    this.untraced = outer;
    return result;
  }

  /** A rulebook goes no further once one of its rules has ended or resumed the story. */
  private hasEnded(): boolean {
    return this.endedVariable >= 0 && this.core.variables[this.endedVariable] !== 0;
  }

  /** Text from different rules goes in different paragraphs. */
  private separate(): void {
    const { out } = this.core;
    if (out.owed && !out.noRulebookBreaks) out.divide();
  }

  private runRulebook(id: RuleId, rulebook: Rulebook, parameter: Value, noBreaks: boolean): boolean {
    // A rulebook that lists itself would otherwise go round for ever without making a call.
    if (++this.nesting > DEEPEST_CALL) throw new Exhausted('depth');
    const former = this.owned.open(id);
    const ended = this.hasEnded();
    let stopped = false;
    for (const rule of this.rulesOf(id)) {
      if (this.hasEnded() !== ended) break;
      if (!noBreaks) this.separate();
      if ((stopped = this.apply(rule, parameter, noBreaks, rulebook))) break;
      this.latest = UNDECIDED;
    }
    this.owned.close(id, former);
    this.nesting--;
    return stopped;
  }

  /** Gives whether it stopped. */
  private apply(listed: RuleId, parameter: Value, noBreaks: boolean, within: Rulebook | undefined): boolean {
    const { data, variables } = this.core;
    const overrides = data.rules.code[listed]?.overrides;
    const rule = overrides ? this.standIn(listed, overrides) : listed;
    if (rule === NO_RULE) return false;
    const code: RuleCode | undefined = data.rules.code[rule];
    const { rulebook } = data.symbols.rules[rule];
    if (rulebook) return this.runRulebook(rule, rulebook, parameter, noBreaks);
    if (!code || code.actions?.includes(variables[this.actionVariable] as number) === false) return false;
    const outer = this.current;
    this.current = rule;
    const ending = this.core.callWith(code.routine, parameter);
    this.current = outer;
    if (ending === RULE_ENDINGS.inapplicable) this.trace(rule, RULE_TRACING.all, 'does not apply');
    if (ending === RULE_ENDINGS.relayed) return true;
    const stopped =
      ending === RULE_ENDINGS.stop || (ending === RULE_ENDINGS.default && this.endByDefault(rule, within));
    if (stopped) this.stopper = rule;
    return stopped;
  }

  private standIn(rule: RuleId, overrides: NonNullable<RuleCode['overrides']>): RuleId {
    const active = overrides.find(({ when }) => when === undefined || this.core.call(when) !== 0);
    return active ? (active.substitute ?? NO_RULE) : rule;
  }

  private endByDefault(rule: RuleId, within: Rulebook | undefined): boolean {
    const rulebook = within ?? this.homeOf(rule);
    if (!rulebook) return false;
    const named = rulebook.outcomes.length > 0 ? rulebook.outcomes.find(({ isDefault }) => isDefault) : undefined;
    const verdict = named?.verdict ?? rulebook.defaultOutcome;
    if (verdict === 'none') return false;
    this.latest = { verdict, stopped: true, outcome: named?.outcome };
    return true;
  }

  private homeOf(rule: RuleId): Rulebook | undefined {
    const { rules, symbols } = this.core.data;
    this.homes ??= new Map();
    if (!this.homes.has(rule)) {
      const home = Object.keys(rules.rulebooks).find((id) => this.rulesOf(Number(id)).includes(rule));
      this.homes.set(rule, symbols.rules[Number(home)]?.rulebook);
    }
    return this.homes.get(rule);
  }

  private trace(rule: RuleId, level: number, verb: string): void {
    const { core } = this;
    if (this.tracingVariable < 0 || (core.variables[this.tracingVariable] as number) < level) return;
    if (core.activities.some(({ activity }) => MID_LINE.has(core.data.symbols.activities[activity]?.name))) return;
    if (rule === this.untraced) return;
    core.out.write(`[Rule "${ruleName(core.data.symbols.rules[rule])}" ${verb}.]\n`);
  }

  /** A rulebook that is given a value, or asked for one, is part of a calculation, and makes no paragraph breaks. */
  readonly intrinsics: Intrinsics = {
    'rule-applies': () => {
      this.core.observer?.ruleApplies(this.current);
      this.trace(this.current, RULE_TRACING.applying, 'applies');
    },
    'decide-rule': (_, [verdict, outcome, value]) => {
      this.latest = { verdict: verdict as Verdict, stopped: true, outcome: outcome as number, value };
    },
    'abide-by': (_, [rule, parameter]) => this.follow(rule as RuleId, parameter, parameter !== undefined).stopped,
    follow: (_, [rule, parameter]) => void this.follow(rule as RuleId, parameter, parameter !== undefined),
    'produced-by': (machine, [, rule, parameter], site) => {
      const { verdict, value } = this.follow(rule as RuleId, parameter, true);
      return verdict !== 'none' && value !== undefined ? value : machine.defaultValue(site.result);
    },
    'rule-succeeded': () => this.latest.verdict === 'success',
    'rule-stopped': () => this.latest.stopped,
    'rule-failed': () => this.latest.verdict === 'failure',
    'rulebook-outcome': () => (this.latest.verdict === 'none' ? -1 : (this.latest.outcome ?? -1)),
    'rulebook-empty': (_, [rulebook]) => this.rulesOf(rulebook as RuleId).length === 0,
    'stopping-rule': () => this.stopper,
  };
}

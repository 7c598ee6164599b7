import { KINDS, type Kind } from '../../../image/kind.js';
import type { RuleCode, RuleTables } from '../../../image/rules.js';
import type { Rule, RuleId } from '../../../image/symbols/declarations.js';
import { matchKind } from '../../language/kinds/index.js';
import { rawText, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { conditionRoutine, not } from '../actions/terms.js';
import type { Checker } from '../checker.js';
import {
  file,
  fileBeside,
  fileInstead,
  precedence,
  unfile,
  type Band,
  type Bookings,
  type Outranks,
} from './filing.js';
import type { Listing, Override, Placement } from './listing.js';
import { SpecificityOrder, type Specificity } from './specificity.js';

/** The rule tables, with what a later layer needs in order to add to them. */
export interface CheckedRules {
  readonly tables: RuleTables;
  readonly bookings: Readonly<Record<RuleId, Bookings>>;
  readonly specificities: Readonly<Record<RuleId, Specificity>>;
  /** The rulebook that each rule was written for, which gives it its basis. */
  readonly homes: Readonly<Record<RuleId, RuleId>>;
}

/** Keeps every rule's code and every rulebook's order. */
export class RuleCatalogue {
  readonly code: Record<RuleId, RuleCode>;
  readonly specificities: Record<RuleId, Specificity>;
  readonly homes: Record<RuleId, RuleId>;
  readonly bookings: Record<RuleId, Bookings>;
  readonly rulebooks: Record<RuleId, readonly RuleId[]>;
  private readonly outranks: Outranks;
  private readonly order: SpecificityOrder;
  private readonly reordered = new Set<RuleId>();

  constructor(
    base: CheckedRules | undefined,
    private readonly checker: Checker,
  ) {
    this.code = { ...base?.tables.code };
    this.specificities = { ...base?.specificities };
    this.homes = { ...base?.homes };
    this.bookings = { ...base?.bookings };
    this.rulebooks = { ...base?.tables.rulebooks };
    const order = (this.order = new SpecificityOrder(checker));
    this.outranks = (rule, other) => order.compare(this.specificities[rule] ?? {}, this.specificities[other] ?? {}) > 0;
  }

  file(rule: RuleId, rulebook: RuleId, band: Band, listed = false): void {
    this.reorder(rulebook, file(this.bookings[rulebook] ?? [], { rule, band, listed }, this.outranks));
  }

  apply({ words, rules, change }: Listing): void {
    for (const rule of rules) {
      if (change.type === 'override') this.override(rule, change);
      else this.place(rule, change, words);
    }
  }

  /** For the rulebooks that this layer has changed. */
  reasons(): RuleTables['reasons'] {
    const { bookings, specificities, order } = this;
    const explain = (list: Bookings): string[] =>
      list
        .slice(1)
        .map((next, i) =>
          precedence(list[i], next, order.advantage(specificities[list[i].rule] ?? {}, specificities[next.rule] ?? {})),
        );
    return Object.fromEntries([...this.reordered].map((rulebook) => [rulebook, explain(bookings[rulebook])]));
  }

  private reorder(rulebook: RuleId, bookings: Bookings): void {
    if (bookings === this.bookings[rulebook]) return;
    this.reordered.add(rulebook);
    this.bookings[rulebook] = bookings;
    this.rulebooks[rulebook] = bookings.map(({ rule }) => rule);
  }

  private place(rule: RuleId, placement: Placement, sentence: Words): void {
    if (placement.type === 'out') {
      const rulebooks =
        placement.rulebook === undefined ? Object.keys(this.bookings).map(Number) : [placement.rulebook];
      for (const rulebook of rulebooks) this.reorder(rulebook, unfile(this.bookings[rulebook] ?? [], rule));
      return;
    }
    const { rules } = this.checker.world;
    const { rulebook } = placement;
    const bookings = this.bookings[rulebook] ?? [];
    if (!this.canServe(rule, rulebook)) {
      refuse(
        ruleProblems.PM_RuleInIncompatibleRulebooks(rules[rule].name, rules[rulebook].name),
        sentence,
        rules[rulebook].place,
      );
    }
    if (placement.type === 'in') {
      const stays = placement.band === 'middle' && bookings.some((booking) => booking.rule === rule);
      if (!stays) this.file(rule, rulebook, placement.band, true);
      return;
    }
    const { type, landmark } = placement;
    if (landmark === rule && type !== 'instead') refuse(ruleProblems.PM_BeforeOrAfterSelf());
    if (!bookings.some((booking) => booking.rule === landmark)) {
      refuse(ruleProblems.PM_PlaceWithMissingRule(rules[landmark].name, rules[rulebook].name));
    }
    if (type === 'instead') this.reorder(rulebook, fileInstead(bookings, rule, landmark));
    else this.reorder(rulebook, fileBeside(bookings, rule, type, landmark, this.outranks));
  }

  private override(rule: RuleId, { replaced, condition, unless }: Override): void {
    const { checker } = this;
    if (replaced !== undefined && !this.canServe(rule, replaced)) {
      refuse(ruleProblems.PM_RulesCantInterchange(checker.world.rules[rule].name, checker.world.rules[replaced].name));
    }
    const when =
      condition &&
      conditionRoutine(condition, checker, (scope) => {
        const test =
          checker.tryCondition(condition, scope) ?? refuse(ruleProblems.PM_BadRuleConstraint(rawText(condition)));
        return unless ? not(test) : test;
      });
    const target = replaced ?? rule;
    const code = this.code[target];
    if (!code) return;
    const overrides = [{ when, substitute: replaced === undefined ? undefined : rule }, ...(code.overrides ?? [])];
    // A substitute may apply to actions that the original does not.
    this.code[target] = {
      routine: code.routine,
      actions: replaced === undefined ? code.actions : undefined,
      overrides,
    };
  }

  private signature(rule: RuleId): Rule | undefined {
    const { rules } = this.checker.world;
    return rules[rule].rulebook ? rules[rule] : rules[this.homes[rule]];
  }

  /** Whether a rule's basis and result suit a rulebook, or the place of another rule. */
  private canServe(rule: RuleId, role: RuleId): boolean {
    const [own, wanted] = [this.signature(rule), this.signature(role)];
    if (!own || !wanted) return true;
    const isBlank = ({ id }: Kind): boolean => id === KINDS.nothing.id || id === KINDS.action.id;
    const agree = (a: Kind, b: Kind): boolean =>
      isBlank(a) || isBlank(b) ? isBlank(a) === isBlank(b) : matchKind(a, b, this.checker.world) !== 'never';
    return agree(own.basis, wanted.basis) && agree(own.produces, wanted.produces);
  }
}

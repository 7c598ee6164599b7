import type { Constant } from '../constant.js';
import type { Kind } from '../kind.js';
import type { Place } from '../place.js';

export type RuleId = number;
export type ActionId = number;
export type ActivityId = number;
export type TableId = number;
export type ColumnId = number;

export type Verdict = 'success' | 'failure' | 'none';

export interface Rulebook {
  readonly defaultOutcome: Verdict;
  readonly defaultDeclared?: boolean;
  /** `outcome` indexes `Symbols.outcomes`. */
  readonly outcomes: readonly { readonly outcome: number; readonly verdict: Verdict; readonly isDefault?: boolean }[];
  /** For the check, carry out or report rulebook of one action. */
  readonly action?: ActionId;
  readonly activity?: ActivityId;
}

/** Rules and rulebooks share one table, since a rulebook can be followed or listed as a rule. */
export interface Rule {
  /** In full: "can't take yourself rule", "every turn rulebook". Empty for a nameless rule. */
  readonly name: string;
  /** As the testing commands print a nameless rule. */
  readonly preamble?: string;
  /** `KINDS.action` for an action-based rulebook. A rule takes its rulebook's, which the check stage finds. */
  readonly basis: Kind;
  readonly produces: Kind;
  readonly rulebook?: Rulebook;
  readonly place?: Place;
}

export interface ActionSlot {
  readonly kind: Kind;
  readonly access: 'visible' | 'touchable' | 'carried';
  /** "nothing or one thing". */
  readonly optional?: boolean;
}

export interface Action {
  /** As declared: "putting it on". */
  readonly name: string;
  readonly slots: readonly ActionSlot[];
  readonly outOfWorld: boolean;
  readonly requiresLight: boolean;
  readonly abbreviable?: boolean;
  readonly pastParticiple?: string;
  readonly check: RuleId;
  readonly carryOut: RuleId;
  readonly report: RuleId;
  readonly place: Place;
}

export interface Activity {
  /** Without "something" or "activity": "printing the name". */
  readonly name: string;
  readonly basis: Kind;
  readonly before: RuleId;
  readonly for: RuleId;
  readonly after: RuleId;
  readonly place: Place;
}

/** A column's name and kind are the same in every table that has it. */
export interface Column {
  readonly name: string;
  readonly kind: Kind;
}

export interface Table {
  /** As it is printed: "Table of Prices". */
  readonly name: string;
  readonly columns: readonly ColumnId[];
  /** With continuations, amendments and blank rows applied. Null is a blank entry. */
  readonly rows: readonly (readonly (Constant | null)[])[];
  readonly place: Place;
}

export interface Extension {
  readonly title: string;
  readonly author: string;
  readonly version?: string;
  readonly file: number;
  /** It asks not to be credited. */
  readonly modest?: boolean;
}

export interface UseOption {
  readonly name: string;
  /** The name in its original case. */
  readonly written: string;
  readonly active: boolean;
  readonly value?: number;
}

/** A `Test name with "…"` sentence. */
export interface TestScript {
  readonly name: string;
  readonly commands: readonly string[];
  /** Instance ids. */
  readonly room?: number;
  readonly holding: readonly number[];
  readonly place: Place;
}

/** As the testing commands print it. */
export function ruleName({ name, preamble }: Rule): string {
  return name || (preamble ?? '');
}

import type { Action, Activity, Column, Extension, Rule, Table, TestScript, UseOption } from './declarations.js';
import type { Equation, Notation } from './quantities.js';
import type { Verb } from './verbs.js';
import type { Instance, KindSymbol, Property, Relation, Variable } from './world.js';

/** Everything with a name at run time, by index. A layer's tables start with those of the layer below. */
export interface Symbols {
  readonly kinds: readonly KindSymbol[];
  readonly instances: readonly Instance[];
  readonly properties: readonly Property[];
  readonly variables: readonly Variable[];
  readonly relations: readonly Relation[];
  readonly verbs: readonly Verb[];
  readonly notations: readonly Notation[];
  readonly equations: readonly Equation[];
  readonly rules: readonly Rule[];
  /** The names of rulebook outcomes. */
  readonly outcomes: readonly string[];
  readonly actions: readonly Action[];
  readonly activities: readonly Activity[];
  readonly columns: readonly Column[];
  readonly tables: readonly Table[];
  readonly useOptions: readonly UseOption[];
  /** Every one included, the parts of the library among them. */
  readonly extensions: readonly Extension[];
  readonly tests: readonly TestScript[];
}

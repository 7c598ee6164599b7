import type { Constant, RoutineId } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { StoryData } from '../../image/story-image.js';

/** Indexes `Routine.locals`. */
export type LocalId = number;

export type Expression = { readonly kind: Kind } & (
  | { readonly type: 'constant'; readonly value: Constant }
  /** The default value of `kind`; also what a kind's name passes to a phrase. */
  | { readonly type: 'default' }
  | { readonly type: 'local'; readonly local: LocalId }
  | { readonly type: 'variable'; readonly variable: number }
  /** `owner.kind` tells an object from an enumerated value. */
  | { readonly type: 'property'; readonly property: number; readonly owner: Expression }
  | { readonly type: 'list'; readonly items: readonly Expression[] }
  /** A phrase with options takes their bit mask as a last argument, here and in `intrinsic`. */
  | { readonly type: 'call'; readonly routine: RoutineId; readonly args: readonly Expression[] }
  /** Calls the first candidate whose every argument passes its test; a run-time problem if none does. */
  | {
      readonly type: 'dispatch';
      /** Each argument is worked out once, into its local, which the tests and calls use. */
      readonly args: readonly { readonly local: LocalId; readonly value: Expression }[];
      readonly candidates: readonly { readonly test?: Condition; readonly call: Expression }[];
    }
  /** With a `setter` it can be assigned to: that intrinsic takes the same arguments and then the value. */
  | {
      readonly type: 'intrinsic';
      readonly name: string;
      readonly setter?: string;
      readonly args: readonly Expression[];
    }
  /**
   * A routine as a value, with copies of some locals: a text with substitutions (no parameters; it says itself), a
   * description (one parameter; gives a truth state) or a phrase.
   */
  | { readonly type: 'closure'; readonly routine: RoutineId; readonly captures: readonly LocalId[] }
  /** The list of the values of the local's kind that meet the condition, in the order that `repeat-matches` visits. */
  | { readonly type: 'matches'; readonly local: LocalId; readonly condition: Condition }
  /**
   * The present text of a response, as a closure over these locals; outside its rule there are none, and they take
   * their default values. Assigning any text to it replaces the wording.
   */
  | { readonly type: 'response'; readonly response: number; readonly captures: readonly LocalId[] }
  /** Changes the representation (number to real; snippet or response to text), or checks that an object is of `kind`. */
  | { readonly type: 'cast'; readonly value: Expression }
  | { readonly type: 'truth'; readonly condition: Condition }
);

export type Quantifier =
  | { readonly type: 'some' | 'all' | 'none' | 'not-all' }
  /** Of the domain: most is over half, almost all is 80% or more, almost none is under 20%. */
  | { readonly type: 'most' | 'almost-all' | 'almost-none' | 'under-half' }
  | { readonly type: 'at-least' | 'at-most' | 'exactly' | 'all-but'; readonly count: number };

/** The one logic form, for tests, `now` and descriptions. */
export type Condition =
  /** An empty `and` is true. */
  | { readonly type: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly type: 'not'; readonly operand: Condition }
  /** A truth state: a deciding phrase, a defined adjective's routine, or an either/or property (which `now` sets). */
  | { readonly type: 'test'; readonly value: Expression }
  | { readonly type: 'is-kind'; readonly value: Expression; readonly kind: Kind }
  /** `now` assigns to the left of `==`. Texts and lists compare by content. */
  | {
      readonly type: 'compare';
      readonly operator: '==' | '<' | '>' | '<=' | '>=';
      readonly left: Expression;
      readonly right: Expression;
    }
  /** `relation` is a constant, or any value of a relation kind. */
  | { readonly type: 'related'; readonly relation: Expression; readonly left: Expression; readonly right: Expression }
  /** `local` runs through the values of its kind that satisfy `domain`; the quantifier counts those that meet `body`. */
  | {
      readonly type: 'quantified';
      readonly quantifier: Quantifier;
      readonly local: LocalId;
      readonly domain: Condition;
      readonly body: Condition;
    }
  /** Sets a local, and is true: "(called the prize)". */
  | { readonly type: 'bind'; readonly local: LocalId; readonly value: Expression }
  /** About the past. `routine` takes nothing and tests the condition in the present; the VM watches it. */
  | {
      readonly type: 'history';
      readonly routine: RoutineId;
      /** An action is sampled as each one begins; a state, at the end of each turn and whenever it is asked about. */
      readonly about: 'state' | 'action';
      readonly tense: 'present' | 'past' | 'perfect' | 'past-perfect';
      readonly count?: {
        readonly unit: 'times' | 'turns';
        readonly least: number;
        readonly most?: number;
      };
    };

export type Alternation =
  | 'cycling'
  | 'stopping'
  | 'at random'
  | 'purely at random'
  | 'then at random'
  | 'then purely at random'
  | 'sticky random'
  | 'in random order'
  | 'as decreasingly likely outcomes';

export type SayTerm =
  /** Ready to print: quotes are converted, and any implied line break is in `text`. */
  | { readonly type: 'text'; readonly text: string }
  /** Printed as its kind is. */
  | { readonly type: 'value'; readonly value: Expression }
  /** A say phrase. */
  | { readonly type: 'do'; readonly value: Expression }
  | {
      readonly type: 'if';
      readonly condition: Condition;
      readonly then: readonly SayTerm[];
      readonly otherwise: readonly SayTerm[];
    }
  | { readonly type: 'one-of'; readonly mode: Alternation; readonly options: readonly (readonly SayTerm[])[] };

export type Block = readonly Statement[];

export type Statement = { readonly place: Place } & (
  | { readonly type: 'do'; readonly value: Expression }
  /** The target is a local, variable, property, response, or intrinsic with a setter. Lists are copied. */
  | { readonly type: 'assign'; readonly target: Expression; readonly value: Expression }
  | { readonly type: 'now'; readonly condition: Condition }
  | { readonly type: 'say'; readonly terms: readonly SayTerm[] }
  | { readonly type: 'if'; readonly condition: Condition; readonly then: Block; readonly otherwise: Block }
  | { readonly type: 'while'; readonly condition: Condition; readonly body: Block }
  | {
      readonly type: 'repeat-range';
      readonly local: LocalId;
      readonly from: Expression;
      readonly to: Expression;
      readonly body: Block;
    }
  /** Over the values of the local's kind that meet the condition. */
  | { readonly type: 'repeat-matches'; readonly local: LocalId; readonly condition: Condition; readonly body: Block }
  | { readonly type: 'repeat-list'; readonly local: LocalId; readonly list: Expression; readonly body: Block }
  /** Chooses each row that is not blank in turn, and afterwards the row chosen before. */
  | {
      readonly type: 'repeat-rows';
      readonly table: Expression;
      readonly column?: Expression;
      readonly reverse: boolean;
      readonly body: Block;
    }
  | { readonly type: 'next' | 'break' }
  | { readonly type: 'return'; readonly value?: Expression }
  /** Opens a rule: unless the condition holds, the rule does not apply. */
  | { readonly type: 'guard'; readonly condition: Condition }
  /**
   * Leaves a rule. `stop` is "instead" and "stop the action"; `none` makes no decision; `default` is what reaching the
   * end does, and gives the rulebook's default outcome. `outcome` indexes `Symbols.outcomes`.
   */
  | {
      readonly type: 'end-rule';
      readonly verdict: 'success' | 'failure' | 'none' | 'stop' | 'default';
      readonly outcome?: number;
      readonly result?: Expression;
    }
  /** Follows a rule, and ends this one in the same way if that one decides. */
  | { readonly type: 'abide'; readonly rule: Expression; readonly parameter?: Expression; readonly anonymous: boolean }
);

export interface Routine {
  /** For traces and run-time problems. */
  readonly name: string;
  readonly role: 'rule' | 'phrase' | 'text' | 'other';
  /** The parameters come first, then what a closure captures, then the rest. */
  readonly locals: readonly { readonly name: string; readonly kind: Kind }[];
  readonly parameters: number;
  readonly captures: number;
  readonly result: Kind;
  readonly body: Block;
  readonly place: Place;
}

/** What the lower stage reads of the check stage's output. */
export interface CheckedProgram {
  readonly data: StoryData;
  /** This layer's routines, numbered from `firstRoutine`. */
  readonly firstRoutine: RoutineId;
  readonly routines: readonly Routine[];
}

import type { Constant, RoutineId } from '../image/constant.js';
import type { Kind, KindId } from '../image/kind.js';
import type { StoryData } from '../image/story-image.js';
import type { Verdict } from '../image/symbols/declarations.js';
import type { InstanceId, PropertyId } from '../image/symbols/world.js';
import type { Closure, StoredAction, Value } from './value.js';

/** The kinds at one use of an intrinsic. */
export interface CallSite {
  readonly args: readonly Kind[];
  readonly result: Kind;
}

/** The library's way into the VM. A boolean becomes a truth state. */
export type Intrinsic = (machine: Machine, args: Value[], site: CallSite) => Value | boolean | void;
export type Intrinsics = Readonly<Record<string, Intrinsic>>;

export interface IntrinsicRelation {
  test(machine: Machine, left: Value, right: Value): boolean;
  /** For `now`. */
  set?(machine: Machine, left: Value, right: Value, truth: boolean): void;
}

/** One module's state. It is plain data, made on first use, and saved and restored with the rest unless `lasting`. */
export interface Slot<T> {
  readonly name: string;
  /** It survives undo, as a running test script must. */
  readonly lasting?: boolean;
  /** It is worked out from the image alone, and so is never saved. */
  readonly derived?: boolean;
  create(machine: Machine): T;
}

/** The ids of symbols that the library defines, by lower-case name; -1 where there is none, as in Basic Inform. */
export interface LibraryNames {
  kind(name: string): KindId;
  instance(name: string): InstanceId;
  property(name: string): PropertyId;
  variable(name: string): number;
  rule(name: string): number;
  action(name: string): number;
  activity(name: string): number;
  relation(name: string): number;
  useOption(name: string): number;
}

/** The main window, and the state machine for paragraph breaks. */
export interface Printer {
  write(text: string): void;
  /** Gives what the work prints, in place of showing it. */
  divert(work: () => void): string;
  /** Runs the work with the break state saved and cleared, and gives what it printed. */
  capture(work: () => void): string;
  /** Runs the work with no break owed, ends the paragraph if it printed one, and goes back to how things stood. */
  apart<T>(work: () => T): T;
  owed: boolean;
  completed: boolean;
  promptSkip: boolean;
  noPromptSkip: boolean;
  noRulebookBreaks: boolean;
  contentExpected: boolean;
  divide(): void;
  /** What comes before a substitution. */
  beforeContent(): void;
  clearBreaks(): void;
  /** The break that comes before a prompt. */
  beforePrompt(): void;
}

export interface ObjectTree {
  parent(object: InstanceId): InstanceId;
  /** The first thing held, and the next after one. Parts are not among them. */
  child(object: InstanceId): InstanceId;
  sibling(object: InstanceId): InstanceId;
  children(object: InstanceId): InstanceId[];
  parts(object: InstanceId): InstanceId[];
  attachment(object: InstanceId): 'held' | 'part' | 'worn';
  /** Makes it the first child or part of `to`, or takes it out of the tree if `to` is 0. */
  move(object: InstanceId, to: InstanceId, attachment?: 'held' | 'part' | 'worn'): void;
}

export interface RuleResult {
  readonly verdict: Verdict;
  /** A rule decided or stopped, so the rulebook went no further. */
  readonly stopped: boolean;
  readonly outcome?: number;
  readonly value?: Value;
}

/** The action being processed, or between actions the last one that a command began. */
export interface ActionState {
  /** As it was tried. Rules may since have changed `noun` and the like; `currentAction` sees that. */
  readonly tried: StoredAction;
  readonly silently: boolean;
  readonly fromCommand: boolean;
  /** How many actions are under way. */
  readonly depth: number;
}

/** What intrinsics may use. */
export interface Machine {
  readonly data: StoryData;
  readonly names: LibraryNames;
  readonly out: Printer;
  readonly tree: ObjectTree;
  /** By variable id. */
  readonly variables: Value[];
  /** The table row chosen in the routine that is calling the intrinsic; row 0 is none. */
  readonly frame: { table: number; row: number };
  slot<T>(slot: Slot<T>): T;

  /** A library variable, by name. */
  get(variable: string): Value;
  set(variable: string, value: Value): void;
  optionActive(name: string): boolean;

  /** The instance that an object or enumerated value stands for, which is what owns properties. */
  instanceOf(value: number, kind: Kind): InstanceId;
  provides(owner: InstanceId, property: PropertyId): boolean;
  /** The default value if the owner does not provide it. */
  property(owner: InstanceId, property: PropertyId): Value;
  setProperty(owner: InstanceId, property: PropertyId, value: Value): void;
  /** Whether it has the library's either/or property of that name, or opposite name. */
  has(owner: InstanceId, eitherOr: string): boolean;
  /** Whether it is of the library's kind of that name. */
  isA(object: InstanceId, kind: string): boolean;
  isObjectKind(kind: Kind): boolean;
  isKind(object: InstanceId, kind: KindId): boolean;
  /** In loop order, for a kind with finitely many values. */
  valuesOf(kind: Kind): readonly number[];
  related(relation: Value, left: Value, right: Value): boolean;
  relate(relation: Value, left: Value, right: Value, truth: boolean): void;

  /** A fresh value. */
  evaluate(constant: Constant): Value;
  defaultValue(kind: Kind): Value;
  copy<T extends Value>(value: T): T;
  /** Negative, zero or positive. Texts are expanded. */
  compare(left: Value, right: Value, kind: Kind): number;
  /** Wraps a whole number to the VM's 16 or 32 bits. */
  wrap(value: number): number;
  /** From 1 to `range`. */
  random(range: number): number;
  seed(seed: number): void;

  call(routine: RoutineId | Closure, args?: Value[]): Value;
  say(value: Value, kind: Kind): void;
  /** A text's characters, with its substitutions made. */
  text(value: Value): string;
  /** The present text of a response. */
  responseText(response: number): Closure;
  sayResponse(rule: string, letter: string): void;

  /** Follows a rule or rulebook. */
  follow(rule: number, parameter?: Value, options?: { readonly noBreaks?: boolean }): RuleResult;
  /** `fallback` runs if no "for" rule handles it. Gives whether one did. */
  carryOut(activity: number, parameter?: Value, fallback?: () => void): boolean;
  beginActivity(activity: number, parameter?: Value): void;
  /** Runs the "for" rules, and gives whether one handled it. */
  handleActivity(activity: number, parameter?: Value): boolean;
  /** Gives whether an "after" rule stopped. */
  endActivity(activity: number, parameter?: Value): boolean;
  /** The activities going on, outermost first. */
  readonly activities: readonly { readonly activity: number; readonly parameter: Value }[];
  readonly action: ActionState;
  currentAction(): StoredAction;
  /** Runs the work as if this were the current action. */
  supposing<T>(action: StoredAction, work: () => T): T;
  /** Sets the action's variables, follows the action-processing rules, restores, and gives whether it succeeded. */
  tryAction(action: StoredAction, options?: { readonly silently?: boolean; readonly fromCommand?: boolean }): boolean;

  /**
   * The next line of a running test or of the script, echoed. When there is none, play ends and this never returns.
   * `command` is for a turn's first read, and promises that the caller holds no state but what is in slots.
   * `any-key` takes the script's next line only if it is blank, so that a pause never swallows a command.
   */
  readLine(purpose?: 'command' | 'any-key'): string;
  /** Queues lines to be read before the script, as the TEST command does. */
  queueLines(lines: readonly string[]): void;
  /** Everything but the call stack, the output and lasting slots. After `restore`, fetch slots afresh. */
  save(): unknown;
  restore(state: unknown): void;
  /** Prints a run-time problem, with the running rule and its line. Play goes on. */
  problem(code: string, message: string): void;
  /** The same for misuse of a list or table, which Inform reports every time and with no blank line first. */
  misuse(code: string, message: string): void;
  /** Ends play if a list or text of this size is over the memory budget. */
  reserve(size: number): void;
  quit(): never;
}

import type { Constant, RoutineId } from '../image/constant.js';
import { KINDS, type Kind, type KindId } from '../image/kind.js';
import { isLibraryFile, type StoryData } from '../image/story-image.js';
import type { InstanceId, PropertyId } from '../image/symbols/world.js';
import type { Core, Observer } from './core.js';
import { Interpreter, type Frame } from './execution/interpreter.js';
import type { Program } from './execution/program.js';
import { Exhausted, Halt, LARGEST_VALUE } from './execution/stops.js';
import { INTRINSIC_TABLES } from './intrinsics.js';
import type { Console } from './io/console.js';
import type { ActionState, Intrinsic, Intrinsics, Machine, Printer, RuleResult, Slot } from './machine.js';
import { Relations } from './relations/relations.js';
import { Actions } from './rules/actions.js';
import { Activities } from './rules/activities.js';
import { History } from './rules/history.js';
import { Responses } from './rules/responses.js';
import { Rulebooks } from './rules/rulebooks.js';
import { clone } from './state/clone.js';
import { setInitialValues } from './state/initial.js';
import { KindTable } from './state/kinds.js';
import { libraryNames, type Names } from './state/names.js';
import { Properties, type SavedProperties } from './state/properties.js';
import { draw, RANDOMNESS, seeded } from './state/random.js';
import { Slots, type SavedSlots } from './state/slots.js';
import { Tree } from './state/tree.js';
import type { Closure, StoredAction, Value } from './value.js';
import { compareValues } from './values/compare.js';
import { sayValue } from './values/say.js';
import { copyValue, defaultValue } from './values/storage.js';
import { redrawStatusLine } from './world/story.js';

export interface SavedState {
  readonly variables: readonly Value[];
  readonly properties: SavedProperties;
  readonly tree: Int32Array;
  readonly slots: SavedSlots;
  readonly withLasting: boolean;
  readonly action: ActionState;
}

export interface Surroundings {
  readonly console: Console;
  readonly steps: number;
  readonly observer?: Observer;
  /** Called when a turn's command is about to be read, which is when play can be saved or resumed. */
  beforeCommand?(engine: Engine): void;
}

/** One run of a story, from its start until it ends or restarts. It joins the VM's parts into a `Machine`. */
export class Engine implements Core {
  readonly names: Names;
  readonly kinds: KindTable;
  readonly out: Printer;
  readonly tree: Tree;
  readonly variables: Value[];
  readonly properties: Properties;
  readonly observer: Observer | undefined;
  readonly interpreter: Interpreter;
  private readonly slots = new Slots(this);
  private readonly relations: Relations;
  private readonly rulebooks: Rulebooks;
  private readonly activityStack: Activities;
  private readonly actions: Actions;
  private readonly responses: Responses;
  private readonly intrinsics: readonly Intrinsics[];
  private readonly spareBits: number;
  private hasShownProblem = false;

  constructor(
    readonly data: StoryData,
    private readonly program: Program,
    private readonly surroundings: Surroundings,
  ) {
    const { symbols } = data;
    this.names = libraryNames(symbols);
    this.kinds = new KindTable(data);
    this.out = surroundings.console.window;
    this.observer = surroundings.observer;
    this.spareBits = data.vm === 'z-machine' ? 16 : 0;
    this.tree = new Tree(data.initial, symbols.instances.length);
    this.variables = symbols.variables.map((): Value => '');
    this.properties = new Properties(symbols, (owner, property) => {
      if (!symbols.properties[property].eitherOr) this.lacksProperty(owner, property);
      return this.property(owner, property);
    });
    this.interpreter = new Interpreter(this, program, surroundings.steps);
    this.relations = new Relations(this);
    this.rulebooks = new Rulebooks(this);
    this.activityStack = new Activities(this, this.rulebooks);
    this.responses = new Responses(this, this.activityStack);
    const history = new History(
      this,
      program.segments.flatMap(({ monitors }) => monitors),
    );
    this.actions = new Actions(this, this.rulebooks, history);
    const parts = [this.rulebooks, this.activityStack, this.responses, this.actions, history];
    this.intrinsics = [...parts.map((part) => part.intrinsics), ...INTRINSIC_TABLES];
  }

  run(): void {
    setInitialValues(this);
    this.relations.addInitialPairs();
    this.observer?.playBegins();
    const { main } = this.data.linkage;
    if (main !== undefined) this.call(main);
  }

  get frame(): Frame {
    return this.interpreter.frame;
  }

  get activities(): Machine['activities'] {
    return this.activityStack.running;
  }

  get action(): ActionState {
    return this.actions.state;
  }

  intrinsic(name: string): Intrinsic {
    const table = this.intrinsics.find((each) => Object.hasOwn(each, name));
    if (!table) throw new Error(`The VM has no intrinsic "${name}".`);
    return table[name];
  }

  slot<T>(slot: Slot<T>): T {
    return this.slots.get(slot);
  }

  get(variable: string): Value {
    return this.variables[this.names.variable(variable)] ?? 0;
  }

  set(variable: string, value: Value): void {
    const id = this.names.variable(variable);
    if (id >= 0) this.variables[id] = value;
  }

  optionActive(name: string): boolean {
    return this.data.symbols.useOptions[this.names.useOption(name)]?.active ?? false;
  }

  instanceOf(value: number, kind: Kind): InstanceId {
    return this.kinds.instanceOf(value, kind.id);
  }

  provides(owner: InstanceId, property: PropertyId): boolean {
    return property >= 0 && this.properties.find(owner, property) !== undefined;
  }

  property(owner: InstanceId, property: PropertyId): Value {
    if (property < 0) return 0;
    const value = this.properties.find(owner, property);
    if (value !== undefined) return value;
    const { kind } = this.data.symbols.properties[property];
    return this.kinds.isObjectKind(kind.id) ? 0 : this.defaultValue(kind);
  }

  setProperty(owner: InstanceId, property: PropertyId, value: Value): void {
    if (this.provides(owner, property)) this.properties.write(owner, property, value);
  }

  assignProperty(owner: InstanceId, property: PropertyId, value: Value): void {
    if (this.provides(owner, property)) this.properties.write(owner, property, value);
    else this.lacksProperty(owner, property);
  }

  private lacksProperty(owner: InstanceId, property: PropertyId): void {
    const { instances, properties } = this.data.symbols;
    const name = instances[owner]?.name || 'nothing';
    this.problem('ObjectLacksProperty', `'${name}' does not have the property '${properties[property].name}'.`);
  }

  has(owner: InstanceId, eitherOr: string): boolean {
    const property = this.names.property(eitherOr);
    if (property >= 0) return this.properties.find(owner, property) === 1;
    const opposite = this.names.opposite(eitherOr);
    return opposite >= 0 && this.properties.find(owner, opposite) !== 1;
  }

  isA(object: InstanceId, kind: string): boolean {
    return this.kinds.isKind(object, this.names.kind(kind));
  }

  isObjectKind(kind: Kind): boolean {
    return this.kinds.isObjectKind(kind.id);
  }

  isKind(object: InstanceId, kind: KindId): boolean {
    return this.kinds.isKind(object, kind);
  }

  valuesOf(kind: Kind): readonly number[] {
    return this.kinds.valuesOf(kind.id);
  }

  related(relation: Value, left: Value, right: Value): boolean {
    return this.relations.test(relation, left, right);
  }

  relate(relation: Value, left: Value, right: Value, truth: boolean): void {
    this.relations.change(relation, left, right, truth);
  }

  evaluate(constant: Constant): Value {
    if (typeof constant !== 'object') return constant;
    if ('pending' in constant) return this.call(this.data.linkage.pendingValues[constant.pending]);
    return constant.map((entry) => this.evaluate(entry));
  }

  defaultValue(kind: Kind): Value {
    return defaultValue(this, kind);
  }

  copy<T extends Value>(value: T): T {
    return copyValue(value) as T;
  }

  compare(left: Value, right: Value, kind: Kind): number {
    return compareValues(this, left, right, kind);
  }

  wrap(value: number): number {
    return (value << this.spareBits) >> this.spareBits;
  }

  random(range: number): number {
    return range > 0 ? draw(this.slot(RANDOMNESS).generator, range) : 0;
  }

  /** Seed 0 asks for unpredictable numbers, but a case must play the same every time. */
  seed(seed: number): void {
    if (seed !== 0) this.slot(RANDOMNESS).generator = seeded(this.data.vm, seed);
  }

  call(routine: RoutineId | Closure, args?: Value[]): Value {
    if (typeof routine !== 'number') return this.interpreter.callClosure(routine, args);
    return routine < 0 ? 0 : this.interpreter.call(routine, args);
  }

  routineName(routine: RoutineId): string {
    return this.program.routine(routine).header.name;
  }

  callWith(routine: RoutineId, argument: Value): Value {
    return this.interpreter.callWith(routine, argument);
  }

  say(value: Value, kind: Kind): void {
    if (typeof value !== 'object' || !('routine' in value)) return sayValue(this, value, kind);
    if (value.response !== undefined) return this.responses.issue(value);
    if (kind.id === KINDS.phrase.id) return this.out.write(this.routineName(value.routine));
    if (value.self === undefined) return void this.call(value);
    const outer = this.get('item described');
    this.set('item described', value.self);
    this.call(value);
    this.set('item described', outer);
  }

  text(value: Value): string {
    return typeof value === 'string' ? value : this.out.capture(() => this.say(value, KINDS.text));
  }

  responseText(response: number): Closure {
    return this.responses.textOf(response);
  }

  sayResponse(rule: string, letter: string): void {
    this.responses.sayLettered(rule, letter);
  }

  follow(rule: number, parameter?: Value, options?: { readonly noBreaks?: boolean }): RuleResult {
    return this.rulebooks.follow(rule, parameter, options?.noBreaks);
  }

  carryOut(activity: number, parameter?: Value, fallback?: () => void): boolean {
    return this.activityStack.carryOut(activity, parameter, fallback);
  }

  beginActivity(activity: number, parameter?: Value): void {
    this.activityStack.begin(activity, parameter);
  }

  handleActivity(activity: number, parameter?: Value): boolean {
    return this.activityStack.handle(activity, parameter);
  }

  endActivity(activity: number, parameter?: Value): boolean {
    return this.activityStack.end(activity, parameter);
  }

  supposing<T>(action: StoredAction, work: () => T): T {
    return this.actions.supposing(action, work);
  }

  currentAction(): StoredAction {
    return this.actions.current();
  }

  tryAction(action: StoredAction, options?: { readonly silently?: boolean; readonly fromCommand?: boolean }): boolean {
    return this.actions.attempt(action, options?.silently ?? false, options?.fromCommand ?? false);
  }

  readLine(purpose?: 'command' | 'any-key'): string {
    const { console } = this.surroundings;
    if (purpose === 'command') this.surroundings.beforeCommand?.(this);
    if (purpose === 'any-key') return console.awaitKey();
    this.hasShownProblem = false;
    if (!console.isRunningAway) this.interpreter.steps = this.surroundings.steps;
    // Of Inform's two test interpreters only Frotz has a status line, and drawing it runs the story's rules.
    if (console.awaitsScript && this.data.vm === 'z-machine') redrawStatusLine(this);
    return console.readLine();
  }

  queueLines(lines: readonly string[]): void {
    this.surroundings.console.queueLines(lines);
  }

  save(withLasting = false): SavedState {
    return {
      variables: clone(this.variables),
      properties: this.properties.save(),
      tree: this.tree.save(),
      slots: this.slots.save(withLasting),
      withLasting,
      action: this.actions.state,
    };
  }

  restore(state: unknown): void {
    const saved = state as SavedState;
    saved.variables.forEach((value, id) => (this.variables[id] = clone(value)));
    this.properties.restore(saved.properties);
    this.tree.restore(saved.tree);
    this.slots.restore(saved.slots, saved.withLasting);
    this.actions.state = { ...saved.action, depth: this.action.depth };
  }

  /** As in Inform, only the first after each line of input is shown. */
  problem(code: string, message: string): void {
    if (this.hasShownProblem) return;
    this.hasShownProblem = true;
    this.out.write('\n');
    this.misuse(code, message);
  }

  misuse(code: string, message: string): void {
    this.out.write(`*** Run-time problem ${code}: ${this.whereabouts()}\n*** ${message}\n`);
  }

  /** The running rule or phrase and its line: the story's own, if any of those is under way. */
  whereabouts(): string {
    const { files } = this.data;
    const callers = [...this.interpreter.callers()];
    const own = callers.filter(({ file }) => !isLibraryFile(files[file]));
    const [innermost, ...outer] = own.length > 0 ? own : callers;
    if (!innermost) return 'as play starts';
    const { name } = [innermost, ...outer].find(({ role }) => role === 'rule' || role === 'phrase') ?? innermost;
    // A transcript must not depend on the folder that an extension is in.
    return `in '${name}' (${files[innermost.file].split(/[\\/]/).at(-1)}, line ${innermost.line})`;
  }

  reserve(size: number): void {
    if (size > LARGEST_VALUE) throw new Exhausted('memory');
  }

  quit(): never {
    throw new Halt('quit');
  }
}

import { isLibraryFile } from '../../image/story-image.js';
import { ruleName, type RuleId } from '../../image/symbols/declarations.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Observer } from '../core.js';
import type { Engine } from '../engine.js';
import type { Program, SourceLine } from '../execution/program.js';
import type { StoredAction } from '../value.js';
import type { Coverage, Origin, TracedAction, TracedTurn } from './records.js';
import { changesBetween, describeAction, describeFacts, factsOf, type Facts } from './world-state.js';

function newTurn(command?: string): TracedTurn {
  return { command, actions: [], rules: [], texts: [], changes: [] };
}

/** Counts what runs, for coverage, and if asked keeps a trace of each turn. */
export class Recorder implements Observer {
  private engine!: Engine;
  private ruleCounts: number[] | undefined;
  private readonly rooms = new Set<InstanceId>();
  private readonly turns = [newTurn()];
  private readonly actions: TracedAction[] = [];
  /** The world as the present turn began. */
  private facts: Facts | undefined;

  constructor(private readonly tracing: boolean) {}

  watch(engine: Engine): void {
    this.engine = engine;
    this.ruleCounts ??= engine.data.symbols.rules.map(() => 0);
    this.actions.length = 0;
  }

  playBegins(): void {
    if (this.tracing) this.facts ??= factsOf(this.engine);
  }

  ruleApplies(rule: RuleId): void {
    const { engine, ruleCounts } = this;
    if (ruleCounts) ruleCounts[rule]++;
    this.rooms.add(engine.get('location') as InstanceId);
    if (!this.tracing) return;
    const symbol = engine.data.symbols.rules[rule];
    const origin = symbol.place && this.originOf(symbol.place);
    this.turn.rules.push({ name: ruleName(symbol), origin, library: !origin || isLibraryFile(origin.file) });
  }

  actionBegins(action: StoredAction): void {
    if (!this.tracing) return;
    const traced = { action: describeAction(this.engine, action), depth: this.actions.length, succeeded: false };
    this.actions.push(traced);
    this.turn.actions.push(traced);
  }

  actionEnds(succeeded: boolean): void {
    const traced = this.actions.pop();
    if (traced) traced.succeeded = succeeded;
  }

  printed(text: string): void {
    if (!this.tracing || text === '') return;
    const callers = [...this.engine.interpreter.callers()];
    const origins = callers.map((caller) => this.originOf(caller));
    const storyOrigin = origins.find(({ file }) => !isLibraryFile(file));
    this.turn.texts.push({ text, origin: origins[0], storyOrigin, rule: callers.find(({ role }) => role === 'rule')?.name });
  }

  turnBegins(command: string): void {
    if (!this.tracing) return;
    this.facts = this.noteChanges();
    this.turns.push(newTurn(command));
  }

  trace(): readonly TracedTurn[] {
    if (!this.tracing) return [];
    this.noteChanges();
    return this.turns;
  }

  state(): string {
    return describeFacts(factsOf(this.engine));
  }

  coverage(program: Program): Coverage {
    const rooms = [...this.rooms].filter((room) => room !== NOTHING);
    return { routines: program.callCounts(), rules: this.ruleCounts ?? [], rooms };
  }

  private get turn(): TracedTurn {
    return this.turns[this.turns.length - 1];
  }

  private noteChanges(): Facts {
    const facts = factsOf(this.engine);
    this.turn.changes = changesBetween(this.facts ?? facts, facts);
    return facts;
  }

  private originOf({ file, line }: SourceLine): Origin {
    return { file: this.engine.data.files[file], line };
  }
}

import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import type { Judgement } from '../result.js';
import type { Outcome } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile } from '../toolchain.js';
import { changedFiles } from './changed-files.js';
import { type Bench, fileKey, trialOf } from './laboratory.js';
import type { Result, Unit } from './search.js';
import type { State } from './states.js';
import type { Side, Trial } from './trial.js';

export const INPUTS = ['case', 'extension', 'stdlib'] as const;

export interface ExperimentRecord {
  /** The parts that came from the good state. */
  readonly good: readonly string[];
  readonly result: Result;
}

const contents = (files: readonly InputFile[]): string[] =>
  files.map((file) => `${fileKey(file)}\0${file.text}`).sort();

/** What kind of failure an outcome is, where that is more than a wrong transcript. */
function endingOf(outcome: Outcome): string {
  if (outcome.kind === 'crashed') return `crashed in ${outcome.stage}`;
  return outcome.kind === 'timed-out' ? 'exhausted' : outcome.kind;
}

/** The experiments on one case, between a good state and the present. */
export class Investigation {
  readonly log: ExperimentRecord[] = [];
  /** The case whose ideal decides whether an experiment passes. */
  standard: Case;
  private readonly outcomes = new Map<string, Promise<Outcome>>();

  constructor(
    private readonly suite: Suite,
    readonly bench: Bench,
    readonly states: Readonly<Record<Side, State>>,
    private readonly failure: Outcome,
  ) {
    this.standard = states.bad.item;
  }

  get stageNames(): string[] {
    return this.bench.toolchains.bad.stages.map((stage) => stage.name);
  }

  get everything(): string[] {
    return [...INPUTS, ...this.stageNames];
  }

  judge(outcome: Outcome, item = this.standard): Judgement {
    return judge(item, outcome, this.suite.normalisers);
  }

  trial(good: readonly string[]): Promise<Trial> {
    return trialOf(this.bench, this.states, good);
  }

  async passes(trial: Trial): Promise<boolean> {
    return this.judge((await this.bench.run(trial)).outcome).verdict === 'passed';
  }

  outcome(good: readonly string[]): Promise<Outcome> {
    const key = [...good].sort().join();
    const run = async (): Promise<Outcome> => (await this.bench.run(await this.trial(good))).outcome;
    const outcome = this.outcomes.get(key) ?? (good.length === 0 ? Promise.resolve(this.failure) : run());
    this.outcomes.set(key, outcome);
    return outcome;
  }

  /** The parts that differ between the states, in the order that they act. */
  async units(): Promise<Unit[]> {
    const { good, bad } = this.bench.toolchains;
    const [before, after] = [await this.trial(this.everything), await this.trial([])];
    const of = (trial: Trial, role: string): string[] => contents(trial.files.filter((file) => file.role === role));
    const differs = {
      case: !isDeepStrictEqual({ ...before, files: [], goodStages: [] }, { ...after, files: [], goodStages: [] }),
      extension: !isDeepStrictEqual(of(before, 'extension'), of(after, 'extension')),
      stdlib: !isDeepStrictEqual(of(await this.trial(['stdlib']), 'stdlib'), of(after, 'stdlib')),
    };
    const units: Unit[] = INPUTS.filter((input) => differs[input]).map((name) => ({ names: [name], suspect: true }));
    if (good.build === bad.build) return units;
    for (const [i, { name, sources = [] }] of bad.stages.entries()) {
      const unit = { names: [name], suspect: changedFiles(good, bad, sources).length > 0 };
      const previous = i > 0 && good.stages[i - 1].format !== bad.stages[i - 1].format ? units.pop() : undefined;
      units.push(previous ? { names: [...previous.names, name], suspect: previous.suspect || unit.suspect } : unit);
    }
    return units;
  }

  /** One step of the search, which is kept as evidence. */
  async experiment(good: readonly string[]): Promise<Result> {
    const outcome = await this.outcome(good);
    const { verdict } = this.judge(outcome);
    const ranToEnd = outcome.kind === (this.standard.expects.kind === 'problems' ? 'refused' : 'played');
    const familiar = ranToEnd || endingOf(outcome) === endingOf(this.failure);
    const result = verdict === 'passed' ? 'passes' : familiar ? 'fails' : 'broken';
    const parts = this.everything.filter((part) => good.includes(part));
    if (!this.log.some((record) => record.good.join() === parts.join())) this.log.push({ good: parts, result });
    return result;
  }
}

import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { UsageError } from '../errors.js';
import type { Judgement } from '../result.js';
import type { Execution } from '../run/protocol.js';
import type { Suite } from '../suite.js';
import { INPUTS, Investigation } from './investigation.js';
import { Laboratory, trialOf } from './laboratory.js';
import { type Builds, type State, States } from './states.js';

export interface BaselineOptions {
  readonly builds: Builds;
  /** A git revision or a folder. Without it, the last state in which the case passed is looked for. */
  readonly good?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

/** Finds the good state that a failing case is compared with. Close it when done. */
export class Baselines {
  readonly states: States;
  private readonly laboratory: Laboratory;

  constructor(
    private readonly suite: Suite,
    private readonly options: BaselineOptions,
  ) {
    this.states = new States(suite, options.builds);
    this.laboratory = new Laboratory(suite, options.signal);
  }

  /** Runs the case as it stands. The worker is that of the named good build, if any, which saves starting two. */
  async runPresent(item: Case): Promise<Execution> {
    const { good } = this.options;
    const present = await this.states.present(item);
    const bench = await this.laboratory.benchFor(
      (good === undefined ? present : await this.states.named(good, item)).toolchain,
    );
    return bench.run(await trialOf(bench, { good: present, bad: present }, []));
  }

  /** An investigation whose good state passes, against its own ideal or the present one. */
  async find(item: Case, failure: Execution, { history = true } = {}): Promise<Investigation | undefined> {
    const { good, onProgress, signal } = this.options;
    if (good !== undefined) {
      const { investigation, verdict } = await this.check(await this.states.named(good, item), item, failure);
      if (verdict.verdict === 'passed') return investigation;
      throw new UsageError(`${item.name} does not pass in ${good} either. ${verdict.message}`);
    }
    for await (const make of this.states.candidates(item, history)) {
      try {
        const state = await make();
        const { investigation, verdict } = await this.check(state, item, failure);
        if (verdict.verdict === 'passed') return investigation;
        onProgress?.(`It does not pass in ${state.label}.`);
      } catch (error) {
        if (!(error instanceof UsageError) || signal?.aborted) throw error;
        onProgress?.(`An earlier state cannot be used. ${error.message.split('\n')[0]}`);
      }
    }
    return undefined;
  }

  /** Whether a state passes by its own ideal. */
  async passesIn(state: State): Promise<boolean> {
    const bench = await this.laboratory.benchFor(state.toolchain);
    const everything = [...INPUTS, ...bench.toolchains.good.stages.map((stage) => stage.name)];
    const { outcome } = await bench.run(await trialOf(bench, { good: state, bad: state }, everything));
    return judge(state.item, outcome, this.suite.normalisers).verdict === 'passed';
  }

  private async check(
    good: State,
    item: Case,
    failure: Execution,
  ): Promise<{ investigation: Investigation; verdict: Judgement }> {
    const bench = await this.laboratory.benchFor(good.toolchain);
    const states = { good, bad: await this.states.present(item) };
    const investigation = new Investigation(this.suite, bench, states, failure.outcome);
    const outcome = await investigation.outcome(investigation.everything);
    if (investigation.judge(outcome).verdict !== 'passed') investigation.standard = good.item;
    return { investigation, verdict: investigation.judge(outcome) };
  }

  close(): Promise<void> {
    return this.laboratory.close();
  }
}

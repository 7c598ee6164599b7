import { causeOf } from '../../harness/errors.js';
import { decodeText } from '../../harness/files/read.js';
import type { Job, RecipeOutput } from '../../harness/toolchain.js';
import { describeEnding, succeeded } from '../host/process.js';
import { locateProgram } from '../host/signatures.js';
import { commandLinesOf, runCommandLine, type Surroundings } from './command-line.js';
import { isCompatible, isValidFormat } from './compatibility.js';
import { RecipeFiles } from './file-commands.js';
import type { FootprintRecorder } from './footprint.js';
import { mismatchOf, type Mismatch } from './matching.js';
import { patternOf } from './pattern.js';
import { isCondition, isMatch, isStep } from './recipe.js';
import type { Condition, Instruction, MatchCommand, Recipe } from './recipe.js';
import { quote, unquote, type Token } from './tokens.js';
import { md5, RecipeError, Variables } from './variables.js';

/** What is being done with the cases. `show` has a target, which may be empty. */
export type Action =
  { readonly verb: 'test' | 'bless' | 'rebless' | 'curse' } | { readonly verb: 'show'; readonly target: string };

interface Setback {
  readonly message: string;
  readonly mismatch?: Mismatch;
  readonly unblessed?: boolean;
}

/** How far a recipe has got. It is the artifact that passes from step to step. */
export interface Progress {
  next: number;
  readonly locals: Record<string, string>;
  readonly seen: Record<string, string | null>;
  /** Why the latest step or match failed, if it did. */
  latest?: Setback;
  /** Which of the two holds. As in intest, neither does after a step that did as expected. */
  branch?: 'ifpass' | 'iffail';
  /** A match that had no ideal, which the recipe goes past. */
  standing?: Setback;
}

type Ending = Omit<RecipeOutput, 'kind' | 'footprint'>;

const SHOWN_CHARACTERS = 4000;

/** Runs one case's recipe, a stretch at a time. */
export class Interpreter {
  private readonly variables: Variables;
  private readonly files: RecipeFiles;

  constructor(
    private readonly recipe: Recipe,
    private readonly job: Job,
    private readonly progress: Progress,
    private readonly recorder: FootprintRecorder,
    private readonly settings: Surroundings & { readonly action: Action; readonly globals: Record<string, string> },
  ) {
    this.files = new RecipeFiles(settings.cwd, recorder);
    this.variables = new Variables(settings.globals, progress.locals, (file) => this.files.read(file));
  }

  /** Runs until it reaches the instruction at `stop` or beyond, or until the case ends. */
  async runTo(stop: number): Promise<Ending | undefined> {
    const { instructions, file } = this.recipe;
    while (this.progress.next < Math.min(stop, instructions.length)) {
      const instruction = instructions[this.progress.next++];
      try {
        const ending = await this.obey(instruction);
        if (ending) return ending;
      } catch (error) {
        const { path } = error as NodeJS.ErrnoException;
        if (!(error instanceof RecipeError) && path === undefined) throw error;
        const cause = path === undefined ? causeOf(error) : `${path}: ${causeOf(error)}`;
        return { verdict: 'failed', message: `${file}:${instruction.line}: ${cause}` };
      }
    }
    return this.progress.next >= instructions.length ? this.pass('passed') : undefined;
  }

  private async obey({ command, tokens, skipTo }: Instruction): Promise<Ending | undefined> {
    const { variables, files, progress } = this;
    const text = (index: number): string => variables.text(tokens[index]);
    if (command === 'else' || isCondition(command)) {
      if (command === 'else' || !this.holds(command, tokens)) progress.next = skipTo ?? progress.next;
      return undefined;
    }
    if (isStep(command)) {
      const { setback, failed } = await this.step(tokens, command === 'step');
      const ending = this.record(setback);
      progress.branch = setback && (failed ? 'iffail' : 'ifpass');
      return ending;
    }
    if (isMatch(command)) return this.record(this.match(command, text(0), text(1)));
    switch (command) {
      case 'default':
      case 'set':
      case 'setquoted':
        if (command === 'default' && variables.exists(tokens[0].text)) break;
        progress.locals[tokens[0].text.slice(1)] =
          command === 'setquoted'
            ? quote(
                tokens
                  .slice(2)
                  .map((token) => variables.text(token))
                  .join(' '),
              )
            : variables.value(tokens.slice(2));
        break;
      case 'or':
        return progress.latest && this.fail(progress.latest, tokens);
      case 'fail':
        return this.fail(progress.latest ?? { message: '' }, tokens);
      case 'pass':
        return this.pass(tokens.length > 0 ? text(0) : 'passed');
      case 'show':
        return this.show(tokens);
      case 'exists':
        return this.exists(text(0));
      case 'copy':
        if (files.exists(text(0))) files.write(text(1), files.read(text(0)));
        break;
      case 'mkdir':
        files.makeFolder(text(0));
        break;
      case 'remove':
        files.remove(text(0));
        break;
      case 'hash':
        // intest stops here if the hash is as before, and so misses an edited ideal. The footprint is the safe cache.
        progress.locals['HASHCODE'] = md5(files.read(text(0)));
        return this.record(undefined);
      case 'extract':
        progress.locals['SCRIPT'] = files.extract(this.job, text(0), text(1), progress.locals['WORK']);
        break;
    }
    return undefined;
  }

  private holds(condition: Condition, tokens: readonly Token[]): boolean {
    const { action } = this.settings;
    const text = (index: number): string => this.variables.text(tokens[index]);
    switch (condition) {
      case 'if': {
        // Recipes test annotations that a case may not have.
        const subject = /^\$\w+$/.test(tokens[0].text) && !this.variables.exists(tokens[0].text) ? '' : text(0);
        const match = patternOf(text(1)).exec(subject);
        match?.slice(1, 5).forEach((part, i) => (this.progress.locals[`SUBEXPRESSION${i + 1}`] = part ?? ''));
        return match !== null;
      }
      case 'if exists':
        return this.files.exists(text(0));
      case 'ifdef':
      case 'ifndef':
        return this.variables.exists(tokens[0].text) === (condition === 'ifdef');
      case 'iffail':
      case 'ifpass':
        return this.progress.branch === condition;
      case 'if showing':
        return action.verb === 'show' && action.target === text(0);
      case 'if format valid':
        return isValidFormat(text(0));
      case 'if compatible': {
        const answer = isCompatible(text(0), text(1));
        if (answer === undefined) throw new RecipeError(`cannot tell whether "${text(0)}" fits "${text(1)}"`);
        return answer;
      }
    }
  }

  /** A failure ends the case, unless the next instruction looks at it. */
  private record(setback: Setback | undefined): Ending | undefined {
    this.progress.latest = setback;
    this.progress.branch = setback ? 'iffail' : 'ifpass';
    const next = this.recipe.instructions[this.progress.next]?.command;
    return setback && next !== 'or' && next !== 'iffail' && next !== 'ifpass' ? this.fail(setback, []) : undefined;
  }

  private async step(tokens: readonly Token[], mustSucceed: boolean): Promise<{ setback?: Setback; failed: boolean }> {
    let setback: Setback | undefined;
    let failed = false;
    for (const line of commandLinesOf(this.variables.words(tokens))) {
      const [program, ...args] = line.argv;
      this.recorder.reads(locateProgram(program, this.settings.cwd) ?? program);
      for (const { operator, file } of line.redirections) {
        if (file !== '') this.recorder[operator === '<' ? 'reads' : 'writes'](file);
      }
      for (const argument of args) this.recorder.mentions(argument);
      const ending = await runCommandLine(line, this.settings);
      const message = describeEnding(program, ending);
      if (this.settings.signal?.aborted || ending.kind === 'flooded') throw new Error(message);
      // Neither is the case's doing, so the result must not be reused.
      if (ending.kind === 'not-started' || (ending.kind === 'killed' && ending.signal === 'SIGKILL')) {
        this.recorder.spoil();
        return { setback: { message }, failed: true };
      }
      this.recorder.noticeOutputs();
      failed = !succeeded(ending);
      setback = failed !== mustSucceed ? undefined : { message: mustSucceed ? message : `${program} did not fail` };
    }
    return { setback, failed };
  }

  private exists(file: string): Ending | undefined {
    const { verb } = this.settings.action;
    // The file is usually the ideal, which a blessing is about to make.
    if (this.files.exists(file) || verb !== 'test') return this.record(undefined);
    return this.record({ message: `${file} does not exist` });
  }

  private match(command: MatchCommand, actual: string, ideal: string): Setback | undefined {
    const { files } = this;
    const { verb } = this.settings.action;
    if (verb === 'show') return undefined;
    if (verb === 'curse') return void files.curse(ideal);
    if (!files.exists(actual)) return { message: `${actual} does not exist` };
    if (verb === 'rebless' || (verb === 'bless' && !files.exists(ideal))) return void files.bless(actual, ideal);
    if (!files.exists(ideal)) {
      this.progress.standing ??= { message: `It has no ideal ${ideal}`, unblessed: true };
      return undefined;
    }
    const mismatch = mismatchOf(command, files.resolve(actual), files.resolve(ideal));
    return mismatch && { message: `${actual} differs from ${ideal}`, mismatch };
  }

  private show(tokens: readonly Token[]): Ending | undefined {
    const { action } = this.settings;
    const target = tokens.length > 1 ? tokens[0].text : '';
    if (action.verb !== 'show' || action.target !== target) return undefined;
    const file = this.variables.text(tokens[tokens.length - 1]);
    if (!this.files.exists(file)) return this.record({ message: `${file} does not exist` });
    return { verdict: 'passed', message: 'shown', text: decodeText(this.files.read(file)) };
  }

  private pass(message: string): Ending {
    const { action } = this.settings;
    const { standing } = this.progress;
    if (standing) return this.fail(standing, []);
    if (action.verb === 'show')
      return { verdict: 'failed', message: `The recipe never shows ${action.target || 'anything'}.` };
    return { verdict: 'passed', message };
  }

  private fail(setback: Setback, tokens: readonly Token[]): Ending {
    const [note, file] = tokens.map((token) => unquote(this.variables.text(token)));
    const summary = note && setback.message ? `${note}: ${setback.message}` : note || setback.message || 'failed';
    const shown = file !== undefined && this.files.exists(file) ? decodeText(this.files.read(file)) : '';
    return {
      verdict: setback.unblessed ? 'new' : 'failed',
      message: `${summary}.\n${shown.slice(0, SHOWN_CHARACTERS)}`.trimEnd(),
      mismatch: setback.mismatch,
    };
  }
}

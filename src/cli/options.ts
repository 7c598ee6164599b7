import { type Command, InvalidArgumentError } from 'commander';
import { type ReporterName, REPORTERS } from '../harness/report/reporters.js';
import type { Shard } from '../harness/result.js';
import { parseShard } from '../harness/run/schedule.js';
import type { SuiteOptions } from '../open-suite.js';

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number of seconds, more than 0.');
  return Number(text);
}

function reporter(text: string, earlier: readonly ReporterName[] = []): ReporterName[] {
  const name = REPORTERS.find((known) => known === text);
  if (!name) throw new InvalidArgumentError(`The reporters are ${REPORTERS.join(', ')}.`);
  return [...earlier, name];
}

/** The options of `openSuite`, which every command that reads cases takes. */
export function withSuiteOptions(command: Command): Command {
  return command
    .option('--toolchain <name>', 'builtin (the default), inform7, auto, or the path of a module')
    .option('--inform <dir>', 'an Inform installation or built checkout')
    .option('--responses <file>', "Inform's wording, as RESPONSES ALL prints it")
    .option('--external <dir>', 'a folder that holds Extensions/ (repeatable)', (dir, all: string[] = []) => [
      ...all,
      dir,
    ])
    .option('-j, --jobs <n>', 'how many workers (default: one per core)', positiveInteger)
    .option('--timeout <seconds>', 'the limit for each case (default: 60)', seconds)
    .option('--config <file>', 'the configuration file (default: the nearest casetest.config.json)');
}

export interface ReportFlags {
  readonly reports?: string;
  readonly reporter?: readonly ReporterName[];
}

export function withReportOptions(command: Command): Command {
  return command
    .option('--reports <dir>', 'where reports go (default: reports)')
    .option('--reporter <name>', `${REPORTERS.join(', ')} (repeatable)`, reporter);
}

export interface RunFlags extends SuiteOptions, ReportFlags {
  readonly cache: boolean;
  readonly actuals?: string;
  readonly shard?: Shard;
}

/** The options that `run` and `bless` share. */
export function withRunOptions(command: Command): Command {
  return withReportOptions(withSuiteOptions(command))
    .option('--no-cache', 'ignore stored outputs')
    .option('--actuals <dir>', "write each case's output to this folder")
    .option('--shard <i/n>', 'run one of N parts of the cases', parseShard);
}

/** The flags without which a case would run differently, for the commands that reports suggest. */
export function repeatableArguments(flags: SuiteOptions): string[] {
  const keys = ['config', 'toolchain', 'inform', 'responses', 'external', 'timeout'] as const;
  return keys.flatMap((key) => [flags[key] ?? []].flat().flatMap((value) => [`--${key}`, `${value}`]));
}

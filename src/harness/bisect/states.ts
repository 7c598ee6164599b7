import fs from 'node:fs';
import path from 'node:path';
import { type Case, idealOf } from '../cases/case.js';
import { selectCases } from '../cases/select.js';
import { UsageError } from '../errors.js';
import { isFolder, isWithin, shownPath } from '../files/paths.js';
import { writeText } from '../files/write.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile, ToolchainSpec } from '../toolchain.js';
import { Repository } from './git.js';
import { keptFolder } from './kept-folders.js';
import { readPassRecord, recordFile, storedIdeal } from './pass-record.js';

/** Knows where a toolchain comes from, which the harness does not. */
export interface Builds {
  /** The folder of the present toolchain's source, if it has one. */
  readonly home?: string;
  /** The toolchain that a folder holds, built if need be. Undefined if it holds none. */
  toolchainIn(folder: string): ToolchainSpec | undefined;
}

/** Everything that decides a case's verdict, at one time. */
export interface State {
  readonly label: string;
  readonly commit?: string;
  readonly toolchain: ToolchainSpec;
  readonly item: Case;
  readonly extensions: readonly InputFile[];
}

/** Finds earlier states of a suite's cases: in folders, in git, and in the record of passes. */
export class States {
  readonly repository: Repository | undefined;

  constructor(
    private readonly suite: Suite,
    private readonly builds: Builds,
  ) {
    this.repository =
      Repository.containing(suite.root) ?? (builds.home ? Repository.containing(builds.home) : undefined);
  }

  async present(item: Case): Promise<State> {
    const { spec } = this.suite.toolchain;
    return { label: 'the present state', toolchain: spec, item, extensions: await extensionsOf(spec, item) };
  }

  /** What `--good` names. */
  named(good: string, item: Case): Promise<State> {
    if (isFolder(good)) {
      const folder = fs.realpathSync(good);
      return this.inFolder(item, shownPath(folder), [this.suite.root, this.repository?.root], folder, folder);
    }
    const commit = this.repository?.commitOf(good);
    if (!commit) throw new UsageError(`--good ${good} is neither a folder nor a git revision.`);
    return this.atCommit(commit, item);
  }

  async atCommit(commit: string, item: Case): Promise<State> {
    const { repository, builds } = this;
    if (!repository) throw new UsageError('This is not a git repository.');
    const folder = keptFolder(commit, (draft) => repository.extract(commit, draft));
    const home = builds.home && isWithin(repository.root, builds.home) ? builds.home : undefined;
    const toolchainFolder = home && path.join(folder, path.relative(repository.root, home));
    return {
      ...(await this.inFolder(item, repository.describe(commit), [repository.root], folder, toolchainFolder)),
      commit,
    };
  }

  /** Where the case may last have passed, likeliest first. Each is made only when it is asked for. */
  async *candidates(item: Case, searchHistory: boolean): AsyncGenerator<() => Promise<State>> {
    const history = this.repository?.history() ?? [];
    const head = history.length > 0 && this.repository?.hasChanges() ? [() => this.atCommit(history[0], item)] : [];
    // A repository that holds only the toolchain knows nothing of the author's edits, which are the likelier cause.
    const holdsSuite = this.repository !== undefined && isWithin(this.repository.root, this.suite.root);
    if (holdsSuite) yield* head;
    const recorded = await this.recorded(item);
    if (recorded) yield async () => recorded;
    if (!holdsSuite) yield* head;
    if (!searchHistory || !holdsSuite) return;
    // Doubling steps reach an old pass in few builds, and the oldest commit is the last resort.
    for (let back = 1; back < history.length; back *= 2) {
      for (const index of back * 2 < history.length ? [back] : new Set([back, history.length - 1])) {
        yield () => this.atCommit(history[index], item);
      }
    }
  }

  private async recorded(item: Case): Promise<State | undefined> {
    const record = readPassRecord(this.suite, item);
    if (!record) return undefined;
    let { spec: toolchain } = this.suite.toolchain;
    const commit = record.commit && this.repository?.commitOf(record.commit);
    if (commit && record.build !== (await loadToolchain(toolchain)).build) {
      toolchain = (await this.atCommit(commit, item).catch(() => ({ toolchain }))).toolchain;
    }
    let { expects } = item;
    if ('ideal' in expects && record.ideal !== undefined && record.ideal !== storedIdeal(item)) {
      const file = `${recordFile(this.suite, item)}.ideal.txt`;
      writeText(file, record.ideal);
      expects = { ...expects, ideal: { ...expects.ideal, file } };
    }
    return {
      label: 'the last recorded pass',
      commit,
      toolchain,
      item: { ...item, job: record.job, expects },
      extensions: record.extensions,
    };
  }

  /** `folder` is a copy of one of `origins`. Whatever it lacks is taken from the present. */
  private async inFolder(
    item: Case,
    label: string,
    origins: readonly (string | undefined)[],
    folder: string,
    toolchainFolder?: string,
  ): Promise<State> {
    const { suite } = this;
    const { spec } = suite.toolchain;
    const copyOf = (file: string): string =>
      origins
        .flatMap((origin) => (origin && isWithin(origin, file) ? path.join(folder, path.relative(origin, file)) : []))
        .find((copy) => fs.existsSync(copy)) ?? file;
    const then = { ...suite, root: copyOf(suite.root), cases: suite.cases.map(copyOf), ideals: copyOf(suite.ideals) };
    const selector = copyOf(item.file) + (item.part === undefined ? '' : `#${item.part}`);
    const [found = item] = await selectCases(then, [selector]).catch(() => []);
    const ideal = idealOf(found);
    const blessed = found.expects.kind !== 'invalid' && (!ideal || fs.existsSync(ideal.file));
    const job = { ...found.job, name: item.job.name, extensionPaths: found.job.extensionPaths.map(copyOf) };
    const earlier = blessed ? { ...found, name: item.name, job } : item;
    const search = { ...spec, options: { ...spec.options, external: spec.options.external?.map(copyOf) } };
    const toolchain = (toolchainFolder ? this.builds.toolchainIn(toolchainFolder) : undefined) ?? spec;
    return { label, toolchain, item: earlier, extensions: await extensionsOf(search, earlier) };
  }
}

async function extensionsOf(spec: ToolchainSpec, { job }: Case): Promise<InputFile[]> {
  const { files } = await (await loadToolchain(spec)).gather(job);
  return files.filter((file) => file.role === 'extension');
}

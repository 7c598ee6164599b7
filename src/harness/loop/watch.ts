import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import type { Case } from '../cases/case.js';
import { identityOf, selectCases } from '../cases/select.js';
import { causeOf, UsageError } from '../errors.js';
import { isWithin } from '../files/paths.js';
import type { Suite } from '../suite.js';
import { affectedBy, type Dependencies, dependenciesOf, realPath } from './dependencies.js';

export interface WatchOptions {
  /** Called before each round, so that a changed configuration counts. */
  open(): Promise<Suite>;
  readonly selectors?: readonly string[];
  /** Runs one round. The first has every case and no changes. */
  run(suite: Suite, cases: readonly Case[], changed: readonly string[]): Promise<void>;
  /** Told of a fault, such as a broken configuration, that a later change may mend. */
  warn(message: string): void;
  readonly signal: AbortSignal;
}

/** An editor's save, or a checkout, is several events. */
const SETTLE_MS = 100;
const UNWATCHED = /^(\..*|node_modules)$/;

interface Survey {
  readonly suite: Suite;
  readonly dependencies: readonly Dependencies[];
}

async function survey({ open, selectors }: WatchOptions): Promise<Survey> {
  const suite = await open();
  return { suite, dependencies: await dependenciesOf(suite, await selectCases(suite, selectors)) };
}

/** Every place where a file can matter, whether or not one is there yet. */
function placesOf({ suite, dependencies }: Survey, selectors: readonly string[] = []): Set<string> {
  const folders = [...suite.cases, suite.ideals, ...(suite.toolchain.spec.options.external ?? [])];
  const wide = [...new Set([...folders, ...selectors.map((selector) => path.resolve(selector))])].map(realPath);
  const files = new Set(dependencies.flatMap((entry) => entry.paths));
  return new Set([...wide, ...[...files].filter((file) => !wide.some((folder) => isWithin(folder, file)))]);
}

function nearestExisting(place: string): string {
  return fs.existsSync(place) ? place : nearestExisting(path.dirname(place));
}

function casesToRerun(changed: readonly string[], before: Survey, now: Survey): Case[] {
  const earlier = new Map(before.dependencies.map((entry) => [identityOf(entry.case), entry.case]));
  const affected = new Set([before, now].flatMap((state) => affectedBy(changed, state.dependencies)).map(identityOf));
  return now.dependencies
    .map((entry) => entry.case)
    .filter((item) => affected.has(identityOf(item)) || !earlier.has(identityOf(item)));
}

/** Runs cases, then reruns those that each saved file affects, until the signal is aborted. */
export async function watchCases(options: WatchOptions): Promise<void> {
  const { signal } = options;
  let last = await survey(options);
  let places = placesOf(last, options.selectors);
  const changed = new Set<string>();
  const isRelevant = (file: string): boolean =>
    !isWithin(realPath(last.suite.reports), file) &&
    [...places].some(
      (place) => isWithin(file, place) || (isWithin(place, file) && !UNWATCHED.test(path.basename(file))),
    );
  // Watching a file's folder, not the file, survives its being replaced or made later.
  const roots = (): string[] => [...new Set([...places].map((place) => nearestExisting(path.dirname(place))))];
  const watcher = watch(roots(), { ignoreInitial: true, ignored: (file) => !isRelevant(path.resolve(file)) });
  let wake = (): void => {};
  signal.addEventListener('abort', () => wake());
  watcher.on('error', (error) => options.warn(`Some files cannot be watched: ${causeOf(error)}.`));
  watcher.on('all', (_event, file) => {
    changed.add(path.resolve(file));
    wake();
  });

  try {
    await once(watcher, 'ready');
    await options.run(
      last.suite,
      last.dependencies.map((entry) => entry.case),
      [],
    );
    while (!signal.aborted) {
      if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (let seen = 0; seen < changed.size; await sleep(SETTLE_MS)) seen = changed.size;
      if (signal.aborted) break;
      const files = [...changed];
      changed.clear();
      try {
        const [before, watched] = [last, places];
        last = await survey(options);
        places = placesOf(last, options.selectors);
        watcher.add([...places].filter((place) => !watched.has(place)));
        const cases = casesToRerun(files, before, last);
        if (cases.length > 0) await options.run(last.suite, cases, files);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        options.warn(error.message);
      }
    }
  } finally {
    await watcher.close();
  }
}

import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors.js';
import { shownPath } from '../files/paths.js';
import { didYouMean } from '../suggest.js';
import type { Suite } from '../suite.js';
import { baseName, type Case, type Home, idealOf, invalidCase, isRunnable } from './case.js';
import { homeOf, homesAt, isCaseFile, suiteHomes } from './discover.js';
import { readCases } from './formats/index.js';

const GLOB = /[*?[\]{}]/;

async function casesIn(homes: readonly Home[]): Promise<Case[]> {
  const cases: Case[][] = [];
  for (const home of homes) cases.push(await readCases(home));
  return cases.flat();
}

/** What selects exactly this case on a command line in the working folder. */
export function selectorOf(item: Case): string {
  return shownPath(item.file) + (item.part === undefined ? '' : `#${item.part}`);
}

/** Tells a case from every other, wherever casetest is run from. */
export function identityOf(item: Case): string {
  return `${item.file}#${item.part ?? ''}`;
}

function onlyOne(name: string, matches: Case[]): Case[] {
  if (matches.length <= 1) return matches;
  const listed = matches.slice(0, 20).map((item) => `\n  ${item.name}`);
  throw new UsageError(`"${name}" could mean ${matches.length} cases:${listed.join('')}`);
}

/** A whole name is preferred to the end of a name, that to a folder of names, and each to the same in another case. */
function byName(name: string, cases: readonly Case[]): Case[] {
  for (const fold of [(text: string) => text.normalize(), (text: string) => text.normalize().toLowerCase()]) {
    const wanted = fold(name.replace(/\.txt$|\/$/, ''));
    const where = (test: (name: string) => boolean): Case[] => cases.filter((item) => test(fold(item.name)));
    const whole = where((other) => other === wanted);
    const named =
      whole.length > 0
        ? whole
        : onlyOne(
            name,
            where((other) => other.endsWith(`/${wanted}`)),
          );
    const matches = named.length > 0 ? named : where((other) => `/${other}`.includes(`/${wanted}/`));
    if (matches.length > 0) return matches;
  }
  return [];
}

async function byGlob(suite: Suite, pattern: string, cwd: string): Promise<Case[]> {
  const { default: glob } = await import('fast-glob');
  const find = (folder: string, patterns: string[]): string[] =>
    glob.sync(patterns, { cwd: folder, absolute: true, onlyFiles: false, suppressErrors: true }).sort();
  const homes = (found: string[]): Home[] =>
    found
      .map((file) => path.resolve(file))
      .flatMap((file) => {
        if (isCaseFile(file)) return [homeOf(suite, file)];
        return fs.statSync(file).isDirectory() ? homesAt(suite, file) : [];
      });
  const asPath = homes(find(cwd, [pattern]));
  if (asPath.length > 0) return casesIn(asPath);
  return casesIn(homes(suite.cases.flatMap((folder) => find(folder, [`**/${pattern}`, `**/${pattern}.txt`]))));
}

async function byPart(suite: Suite, selector: string, cwd: string): Promise<Case[]> {
  const hash = selector.lastIndexOf('#');
  const place = path.resolve(cwd, selector.slice(0, hash));
  if (hash <= 0 || !fs.existsSync(place)) return [];
  const part = selector.slice(hash + 1);
  const cases = await casesIn(homesAt(suite, place));
  const matches = cases.filter((item) => item.part?.toLowerCase() === part.toLowerCase());
  if (matches.length > 0) return matches;
  const parts = cases.flatMap((item) => item.part ?? []);
  throw new UsageError(`${shownPath(place)} has no case "${part}".${didYouMean(part, parts)}`);
}

/** Two copies of one extension or project would overwrite each other's ideals. */
function withOwnIdeal(cases: readonly Case[]): (item: Case) => Case {
  const owners = new Map(cases.toReversed().map((item) => [idealOf(item)?.file, item]));
  return (item) => {
    const ideal = idealOf(item)?.file;
    const owner = owners.get(ideal);
    if (ideal === undefined || !owner || owner === item) return item;
    return invalidCase(item, `Its ideal, ${shownPath(ideal)}, would also be that of ${selectorOf(owner)}.`);
  };
}

/** Drops repeats, and names by their paths different cases that would share a name. */
function distinct(cases: readonly Case[]): Case[] {
  const unique = [...new Map(cases.map((item) => [identityOf(item), item])).values()];
  const uses = new Map<string, number>();
  for (const { name } of unique) uses.set(name, (uses.get(name) ?? 0) + 1);
  return unique.map(withOwnIdeal(unique)).map((item) => {
    if (uses.get(item.name) === 1) return item;
    return {
      ...item,
      name: selectorOf(item)
        .replace(/\.txt$/, '')
        .replace('#', '/'),
    };
  });
}

/** The cases that paths, folders, globs and names select; with none, the whole suite. Each must match something. */
export async function selectCases(
  suite: Suite,
  selectors: readonly string[] = [],
  cwd = process.cwd(),
): Promise<Case[]> {
  let everything: Promise<Case[]> | undefined;
  const all = (): Promise<Case[]> => (everything ??= casesIn(suiteHomes(suite)));

  async function select(selector: string): Promise<Case[]> {
    if (selector === '') throw new UsageError('An empty argument names no case.');
    const place = path.resolve(cwd, selector);
    const atPath = fs.existsSync(place) ? await casesIn(homesAt(suite, place)) : await byPart(suite, selector, cwd);
    if (atPath.length > 0) return atPath;
    const known = suite.cases.some((folder) => fs.existsSync(folder)) ? await all() : [];
    const named = byName(selector, known);
    const matches = named.length === 0 && GLOB.test(selector) ? await byGlob(suite, selector, cwd) : named;
    if (matches.length > 0) return matches;
    if (fs.existsSync(place)) throw new UsageError(`${shownPath(place)} holds no cases.`);
    const hint = didYouMean(
      baseName(selector).replace(/\.txt$/, ''),
      known.map((item) => baseName(item.name)),
    );
    throw new UsageError(`Nothing matches "${selector}".${hint}`);
  }

  const chosen: Case[][] = selectors.length === 0 ? [await all()] : [];
  for (const selector of selectors) chosen.push(await select(selector));
  const cases = distinct(chosen.flat());
  if (cases.length === 0) throw new UsageError(`There are no cases in ${suite.cases.map(shownPath).join(' or ')}.`);
  return cases;
}

/** The one case that a selector names. */
export async function selectCase(suite: Suite, selector: string): Promise<Case> {
  return onlyOne(selector, await selectCases(suite, [selector]))[0];
}

/** Any one of the cases that a selector names, provided that they all play the same story. */
export async function selectStory(suite: Suite, selectors: readonly string[]): Promise<Case> {
  const cases = await selectCases(suite, selectors);
  const runnable = cases.filter(isRunnable);
  const stories = new Map(runnable.toReversed().map((item) => [`${item.job.file}:${item.lineOffset}`, item]));
  return onlyOne(selectors.join(' ') || 'The suite', [...stories.values()].reverse())[0] ?? cases[0];
}

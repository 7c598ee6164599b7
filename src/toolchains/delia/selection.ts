import path from 'node:path';
import { UsageError } from '../../harness/errors.js';
import { readTextIfPresent } from '../../harness/files/read.js';
import { didYouMean } from '../../harness/suggest.js';
import type { IntestFile } from './intest-file.js';
import { patternOf } from './pattern.js';
import type { TestCase } from './universe.js';

const WILDCARDS = ['all', 'cases', 'problems', 'examples', 'extensions'];

/** The cases whose name or title matches. */
export function matching(universe: readonly TestCase[], expression: string, anchored = true): TestCase[] {
  const pattern = patternOf(expression, anchored);
  return universe.filter((item) => pattern.test(item.name) || pattern.test(item.content().title));
}

function groupLine(universe: readonly TestCase[], line: string): TestCase[] {
  const [, key, test, expression] = /^(\w+) (is|includes) (.*)$/.exec(line) ?? [];
  if (key === undefined) {
    const named = universe.filter((item) => item.name === line);
    return named.length > 0 ? named : matching(universe, line);
  }
  const pattern = patternOf(expression, test === 'is');
  return universe.filter((item) => {
    const { title, annotations } = item.content();
    const value = { ...annotations, NAME: item.name, TITLE: title }[key.toUpperCase()];
    return value !== undefined && pattern.test(value);
  });
}

function group(universe: readonly TestCase[], name: string, { groups }: IntestFile, cwd: string): TestCase[] {
  const file = `${groups}/${name}.testgroup`;
  const text = groups === undefined ? undefined : readTextIfPresent(path.resolve(cwd, file));
  if (text === undefined) {
    throw new UsageError(`There is no group "${name}": ${groups ? `${file} does not exist` : 'no -groups is set'}.`);
  }
  const lines = text.split('\n').map((line) => line.trim());
  return lines.flatMap((line) => (line === '' || line.startsWith('!') ? [] : groupLine(universe, line)));
}

/** The cases that intest's names, wildcards, patterns and groups stand for, each once. */
export function selectTests(
  universe: readonly TestCase[],
  selectors: readonly string[],
  file: IntestFile,
  cwd: string,
): TestCase[] {
  const plural = universe.filter((item) => !file.singular.includes(item.name));
  const find = (selector: string): TestCase[] => {
    if (selector === 'all') return plural;
    if (WILDCARDS.includes(selector)) return plural.filter((item) => `${item.declaration.type}s` === selector);
    if (/^\^[1-9]\d*$/.test(selector)) return universe.slice(Number(selector.slice(1)) - 1).slice(0, 1);
    if (selector.startsWith(':')) return group(universe, selector.replace(/^::?/, ''), file, cwd);
    if (selector.includes('%')) return matching(plural, selector);
    return universe.filter((item) => item.name === selector).slice(0, 1);
  };
  const chosen = selectors.flatMap((selector) => {
    const found = find(selector);
    if (found.length > 0) return found;
    const names = [...WILDCARDS, ...universe.map((item) => item.name)].filter((name) => name !== selector);
    throw new UsageError(`No case matches "${selector}".${didYouMean(selector, names)}`);
  });
  return [...new Set(chosen)];
}

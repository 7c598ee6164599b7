import { type Case } from '../cases/case.js';
import { inclusionCase } from '../cases/formats/extension.js';
import { shownPath } from '../files/paths.js';
import { oneLine } from '../report/escape.js';
import { plural } from '../report/text.js';
import type { CaseResult } from '../result.js';
import { runCases, type RunOptions } from '../run/dispatcher.js';
import type { Suite } from '../suite.js';
import { type Definition, definitionsOf, type Sort } from './definitions.js';
import { type Extension, readExtension } from './extension.js';

/** Two extensions that cannot be included together. */
export interface Clash {
  /** Their `.i7x` files or `.i7xd` folders, and what they are called. */
  readonly homes: readonly [string, string];
  readonly titles: readonly [string, string];
  readonly names: { readonly sort: Sort; readonly name: string; readonly places: readonly [string, string] }[];
  /** What came of compiling the two together, if that was tried. */
  readonly trial?: string;
}

const DEFINED_ONCE: readonly Sort[] = ['action', 'activity', 'rulebook', 'relation', 'table', 'rule'];
const NAMES_SHOWN = 5;
const CLASHES_WARNED_OF = 3;

export const fullTitle = ({ title, author }: Extension): string => `${title} by ${author}`;

/** The extensions whose cases these are. */
export function extensionsOf(cases: readonly Case[]): Extension[] {
  return [...new Set(cases.flatMap((item) => item.extension ?? []))].map(readExtension);
}

/** A kind or a variable may be declared again in the same terms, and a later phrase overrides an earlier one. */
function conflict(a: Definition, b: Definition): boolean {
  if (DEFINED_ONCE.includes(a.sort)) return true;
  const singular = (words: string): string => words.replace(/s\b/g, '').replace('indexed ', '');
  return a.detail !== undefined && b.detail !== undefined && singular(a.detail) !== singular(b.detail);
}

/** The pairs that define the same name. Two versions of one extension are not a pair. */
export function findClashes(extensions: readonly Extension[]): Clash[] {
  const definers = new Map<string, { extension: Extension; definition: Definition }[]>();
  const clashes = new Map<string, Clash>();
  for (const extension of extensions) {
    for (const definition of definitionsOf(extension.source).filter(({ conditional }) => !conditional)) {
      const { sort, name } = definition;
      const key = `${sort} ${name.toLowerCase()}`;
      const earlier = definers.get(key) ?? [];
      if (earlier.at(-1)?.extension === extension) continue;
      definers.set(key, [...earlier, { extension, definition }]);
      for (const other of earlier) {
        const titles = [fullTitle(other.extension), fullTitle(extension)] as const;
        if (titles[0] === titles[1] || !conflict(other.definition, definition)) continue;
        const homes = [other.extension.home, extension.home] as const;
        const clash = clashes.get(homes.join('\0')) ?? { homes, titles, names: [] };
        clashes.set(homes.join('\0'), clash);
        const here = `${shownPath(extension.file)}:${definition.line}`;
        clash.names.push({ sort, name, places: [`${shownPath(other.extension.file)}:${other.definition.line}`, here] });
      }
    }
  }
  return [...clashes.values()];
}

function trialOf(together: CaseResult, alone: readonly CaseResult[]): string {
  const unfit = alone.find((result) => result.verdict !== 'passed');
  if (unfit) return `Not confirmed: ${unfit.name} does not compile alone (${unfit.verdict}).`;
  if (together.verdict !== 'failed') return `Not confirmed: the trial's verdict was ${together.verdict}.`;
  return `Confirmed: each compiles alone, and together they give ${together.problems?.[0]?.sigil ?? 'a problem'}.`;
}

/** Compiles each pair in an empty story, and drops those that do compile. */
export async function confirmClashes(
  suite: Suite,
  clashes: readonly Clash[],
  options: Pick<RunOptions, 'cache' | 'signal'> = {},
): Promise<Clash[]> {
  const homes = [...new Set(clashes.flatMap((clash) => clash.homes))];
  const trials = [...clashes.map((clash) => clash.homes), ...homes.map((home) => [home])].map((group) => {
    const extensions = group.map(readExtension);
    return inclusionCase(extensions, extensions.map(fullTitle).join(' and '));
  });
  const { cases: results } = await runCases(suite, trials, options);
  return clashes.flatMap((clash, i) => {
    const alone = clash.homes.map((home) => results[clashes.length + homes.indexOf(home)]);
    return results[i].verdict === 'passed' ? [] : [{ ...clash, trial: trialOf(results[i], alone) }];
  });
}

export function renderClash({ titles, names, trial }: Clash): string {
  const listed = names
    .slice(0, NAMES_SHOWN)
    .map(({ sort, name, places }) => `  ${sort} "${name}": ${places.join(' and ')}`);
  const more = names.length > NAMES_SHOWN ? [`  … and ${plural(names.length - NAMES_SHOWN, 'more name')}`] : [];
  return [titles.join(' clashes with '), ...listed, ...more, ...(trial ? [`  ${trial}`] : [])].map(oneLine).join('\n');
}

/** A few lines for the end of a run over several extensions. */
export function clashWarnings(cases: readonly Case[]): string[] {
  const extensions = extensionsOf(cases);
  const clashes = extensions.length > 1 ? findClashes(extensions) : [];
  const warnings = clashes
    .slice(0, CLASHES_WARNED_OF)
    .map(
      ({ titles, names: [{ sort, name }] }) => `${titles.join(' clashes with ')}: both define the ${sort} "${name}".`,
    );
  return clashes.length > CLASHES_WARNED_OF
    ? [...warnings, `${clashes.length} pairs clash. "casetest clashes" lists them.`]
    : warnings;
}

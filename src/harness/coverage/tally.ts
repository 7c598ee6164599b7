import type { Case } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { byCodePoint, shownPath } from '../files/paths.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { Coverage, CoverageItem } from '../toolchain.js';

/** A rule, phrase or room, counted over all the cases. */
export interface Reached extends Pick<CoverageItem, 'kind' | 'name' | 'library'> {
  readonly file: string;
  readonly line: number;
  count: number;
}

/** One order of a rulebook, and the cases in which it has that order. */
export interface RulebookOrder {
  readonly name: string;
  readonly rules: readonly { readonly rule: Reached; readonly reason?: string }[];
  readonly cases: string[];
}

export interface CoverageSummary {
  /** What is measured, by file and line. */
  readonly items: readonly Reached[];
  readonly rulebooks: readonly RulebookOrder[];
  /** How many cases were played and counted. */
  readonly cases: number;
}

/** Adds up the coverage of cases as they finish. */
export class CoverageTally {
  private readonly items = new Map<string, Reached>();
  private readonly orders = new Map<string, RulebookOrder>();
  private cases = 0;

  private constructor(private readonly countsLibrary: boolean) {}

  static async open(suite: Suite, { library = false } = {}): Promise<CoverageTally> {
    const { name, measuresCoverage } = await loadToolchain(suite.toolchain.spec);
    if (!measuresCoverage)
      throw new UsageError(`The ${name} toolchain cannot measure coverage. Use --toolchain builtin.`);
    return new CoverageTally(library);
  }

  add(item: Case, coverage: Coverage): void {
    this.cases++;
    const keys = coverage.items.map(({ kind, name, library, place, count }) => {
      const file = place.file ?? item.job.file;
      const line = place.line + (place.file === undefined ? item.lineOffset : 0);
      const key = `${file}:${line}:${kind}:${name}`;
      const reached = this.items.get(key) ?? { kind, name, library, file: shownPath(file), line, count: 0 };
      reached.count += count;
      this.items.set(key, reached);
      return key;
    });
    for (const { name, rules } of coverage.rulebooks) {
      const key = [name, ...rules.map((rule) => keys[rule.item])].join('\n');
      const order = this.orders.get(key) ?? {
        name,
        rules: rules.map(({ item, reason }) => ({ rule: this.items.get(keys[item]) as Reached, reason })),
        cases: [],
      };
      order.cases.push(item.name);
      this.orders.set(key, order);
    }
  }

  summary(): CoverageSummary {
    const items = [...this.items.values()].filter((item) => this.countsLibrary || !item.library);
    const rulebooks = [...this.orders.values()].map((order) => ({ ...order, cases: order.cases.toSorted() }));
    return {
      items: items.sort((a, b) => byCodePoint(a.file, b.file) || a.line - b.line || byCodePoint(a.name, b.name)),
      rulebooks: rulebooks.sort((a, b) => byCodePoint(a.name, b.name) || byCodePoint(a.cases[0], b.cases[0])),
      cases: this.cases,
    };
  }
}

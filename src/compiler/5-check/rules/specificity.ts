import type { KindId } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { isSubkind } from '../../language/kinds/index.js';
import { isOfKindNamed } from '../actions/terms.js';
import type { Checker } from '../checker.js';

/** How narrowly one part of a preamble describes a value. */
export interface Narrowness {
  readonly kind: KindId;
  /** It names one value, rather than describing many. */
  readonly particular: boolean;
  readonly instance?: InstanceId;
  readonly tableEntry: boolean;
  readonly adjectives: number;
  /** The size of a description that has a relation or a quantifier; 0 for any other. */
  readonly complexity: number;
}

type Optional = Narrowness | undefined;

export interface PatternSpecificity {
  readonly parameter?: Narrowness;
  readonly pushing?: Narrowness;
  readonly by?: Narrowness;
  readonly through?: Narrowness;
  readonly from?: Narrowness;
  readonly room?: Narrowness;
  readonly to?: Narrowness;
  readonly presence?: Narrowness;
  /** Clauses for action variables other than those of going. */
  readonly variables?: readonly Narrowness[];
  readonly second?: Narrowness;
  readonly noun?: Narrowness;
  readonly actor?: Narrowness;
  /** "an actor", which counts as a condition though it rules nobody out. */
  readonly anyActor?: boolean;
  /** "going nowhere". */
  readonly nowhere?: boolean;
  /** Roughly, how many actions it covers. */
  readonly breadth?: number;
  /** How many occasions it can apply on, if they are counted. */
  readonly occasions?: number;
  readonly when?: number;
}

/** What decides a rule's place in a rulebook. A rule with no conditions has none of it. */
export interface Specificity {
  readonly pattern?: PatternSpecificity;
  /** The score of a "when" or "while" clause that is not part of an action pattern. */
  readonly circumstances?: number;
  readonly scene?: Narrowness;
}

/** What the more specific of two rules does, and how to compare them on that point. */
type Criterion<T> = readonly [advantage: string, compare: (a: T, b: T) => number];

function present(value: unknown): number {
  return value === undefined ? 0 : 1;
}

function count(...values: Optional[]): number {
  return values.filter(Boolean).length;
}

function aspects({ pattern = {}, circumstances, scene }: Specificity): number {
  return [
    pattern.parameter,
    pattern.actor ?? pattern.noun ?? pattern.second ?? (pattern.nowhere || pattern.anyActor || undefined),
    pattern.room ?? pattern.from ?? pattern.to,
    pattern.through ?? pattern.by ?? pattern.pushing,
    pattern.presence,
    pattern.when ?? pattern.occasions,
    pattern.variables?.[0],
    scene,
    circumstances,
  ].filter((aspect) => aspect !== undefined).length;
}

/** Orders rules. Each method gives a positive number if its first argument is the more specific. */
export class SpecificityOrder {
  private readonly regionKinds: boolean[] = [];

  constructor(private readonly checker: Checker) {}

  compare(a: Specificity, b: Specificity): number {
    return this.decisive(a, b)?.[1](a, b) ?? 0;
  }

  /** What makes the first the more specific, if it is. */
  advantage(a: Specificity, b: Specificity): string | undefined {
    const criterion = this.decisive(a, b);
    return criterion && criterion[1](a, b) > 0 ? criterion[0] : undefined;
  }

  private decisive(a: Specificity, b: Specificity): Criterion<Specificity> | undefined {
    return this.criteria.find((criterion) => criterion[1](a, b) !== 0);
  }

  values(a: Optional, b: Optional): number {
    if (!a || !b) return present(a) - present(b);
    if (a.instance !== undefined && b.instance !== undefined) {
      return this.places(a.instance, b.instance) || a.complexity - b.complexity || a.adjectives - b.adjectives;
    }
    if (a.particular || b.particular) {
      return (
        Number(a.particular) - Number(b.particular) ||
        present(a.instance) - present(b.instance) ||
        Number(a.tableEntry) - Number(b.tableEntry)
      );
    }
    const within = (inner: Narrowness, outer: Narrowness): number =>
      Number(isSubkind(inner.kind, outer.kind, this.checker.world));
    return a.complexity - b.complexity || a.adjectives - b.adjectives || within(a, b) - within(b, a);
  }

  private readonly patternCriteria: readonly Criterion<PatternSpecificity>[] = [
    ['describes its value more narrowly', (a, b) => this.values(a.parameter, b.parameter)],
    [
      'says more about the means of going',
      (a, b) =>
        count(a.pushing, a.by, a.through) - count(b.pushing, b.by, b.through) ||
        this.values(a.pushing, b.pushing) ||
        this.values(a.by, b.by) ||
        this.values(a.through, b.through),
    ],
    [
      'describes the place more narrowly',
      (a, b) =>
        count(a.room, a.from, a.to) - count(b.room, b.from, b.to) ||
        this.values(a.from ?? a.room, b.from ?? b.room) ||
        this.values(a.to, b.to),
    ],
    ['says more about who is present', (a, b) => this.values(a.presence, b.presence)],
    ["says more about the action's variables", (a, b) => this.lists(a.variables ?? [], b.variables ?? [])],
    ['describes the second noun more narrowly', (a, b) => this.values(a.second, b.second)],
    [
      'describes the noun more narrowly',
      (a, b) => this.values(a.noun, b.noun) || Number(a.nowhere ?? false) - Number(b.nowhere ?? false),
    ],
    ['describes the actor more narrowly', (a, b) => this.values(a.actor, b.actor)],
    ['covers fewer actions', (a, b) => (b.breadth ?? 0) - (a.breadth ?? 0)],
    [
      'applies on fewer occasions',
      (a, b) => present(a.occasions) - present(b.occasions) || (b.occasions ?? 0) - (a.occasions ?? 0),
    ],
    ['has a fuller "when" condition', (a, b) => (a.when ?? 0) - (b.when ?? 0)],
  ];

  /** The first that tells two rules apart decides. */
  private readonly criteria: readonly Criterion<Specificity>[] = [
    ['has more kinds of condition', (a, b) => aspects(a) - aspects(b)],
    ['describes the scene more narrowly', (a, b) => (a.scene && b.scene ? this.values(a.scene, b.scene) : 0)],
    [
      'has a fuller "when" or "while" condition',
      (a, b) => present(a.circumstances) - present(b.circumstances) || (a.circumstances ?? 0) - (b.circumstances ?? 0),
    ],
    ['says what it applies to', (a, b) => present(a.pattern) - present(b.pattern)],
    ...this.patternCriteria.map(([reason, compare]): Criterion<Specificity> => [
      reason,
      (a, b) => (a.pattern && b.pattern ? compare(a.pattern, b.pattern) : 0),
    ]),
    ['applies only during a scene', (a, b) => present(a.scene) - present(b.scene)],
  ];

  private lists(a: readonly Narrowness[], b: readonly Narrowness[]): number {
    return a.length - b.length || (a.map((value, i) => this.values(value, b[i])).find(Boolean) ?? 0);
  }

  private isRegion(instance: InstanceId): boolean {
    const id = this.checker.world.instances[instance].kind;
    return (this.regionKinds[id] ??= isOfKindNamed({ id }, 'region', this.checker));
  }

  /** A room is narrower than a region, and a region than any that it lies within. */
  private places(a: InstanceId, b: InstanceId): number {
    const { initial } = this.checker;
    const regionA = this.isRegion(a);
    const regionB = this.isRegion(b);
    if (!regionA || !regionB) return Number(regionB) - Number(regionA);
    const inside = (inner: InstanceId, outer: InstanceId): boolean => {
      const parent = initial.parents[inner];
      return Boolean(parent) && (parent === outer || inside(parent, outer));
    };
    return Number(inside(a, b)) - Number(inside(b, a));
  }
}

import type { CodeSegment, RoutineCode } from '../../image/bytecode.js';
import type { RoutineId } from '../../image/constant.js';
import type { Intrinsic } from '../machine.js';

export interface SourceLine {
  readonly file: number;
  readonly line: number;
}

export interface Routine {
  readonly header: RoutineCode;
  readonly segment: CodeSegment;
  /** By site, filled in on first use. Shared by the routines of a segment. */
  readonly handlers: (Intrinsic | undefined)[];
  calls: number;
}

/** A story's routines, each made ready on its first call so that a case pays only for what it runs. */
export class Program {
  private readonly linked: (Routine | undefined)[];
  private readonly handlers: (Intrinsic | undefined)[][];

  constructor(readonly segments: readonly CodeSegment[]) {
    const top = segments[segments.length - 1];
    this.linked = new Array<undefined>(top.firstRoutine + top.routines.length).fill(undefined);
    this.handlers = segments.map(({ sites }) => new Array<undefined>(sites.length).fill(undefined));
  }

  routine(id: RoutineId): Routine {
    return this.linked[id] ?? this.link(id);
  }

  /** Some intrinsics belong to one run of the story, and must be found afresh when it restarts. */
  forgetHandlers(): void {
    for (const handlers of this.handlers) handlers.fill(undefined);
  }

  /** By routine id. */
  callCounts(): number[] {
    return this.linked.map((routine) => routine?.calls ?? 0);
  }

  private link(id: RoutineId): Routine {
    const layer = this.segments.findLastIndex(({ firstRoutine }) => firstRoutine <= id);
    const segment = this.segments[layer];
    const header = segment?.routines[id - segment.firstRoutine];
    if (!header) throw new Error(`The story image has no routine ${id}.`);
    return (this.linked[id] = { header, segment, handlers: this.handlers[layer], calls: 0 });
  }
}

export function lineAt({ lines }: CodeSegment, address: number): SourceLine {
  let [low, high] = [0, lines.length / 3 - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle * 3] <= address) low = middle;
    else high = middle - 1;
  }
  return { file: lines[low * 3 + 1], line: lines[low * 3 + 2] };
}

import { createHash } from 'node:crypto';
import { COMPILER_STAGES, type CompilerStage } from '../../compiler/index.js';
import { Problems, type Problem } from '../../compiler/problems/problem.js';
import type { Bases, KeptLayers } from './kept-layers.js';
import type { Snapshot } from './snapshot.js';

/** A library layer after some stage. `value` is read only when the layer must be compiled or written out. */
export interface SharedLayer {
  /** Equal digests mean equal values, in any build. */
  readonly digest: string;
  readonly value: unknown;
}

export interface StoredLayer {
  readonly layer: SharedLayer;
  readonly problems: readonly Problem[];
  /** What the layer above needs of it. */
  base(): unknown;
}

export function digestOf(...parts: string[]): string {
  return createHash('sha1').update(parts.join('\0')).digest('hex');
}

export function shared(value: unknown): SharedLayer {
  return { digest: digestOf(JSON.stringify(value)), value };
}

/** What one stage's output for one layer depends on, besides the build. */
export function layerKey(stage: CompilerStage, input: SharedLayer, below: StoredLayer | undefined): string {
  return digestOf(stage.name, input.digest, below?.layer.digest ?? '');
}

/** What the layer above needs of a stage's output. */
export function baseOf(stage: CompilerStage, output: unknown): unknown {
  if (stage === COMPILER_STAGES[0]) return undefined;
  return { ...(output as object), ...Object.fromEntries(stage.workLists.map((list) => [list, []])) };
}

function hasFailed({ problems }: StoredLayer): boolean {
  return problems.some((problem) => problem.severity === 'problem');
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

export function lazyLayer(digest: string, make: () => unknown): SharedLayer {
  const whole = once(make);
  return {
    digest,
    get value(): unknown {
      return whole();
    },
  };
}

/** Runs stages on library layers, once each: from the snapshot made with the build if it is there, else by compiling. */
export class LibraryStore {
  private readonly compiled = new Map<string, StoredLayer>();
  /** By the digest of a layer that is part-way through the stages without a problem. */
  private readonly progress = new Map<string, Bases>();

  constructor(
    private readonly build: string,
    private readonly snapshot?: Snapshot,
    private readonly kept?: KeptLayers,
  ) {}

  run(stage: CompilerStage, inputs: readonly SharedLayer[], disabled: readonly string[]): StoredLayer[] {
    const off = disabled.filter((name) => stage.switches?.includes(name));
    const outputs: StoredLayer[] = [];
    for (const input of inputs) {
      const below = outputs.at(-1);
      if (below && hasFailed(below)) break;
      const key = [layerKey(stage, input, below), ...off].join(' ');
      const output = this.compiled.get(key) ?? this.snapshot?.find(key) ?? this.obtain(stage, input, below, off, key);
      this.compiled.set(key, output);
      outputs.push(output);
    }
    return outputs;
  }

  private obtain(stage: CompilerStage, input: SharedLayer, below: StoredLayer | undefined, disabled: string[], key: string): StoredLayer {
    const compile = (): StoredLayer => this.compile(stage, input, below, disabled, key);
    const { kept } = this;
    if (kept?.has(key)) {
      return { layer: lazyLayer(digestOf(this.build, key), () => compile().layer.value), problems: [], base: () => kept.base(key) };
    }
    const output = compile();
    if (hasFailed(output) || disabled.length > 0) return output;
    const bases = new Map(this.progress.get(input.digest)).set(key, baseOf(stage, output.layer.value));
    if (bases.size === COMPILER_STAGES.length) kept?.keep(bases);
    else this.progress.set(output.layer.digest, bases);
    return output;
  }

  private compile(
    stage: CompilerStage,
    input: SharedLayer,
    below: StoredLayer | undefined,
    disabled: string[],
    key: string,
  ): StoredLayer {
    const problems = new Problems();
    const value = stage.run(input.value, below?.base(), { problems, disabled });
    return { layer: { digest: digestOf(this.build, key), value }, problems: problems.found, base: () => value };
  }
}

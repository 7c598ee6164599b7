import { createHash } from 'node:crypto';
import type { CompilerStage } from '../../compiler/index.js';
import { Problems, type Problem } from '../../compiler/problems/problem.js';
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

/** Runs stages on library layers, once each: from the snapshot made with the build if it is there, else by compiling. */
export class LibraryStore {
  private readonly compiled = new Map<string, StoredLayer>();

  constructor(
    private readonly build: string,
    private readonly snapshot?: Snapshot,
  ) {}

  run(stage: CompilerStage, inputs: readonly SharedLayer[], disabled: readonly string[]): StoredLayer[] {
    const off = disabled.filter((name) => stage.switches?.includes(name));
    const outputs: StoredLayer[] = [];
    for (const input of inputs) {
      const below = outputs.at(-1);
      if (below?.problems.some((problem) => problem.severity === 'problem')) break;
      const key = [layerKey(stage, input, below), ...off].join(' ');
      const output = this.compiled.get(key) ?? this.snapshot?.find(key) ?? this.compile(stage, input, below, off, key);
      this.compiled.set(key, output);
      outputs.push(output);
    }
    return outputs;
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

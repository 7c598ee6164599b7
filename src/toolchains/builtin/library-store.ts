import { COMPILER_STAGES, type CompilerStage } from '../../compiler/index.js';
import { Problems } from '../../compiler/problems/problem.js';
import type { Bases, KeptLayers } from './kept-layers.js';
import { baseOf, digestOf, layerKey, lazyLayer, type SharedLayer, type StoredLayer } from './shared-layer.js';
import type { Snapshot } from './snapshot.js';

function hasFailed({ problems }: StoredLayer): boolean {
  return problems.some((problem) => problem.severity === 'problem');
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

  private obtain(
    stage: CompilerStage,
    input: SharedLayer,
    below: StoredLayer | undefined,
    disabled: string[],
    key: string,
  ): StoredLayer {
    const compile = (): StoredLayer => this.compile(stage, input, below, disabled, key);
    const { kept } = this;
    if (kept?.has(key)) {
      return {
        layer: lazyLayer(digestOf(this.build, key), () => compile().layer.value),
        problems: [],
        base: () => kept.base(key),
      };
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

import { createHash } from 'node:crypto';
import { COMPILER_STAGES, type CompilerStage } from '../../compiler/index.js';
import type { Problem } from '../../compiler/problems/problem.js';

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

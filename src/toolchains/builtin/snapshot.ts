import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { COMPILER_STAGES } from '../../compiler/index.js';
import { Problems, type Problem } from '../../compiler/problems/problem.js';
import type { SourceLayer } from '../../compiler/source.js';
import { baseOf, layerKey, lazyLayer, shared, type SharedLayer, type StoredLayer } from './shared-layer.js';

interface Entry {
  readonly digest: string;
  readonly layer: number;
  readonly stage: string;
}

/**
 * The library as analysed at build time. A story needs only one file, the bases of the layer below it. Whole outputs
 * have a file each, read when bisect hands them to another build or an artifact is written out.
 */
export class Snapshot {
  private readonly bases = new Map<number, Record<string, unknown>>();

  private constructor(
    private readonly folder: string,
    private readonly entries: Readonly<Record<string, Entry>>,
  ) {}

  /** A build whose library did not compile has none. */
  static open(folder: string): Snapshot | undefined {
    const index = path.join(folder, 'index.json');
    if (!fs.existsSync(index)) return undefined;
    return new Snapshot(folder, JSON.parse(fs.readFileSync(index, 'utf8')) as Record<string, Entry>);
  }

  find(key: string): StoredLayer | undefined {
    const entry: Entry | undefined = this.entries[key];
    if (!entry) return undefined;
    const layer = lazyLayer(entry.digest, () => this.read(`${entry.layer}-${entry.stage}`));
    return { layer, problems: [], base: () => this.basesOf(entry.layer)[entry.stage] };
  }

  private basesOf(layer: number): Record<string, unknown> {
    const bases = this.bases.get(layer) ?? (this.read(`${layer}-bases`) as Record<string, unknown>);
    this.bases.set(layer, bases);
    return bases;
  }

  private read(name: string): unknown {
    return v8.deserialize(fs.readFileSync(path.join(this.folder, `${name}.bin`)));
  }
}

/** Compiles the library and stores it, layer by layer. Gives the problems of the first layer that has any. */
export function writeSnapshot(folder: string, layers: readonly SourceLayer[]): readonly Problem[] {
  const files = new Map<string, unknown>();
  const entries: Record<string, Entry> = {};
  let below: StoredLayer[] = [];
  for (const [index, source] of layers.entries()) {
    const bases: Record<string, unknown> = {};
    const outputs: StoredLayer[] = [];
    let input: SharedLayer = shared(source);
    for (const [i, stage] of COMPILER_STAGES.entries()) {
      const problems = new Problems();
      const layer = shared(stage.run(input.value, below[i]?.base(), { problems, disabled: [] }));
      if (problems.failed) return problems.found;
      bases[stage.name] = baseOf(stage, layer.value);
      entries[layerKey(stage, input, below[i])] = { digest: layer.digest, layer: index, stage: stage.name };
      files.set(`${index}-${stage.name}`, layer.value);
      outputs.push({ layer, problems: [], base: () => bases[stage.name] });
      input = layer;
    }
    files.set(`${index}-bases`, bases);
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, value] of files) fs.writeFileSync(path.join(folder, `${name}.bin`), v8.serialize(value));
    fs.writeFileSync(path.join(folder, 'index.json'), JSON.stringify(entries));
    files.clear();
    below = outputs;
  }
  return [];
}

import { hash } from 'node:crypto';
import type { InputFile, Material, Toolchain, ToolchainOptions } from '../toolchain.js';

export const digest = (text: string): string => hash('sha256', text).slice(0, 32);

/** Digests everything that can change a job's output. A file that many jobs share is hashed once. */
export function materialKeys(toolchain: Toolchain, options: ToolchainOptions): (material: Material) => string {
  const known = new Map<string, { text: string; hash: string }>();
  const hashOf = ({ path, text }: InputFile): string => {
    let entry = known.get(path);
    if (entry?.text !== text) known.set(path, (entry = { text, hash: digest(`${path}\0${text}`) }));
    return entry.hash;
  };
  const prefix = JSON.stringify([toolchain.name, toolchain.build, options]);
  return ({ job, files }) => digest(prefix + JSON.stringify(job) + files.map(hashOf).join());
}

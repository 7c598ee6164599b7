import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import type { Toolchain } from '../toolchain.js';

/** The files under these source folders that are not the same in two builds. */
export function changedFiles(good: Toolchain, bad: Toolchain, folders: readonly string[]): string[] {
  if (!good.code || !bad.code || good.code.root === bad.code.root) return [];
  const roots = [good.code.root, bad.code.root];
  const patterns = folders.map((folder) => `${glob.escapePath(folder)}/**`);
  const [before, after] = roots.map((cwd) => glob.sync(patterns, { cwd }));
  // An installed package has no source to compare.
  if (before.length === 0 || after.length === 0) return [];
  const differs = (file: string): boolean => {
    if (!before.includes(file) || !after.includes(file)) return true;
    const [first, second] = roots.map((root) => fs.readFileSync(path.join(root, file)));
    return !first.equals(second);
  };
  return [...new Set([...before, ...after])].filter(differs).sort();
}

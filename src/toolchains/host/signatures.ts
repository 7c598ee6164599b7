import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../../harness/run/material-key.js';

function statOf(file: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Changes when the file does. The change time catches an edit that puts the modification time back. */
export function fileSignature(file: string): string {
  const stats = statOf(file);
  if (!stats) return 'absent';
  return stats.isDirectory() ? 'folder' : `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
}

/** Changes when any file under the folder does, hidden and skipped entries aside. */
export function treeSignature(root: string, skip: (folder: string, name: string) => boolean = () => false): string {
  const lines: string[] = [];
  const seen = new Set<string>();
  const visit = (folder: string): void => {
    const real = fs.realpathSync.native(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of fs.readdirSync(folder).sort()) {
      if (name.startsWith('.') || skip(folder, name)) continue;
      const entry = folder + path.sep + name;
      const signature = fileSignature(entry);
      if (signature === 'folder') visit(entry);
      else lines.push(`${entry} ${signature}`);
    }
  };
  if (fileSignature(root) !== 'folder') return fileSignature(root);
  visit(root);
  return digest(lines.join('\n'));
}

/** The file that a program's name leads to. */
export function locateProgram(name: string, cwd: string): string | undefined {
  const suffixes = process.platform === 'win32' ? ['.exe', ''] : [''];
  const folders = /[\\/]/.test(name) ? [cwd] : (process.env['PATH'] ?? '').split(path.delimiter);
  return folders
    .flatMap((folder) => suffixes.map((suffix) => path.resolve(folder, name + suffix)))
    .find((file) => statOf(file)?.isFile());
}

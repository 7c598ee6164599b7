import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors.js';

/** A git repository, which is only ever read. */
export class Repository {
  private constructor(readonly root: string) {}

  static containing(folder: string): Repository | undefined {
    const root = new Repository(folder).ask('rev-parse', '--show-toplevel');
    return root ? new Repository(fs.realpathSync(root)) : undefined;
  }

  commitOf(revision: string): string | undefined {
    return this.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  hasChanges(): boolean {
    return Boolean(this.ask('status', '--porcelain'));
  }

  /** The short hash and the subject. */
  describe(commit: string): string {
    return this.ask('log', '-1', '--format=%h %s', commit) ?? commit;
  }

  /** HEAD and its first parents, newest first, back to but not including `after`. */
  history(after?: string): string[] {
    const range = after === undefined ? 'HEAD' : `${after}..HEAD`;
    return this.ask('rev-list', '--first-parent', range)?.split('\n').filter(Boolean) ?? [];
  }

  /** Writes a commit's files into a folder, through an index of its own. */
  extract(commit: string, folder: string): void {
    const index = `${folder}.index`;
    try {
      for (const args of [
        ['read-tree', commit],
        ['checkout-index', '--all', `--prefix=${folder}${path.sep}`],
      ]) {
        const { status, stderr } = this.git(args, { GIT_INDEX_FILE: index });
        if (status !== 0) throw new UsageError(`git could not read ${commit}: ${stderr.trim()}`);
      }
    } finally {
      fs.rmSync(index, { force: true });
    }
  }

  private ask(...args: string[]): string | undefined {
    const { status, stdout } = this.git(args);
    return status === 0 ? stdout.trim() : undefined;
  }

  private git(args: readonly string[], variables = {}): { status: number | null; stdout: string; stderr: string } {
    const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...variables };
    return spawnSync('git', args, { cwd: this.root, env, encoding: 'utf8', maxBuffer: Infinity });
  }
}

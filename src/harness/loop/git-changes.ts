import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { causeOf, UsageError } from '../errors.js';
import { shownPath } from '../files/paths.js';

function git(cwd: string, args: readonly string[], failure: string): string {
  const { status, stdout, error } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new UsageError(`--changed needs git, which cannot be run: ${causeOf(error)}.`);
  if (status !== 0) throw new UsageError(failure);
  return stdout;
}

/** The files that differ from where the work tree's history and `revision` part, with those that are untracked. */
export function filesChangedSince(revision: string, folder: string): string[] {
  const top = git(folder, ['rev-parse', '--show-toplevel'], `${shownPath(folder)} is not in a git repository.`).trim();
  const base = git(
    top,
    ['merge-base', '--end-of-options', revision, 'HEAD'],
    `"${revision}" is not a git revision that shares history with HEAD. In CI, fetch the whole history.`,
  ).trim();
  const failure = 'git could not list the changed files.';
  const listed =
    git(top, ['diff', '--name-only', '--no-renames', '-z', base, '--'], failure) +
    git(top, ['ls-files', '--others', '--exclude-standard', '-z'], failure);
  return listed
    .split('\0')
    .filter(Boolean)
    .map((file) => path.join(top, file));
}

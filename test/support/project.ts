import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { CaseResult, RunReport } from '../../src/index.js';

export const CASETEST = fileURLToPath(new URL('../../bin/casetest', import.meta.url));
export const FAKE_TOOLCHAIN = fileURLToPath(new URL('fake-toolchain.js', import.meta.url));

export type Files = Readonly<Record<string, string | Buffer>>;

interface Invocation {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** A folder in which casetest is run as a user would run it. It lasts for one test. */
export class Project {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'casetest é ')));

  constructor(files: Files = {}) {
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  has(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  remove(name: string): void {
    fs.rmSync(this.path(name), { recursive: true });
  }

  /** `output` is standard output and standard error together. */
  casetest(args: string | readonly string[], { input, env }: Invocation = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CASETEST, ...wordsOf(args)], {
      ...this.context(env),
      input,
      encoding: 'utf8',
    });
    return { status, stdout, output: stdout + stderr };
  }

  start(args: string | readonly string[]): ChildProcessWithoutNullStreams {
    const child = spawn(process.execPath, [CASETEST, ...wordsOf(args)], this.context());
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  }

  git(...args: string[]): void {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    const { status, stderr } = spawnSync('git', [...identity, ...args], { cwd: this.root, encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
  }

  /** The last run's results, by name. */
  results(reports = 'reports'): Record<string, CaseResult> {
    const { cases } = JSON.parse(this.read(`${reports}/results.json`)) as RunReport;
    return Object.fromEntries(cases.map((result) => [result.name, result]));
  }

  verdicts(reports?: string): Record<string, string> {
    return Object.fromEntries(Object.entries(this.results(reports)).map(([name, { verdict }]) => [name, verdict]));
  }

  private context(env: Invocation['env'] = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(CI$|GITHUB_|FORCE_COLOR)/.test(name));
    return { cwd: this.root, env: { ...Object.fromEntries(inherited), ...env } };
  }
}

const wordsOf = (args: string | readonly string[]): readonly string[] => (typeof args === 'string' ? args.split(' ') : args);

/** A project on the fake toolchain. */
export function fakeProject(files: Files, config: object = {}): Project {
  return new Project({ 'casetest.config.json': JSON.stringify({ toolchain: FAKE_TOOLCHAIN, ...config }), ...files });
}

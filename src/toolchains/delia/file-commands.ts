import fs from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Job } from '../../harness/toolchain.js';
import type { FootprintRecorder } from './footprint.js';

/** What a recipe does to files by itself. Each use is noted in the footprint. */
export class RecipeFiles {
  constructor(
    private readonly cwd: string,
    private readonly recorder: FootprintRecorder,
  ) {}

  resolve(name: string): string {
    return path.resolve(this.cwd, name);
  }

  exists(name: string): boolean {
    this.recorder.reads(name);
    return fs.existsSync(this.resolve(name));
  }

  read(name: string): Buffer {
    this.recorder.reads(name);
    return fs.readFileSync(this.resolve(name));
  }

  write(name: string, content: string | Buffer): void {
    this.recorder.writes(name);
    this.makeFolder(path.dirname(name));
    fs.writeFileSync(this.resolve(name), content);
  }

  makeFolder(name: string): void {
    fs.mkdirSync(this.resolve(name), { recursive: true });
  }

  remove(name: string): void {
    this.recorder.writes(name);
    fs.rmSync(this.resolve(name), { force: true });
  }

  bless(actual: string, ideal: string): void {
    const [from, to] = [this.resolve(actual), this.resolve(ideal)];
    this.makeFolder(path.dirname(ideal));
    if (fs.statSync(from).isFile()) return writeFileAtomic.sync(to, fs.readFileSync(from));
    this.curse(ideal);
    fs.cpSync(from, to, { recursive: true });
  }

  curse(ideal: string): void {
    fs.rmSync(this.resolve(ideal), { recursive: true, force: true });
  }

  /** Writes the case's source, and gives the file of commands to play it with. */
  extract(job: Job, target: string, vm: string, work: string): string {
    this.write(target, job.source);
    const own = `${job.header['PATH']}/${job.header['CASE']}--S.txt`;
    if (this.exists(own)) return own;
    const commands = [...(job.source.includes('Test me with') ? ['test me'] : []), 'quit', 'y'];
    // Inform's Z-machine ideals end where the input does, with no answer to "Are you sure".
    const typed = vm === 'G' ? commands : commands.slice(0, 1);
    const script = path.join(work, 'script.txt');
    this.write(script, `${typed.join('\n')}\n`);
    return script;
  }
}

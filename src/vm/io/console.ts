import type { Observer } from '../core.js';
import { Halt } from '../execution/stops.js';
import { Window, type Breaks } from './printer.js';
import type { Stretch } from './transcript.js';

const LONGEST_TEST = 10_000;

/** Play at the keyboard. `readLine` blocks, and gives undefined at the end of input. */
export interface Terminal {
  write(text: string): void;
  readLine(): string | undefined;
}

export interface SavedConsole {
  readonly stretch: Stretch;
  readonly position: number;
  readonly breaks: Breaks;
  readonly room: number;
}

/** The story's input and output, which outlast undo and restarting. */
export class Console {
  readonly window: Window;
  /** How many lines of the script have been typed. */
  position = 0;
  private stretch: Stretch | undefined;
  /** Printed, and not yet in a stretch. */
  private pending = '';
  /** The lines of the tests being run, next one last. */
  private readonly queue: string[] = [];
  private testLines = 0;
  private testing = false;

  constructor(
    private readonly script: readonly string[],
    outputRoom: number,
    private readonly terminal: Terminal | undefined,
    private readonly observer: Observer | undefined,
  ) {
    this.window = new Window(outputRoom, observer?.printed.bind(observer));
  }

  get awaitsScript(): boolean {
    return this.queue.length === 0;
  }

  /** A test that has gone on this long is taken to be running itself, and earns no more steps. */
  get isRunningAway(): boolean {
    return !this.awaitsScript && this.testLines > LONGEST_TEST;
  }

  /** A test that another one runs takes its turn at once, and goes on with the same numbering. */
  queueLines(lines: readonly string[]): void {
    if (!this.testing) this.testLines = 0;
    for (let i = lines.length - 1; i >= 0; i--) this.queue.push(lines[i]);
  }

  readLine(): string {
    const queued = this.queue.pop();
    this.testing = queued !== undefined;
    this.show();
    const line = queued ?? (this.terminal ? this.terminal.readLine() : this.script[this.position]);
    if (line === undefined) throw new Halt('end-of-input');
    this.stretch = { before: this.stretch, text: this.pending, command: line };
    this.observer?.turnBegins(line);
    this.pending = this.testing ? `[${++this.testLines}] ${line}\n` : `${line}\n`;
    if (this.testing) this.terminal?.write(this.pending);
    else this.position++;
    return line;
  }

  awaitKey(): string {
    const takesLine = this.terminal !== undefined || this.script[this.position]?.trim() === '';
    return this.awaitsScript && takesLine ? this.readLine() : '';
  }

  /** Everything so far. */
  transcript(): Stretch {
    this.show();
    return { before: this.stretch, text: this.pending };
  }

  save(): SavedConsole {
    const { position, window } = this;
    return { stretch: this.transcript(), position, breaks: window.breaks, room: window.room };
  }

  restore({ stretch, position, breaks, room }: SavedConsole): void {
    this.window.flush();
    Object.assign(this.window, { breaks, room });
    this.stretch = stretch.before;
    this.pending = stretch.text;
    this.position = position;
    this.queue.length = 0;
  }

  private show(): void {
    const text = this.window.flush();
    this.pending += text;
    this.terminal?.write(text);
  }
}

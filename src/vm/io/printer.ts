import { Exhausted, LARGEST_VALUE } from '../execution/stops.js';
import type { Intrinsics, Printer } from '../machine.js';

const NO_BREAKS = {
  owed: false,
  completed: false,
  promptSkip: false,
  noPromptSkip: false,
  noRulebookBreaks: false,
  contentExpected: false,
};

export type Breaks = Readonly<typeof NO_BREAKS>;

/** The main window, and Inform's state machine for paragraph breaks. */
export class Window implements Printer {
  owed = true;
  completed = false;
  promptSkip = false;
  noPromptSkip = false;
  noRulebookBreaks = false;
  contentExpected = false;
  /** What has been printed since `flush`, or since the innermost capture began. */
  private buffer = '';
  private captures = 0;

  constructor(
    /** How many more characters may be printed. */
    public room: number,
    private readonly watcher?: (text: string) => void,
  ) {}

  write(text: string): void {
    this.buffer += text;
    if (this.captures > 0) {
      if (this.buffer.length > LARGEST_VALUE) throw new Exhausted('memory');
      return;
    }
    this.watcher?.(text);
    if ((this.room -= text.length) < 0) throw new Exhausted('output');
  }

  flush(): string {
    const text = this.buffer;
    this.buffer = '';
    return text;
  }

  divert(work: () => void): string {
    const outer = this.flush();
    this.captures++;
    try {
      work();
      return this.buffer;
    } finally {
      this.captures--;
      this.buffer = outer;
    }
  }

  capture(work: () => void): string {
    const { breaks } = this;
    this.clearBreaks();
    const text = this.divert(work);
    this.breaks = breaks;
    return text;
  }

  apart<T>(work: () => T): T {
    const { breaks } = this;
    this.clearBreaks();
    const result = work();
    this.divide();
    this.breaks = { ...breaks, completed: breaks.completed || this.completed };
    return result;
  }

  get breaks(): Breaks {
    const { owed, completed, promptSkip, noPromptSkip, noRulebookBreaks, contentExpected } = this;
    return { owed, completed, promptSkip, noPromptSkip, noRulebookBreaks, contentExpected };
  }

  set breaks(breaks: Breaks) {
    this.owed = breaks.owed;
    this.completed = breaks.completed;
    this.promptSkip = breaks.promptSkip;
    this.noPromptSkip = breaks.noPromptSkip;
    this.noRulebookBreaks = breaks.noRulebookBreaks;
    this.contentExpected = breaks.contentExpected;
  }

  divide(): void {
    if (this.owed) {
      this.write('\n');
      this.owed = this.promptSkip = this.noPromptSkip = false;
      this.completed = true;
    }
    this.contentExpected = true;
  }

  beforeContent(): void {
    if (!this.contentExpected) return;
    this.contentExpected = false;
    this.owed = true;
  }

  clearBreaks(): void {
    this.breaks = NO_BREAKS;
  }

  beforePrompt(): void {
    if (this.owed || (this.promptSkip && !this.noPromptSkip)) this.write('\n');
    this.clearBreaks();
  }
}

export const breakIntrinsics: Intrinsics = {
  'line-break': ({ out }) => out.write('\n'),
  'conditional-paragraph-break': ({ out }) => out.divide(),
  'paragraph-break'({ out }) {
    out.divide();
    out.write('\n');
  },
  'run-paragraph-on'({ out }) {
    out.owed = false;
    out.promptSkip = out.noPromptSkip = true;
  },
  'special-look-spacing'({ out }) {
    out.owed = false;
    out.promptSkip = true;
  },
  'clarification-break'({ out }) {
    out.write('\n');
    out.clearBreaks();
  },
  'going-look-break'({ out }) {
    if (!out.completed) out.write('\n');
    out.clearBreaks();
  },
  'forget-break': ({ out }) => void (out.owed = false),
  'break-pending': ({ out }) => out.owed,
  'set-rulebook-breaks': ({ out }, [truth]) => void (out.noRulebookBreaks = truth === 0),
};

import type { Limits, Output, Turn } from '../../harness/toolchain.js';
import { describeEnding, type Ending } from '../host/process.js';

/** What an interpreter is asked to do. */
export interface Performance {
  readonly story: string;
  readonly script: readonly string[];
  readonly cwd: string;
  readonly signal?: AbortSignal;
  readonly limits: Pick<Limits, 'outputBytes'>;
  /** Options from the case's header, for Inform's own interpreters. */
  readonly options?: readonly string[];
}

/** Gathers a story's text and turns, and deals out the commands. */
export class TranscriptBuilder {
  text = '';
  private readonly turns: Turn[] = [{ start: 0 }];
  private typed = 0;

  constructor(
    private readonly script: readonly string[],
    private readonly terminal?: { write(text: string): void; readLine(): string | undefined },
  ) {}

  print(text: string): void {
    this.text += text;
    this.terminal?.write(text);
  }

  /** Starts a turn at the prompt just printed, and echoes its command. Undefined when there are no more. */
  nextCommand(): string | undefined {
    const command = this.terminal ? this.terminal.readLine() : this.script[this.typed++];
    if (command === undefined) return undefined;
    this.turns.push({ command, start: this.text.lastIndexOf('\n') + 1 });
    this.text += `${command}\n`;
    return command;
  }

  /** A pause takes a blank line of the script, and never a command. */
  pressKey(): void {
    if (this.script[this.typed] === '') this.typed++;
  }

  /** Takes back a last command that had no prompt and got no reply, since the story had already ended. */
  withdrawUnread(): void {
    const { command, start } = this.turns[this.turns.length - 1];
    if (command === undefined || this.text.slice(start) !== `${command}\n`) return;
    this.turns.pop();
    this.text = this.text.slice(0, start);
  }

  /** `ending` is undefined where play was stopped because the commands ran out. */
  output(interpreter: string, ending: Ending | undefined): Output {
    const { text, turns } = this;
    if (ending?.kind === 'flooded') {
      return { kind: 'exhausted', resource: 'output', text, message: `${describeEnding('The story', ending)}.` };
    }
    // A fatal error in the story makes an interpreter print it and exit with a code, which is the story's behaviour.
    if (ending && ending.kind !== 'exited') throw new Error(describeEnding(interpreter, ending));
    return { kind: 'played', text, turns, warnings: [] };
  }
}

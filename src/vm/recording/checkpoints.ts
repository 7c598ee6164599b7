import type { Engine, SavedState } from '../engine.js';
import type { Console, SavedConsole } from '../io/console.js';

/** Play as it stood while a command was awaited. It serves only in the process that made it. */
export interface Checkpoint {
  readonly state: SavedState;
  readonly console: SavedConsole;
}

/**
 * Saves and resumes play between turns. The call stack is not saved: a resumed story plays up to its first command,
 * where the calls under way are those of any other, and takes on the saved state there.
 */
export class Checkpoints {
  readonly saved = new Map<number, Checkpoint>();
  private readonly wanted: ReadonlySet<number>;
  private firstSignature: string | undefined;

  constructor(
    private readonly console: Console,
    positions: readonly number[],
    private resuming: Checkpoint | undefined,
  ) {
    this.wanted = new Set(positions);
  }

  reach(engine: Engine): void {
    const { console, resuming } = this;
    if (resuming) {
      engine.restore(resuming.state);
      console.restore(resuming.console);
      this.resuming = undefined;
    }
    if (this.wanted.size === 0) return;
    this.firstSignature ??= engine.interpreter.signature();
    if (!console.awaitsScript || !this.wanted.has(console.position)) return;
    if (engine.interpreter.signature() !== this.firstSignature) return;
    this.saved.set(console.position, { state: engine.save(true), console: console.save() });
  }
}

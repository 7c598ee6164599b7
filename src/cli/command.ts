import type { Command } from 'commander';

/** What a file in `commands/` exports: it adds its arguments, options and action. An action sets `process.exitCode`. */
export interface CommandModule {
  define(command: Command): void;
}

/** A row of the command table. Only the command that is run gets loaded. */
export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  load(): Promise<CommandModule>;
}

export const EXIT = { passed: 0, failed: 1, unusable: 2, interrupted: 130 } as const;

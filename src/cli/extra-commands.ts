import type { CommandEntry } from './command.js';

/** The commands that diagnose failures and work with real Inform. */
export const EXTRA_COMMANDS: readonly CommandEntry[] = [];

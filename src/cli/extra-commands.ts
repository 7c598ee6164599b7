import type { CommandEntry } from './command.js';

/** The commands that diagnose failures and work with real Inform. */
export const EXTRA_COMMANDS: readonly CommandEntry[] = [
  {
    name: 'intest',
    summary: "run a project's Delia recipes, taking intest's arguments",
    load: () => import('./commands/intest.js'),
  },
];

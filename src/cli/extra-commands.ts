import type { CommandEntry } from './command.js';

/** The commands that diagnose failures and work with real Inform. */
export const EXTRA_COMMANDS: readonly CommandEntry[] = [
  { name: 'bisect', summary: 'find the stage that broke a case', load: () => import('./commands/bisect.js') },
  {
    name: 'explain',
    summary: 'show what happened in the first turn that differs',
    load: () => import('./commands/explain.js'),
  },
  { name: 'reduce', summary: 'shrink a failing case', load: () => import('./commands/reduce.js') },
  {
    name: 'compare',
    summary: 'run cases on the embedded engine and real Inform, and show where they part',
    load: () => import('./commands/compare.js'),
  },
  { name: 'doctor', summary: 'say what of real Inform was found', load: () => import('./commands/doctor.js') },
  {
    name: 'responses',
    summary: "save real Inform's wording, for --responses",
    load: () => import('./commands/responses.js'),
  },
  {
    name: 'intest',
    summary: "run a project's Delia recipes, taking intest's arguments",
    load: () => import('./commands/intest.js'),
  },
];

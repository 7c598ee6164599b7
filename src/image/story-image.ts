import type { CodeSegment } from './bytecode.js';
import type { Grammar } from './grammar.js';
import type { InitialState } from './initial-state.js';
import type { Linkage } from './linkage.js';
import type { RuleTables } from './rules.js';
import type { Symbols } from './symbols/index.js';

/** The tables of a story, which the stages after `check` hand on unchanged. */
export interface StoryData {
  readonly vm: 'z-machine' | 'glulx';
  /** The paths that `Place.file` indexes. */
  readonly files: readonly string[];
  readonly symbols: Symbols;
  readonly initial: InitialState;
  readonly linkage: Linkage;
  readonly rules: RuleTables;
  readonly grammar: Grammar;
}

export interface StoryImage {
  readonly data: StoryData;
  /** One per layer, lowest first. The library's is shared by every story. */
  readonly segments: readonly CodeSegment[];
}

export function isLibraryFile(path: string): boolean {
  return path.startsWith('stdlib/');
}

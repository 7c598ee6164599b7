import type { ChoiceSort } from '../../../image/dialogue.js';
import type { Words } from '../words.js';
import type { Clause } from './markup.js';

interface Paragraph {
  readonly words: Words;
  readonly clauses: readonly Clause[];
  /** What is indented under it, or for a beat, what follows its cue. */
  readonly material: Material[];
}

export type Beat = Paragraph;

export interface Line extends Paragraph {
  readonly sort: 'line';
  readonly speaker: Words;
  readonly speech: Words;
}

export interface Choice extends Paragraph {
  /** A `divider` is "-> another choice". */
  readonly sort: ChoiceSort | 'divider';
  readonly selection: Words;
}

export type Material = Line | Choice;

export function isFlow({ sort }: Material): boolean {
  return ['back', 'stop', 'perform', 'ending', 'divider'].includes(sort);
}

/** Every line and choice within it, in source order, but not the dividers. */
export function materialIn({ material }: Paragraph): Material[] {
  return material.flatMap((each) => (each.sort === 'divider' ? [] : [each, ...materialIn(each)]));
}

/** Options that stand together make one decision, and must be of one family. */
export function familyOf(material: Material | undefined): 'text' | 'automatic' | 'action' | undefined {
  if (!material || material.sort === 'line' || isFlow(material)) return undefined;
  return material.sort === 'text' || material.sort === 'automatic' ? material.sort : 'action';
}

import type { Extension } from '../../image/symbols/declarations.js';
import type { Words } from '../language/words.js';
import type { Settings } from '../source.js';
import type { Beat } from '../language/dialogue/script.js';

/** One step of a body, whichever way it was written: indented, with "begin" and "end", or with a comma. */
export type Step =
  /** `instead` is true where that word stood before or after the phrase; it is not in `words`. */
  | {
      readonly type: 'phrase';
      readonly words: Words;
      readonly instead: boolean;
      /** It is the whole body of "if …, …" or "otherwise …". */
      readonly inline?: boolean;
    }
  /** "otherwise if" is an `if` alone in `otherwise`. */
  | {
      readonly type: 'if';
      readonly words: Words;
      readonly condition: Words;
      readonly unless: boolean;
      readonly then: Body;
      readonly otherwise: Body;
    }
  | {
      readonly type: 'switch';
      readonly words: Words;
      readonly value: Words;
      readonly cases: readonly { readonly words: Words; readonly body: Body }[];
      readonly otherwise: Body;
    }
  /** `words` begin with "repeat" or "while". */
  | { readonly type: 'loop'; readonly words: Words; readonly body: Body };

export type Body = readonly Step[];

/** `words` is the whole of a sentence, the title of a table or equation, or a preamble without its colon. */
export type Item = { readonly heading: number; readonly words: Words } &
  /** A `title` is a story's opening sentence, when that starts with quoted text. */
  (
    | { readonly type: 'sentence' | 'title' }
    /** The first row names the columns. */
    | { readonly type: 'table'; readonly rows: readonly (readonly Words[])[] }
    | { readonly type: 'equation'; readonly text: Words }
    /** The beats of all the dialogue sections. */
    | { readonly type: 'dialogue'; readonly beats: readonly Beat[] }
    /** A rule, a "To…" phrase or a "Definition:", whose `words` go on past that first colon. */
    | { readonly type: 'imperative'; readonly body: Body }
  );

/** Each file has one of level 0, for the text before its first heading. */
export interface Heading {
  readonly level: number;
  readonly parent?: number;
  readonly file: number;
  /** Its text runs from here to the next heading in the same file. */
  readonly start: number;
}

export interface SyntaxTree {
  readonly settings: Settings;
  /** This layer's, in reading order, with extensions included and unused or replaced sections left out. */
  readonly items: readonly Item[];
  /** Cumulative. */
  readonly headings: readonly Heading[];
  /** Cumulative: the extensions included so far. */
  readonly extensions: readonly Extension[];
}

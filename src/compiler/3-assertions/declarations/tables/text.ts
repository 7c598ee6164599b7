import type { ColumnId } from '../../../../image/symbols/declarations.js';
import type { Words } from '../../../language/words.js';

/** A cell as written. Undefined is a blank. */
export type Cell = Words | undefined;

/** One paragraph of a table: the original, or a continuation, amendment or replacement. */
export interface TablePiece {
  readonly title: Words;
  /** By the table's columns, whatever order this piece has them in. */
  readonly rows: readonly (readonly Cell[])[];
  /** From "with 5 blank rows". */
  readonly blanks?: Words;
  /** From "with blank rows for each person". */
  readonly blanksForEach?: Words;
}

/** What one layer says of a table. */
export interface TableText {
  readonly columns: ColumnId[];
  /** By column, as written but without any kind in brackets. */
  readonly headings: Words[];
  /** By column, the kind in brackets after its heading. */
  kinds?: (Words | undefined)[];
  /** The original and its continuations. */
  pieces: TablePiece[];
  readonly amendments: TablePiece[];
  /** Whether its first column names things that a "defined by" sentence creates. */
  defining?: boolean;
}

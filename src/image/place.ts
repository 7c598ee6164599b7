/** A stretch of source: a file's index among those compiled, its first line from 1, and offsets into its text. */
export interface Place {
  readonly file: number;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** What the command parser understands. Cumulative over layers. */
export interface Grammar {
  readonly commands: readonly string[];
}

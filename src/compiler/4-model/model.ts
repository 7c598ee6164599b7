import type { InitialState } from '../../image/initial-state.js';
import type { Heading } from '../2-syntax/tree.js';
import type { Deferred } from '../language/declared.js';
import type { World } from '../language/world.js';
import type { Settings } from '../source.js';

/** The completed world. All but `deferred` is cumulative over layers. */
export interface Model {
  readonly settings: Settings;
  readonly headings: readonly Heading[];
  /** Every instance has its final kind. */
  readonly world: World;
  readonly initial: InitialState;
  readonly deferred: readonly Deferred[];
}

import type { Kind } from '../../../image/kind.js';
import type { ActionId } from '../../../image/symbols/declarations.js';
import type { Words } from '../../language/words.js';
import type { Description } from '../checker.js';

/** A description in a pattern, with the kind of the place that it stands in. */
export interface Operand {
  readonly words: Words;
  readonly slot: Kind;
  readonly description: Description;
}

/** The optional parts that follow the nouns. */
export interface Clauses {
  readonly room?: Operand;
  readonly presence?: Operand;
  /** By the word that introduces each: "from", "through", or any other that an action variable is matched as. */
  readonly variables: readonly { readonly word: string; readonly variable: number; readonly operand: Operand }[];
}

/** What is done, and to what: an action pattern without its actor, condition or history. */
export interface Deed extends Clauses {
  /** Both lists are empty for "doing something". */
  readonly actions: readonly ActionId[];
  readonly named: readonly number[];
  /** How many actions the source lists; one name may stand for several. */
  readonly listed: number;
  /** "other than" denies the actions alone where the noun follows "to" or "with", and otherwise the nouns too. */
  readonly excluding?: 'actions' | 'actions-and-nouns';
  /** A check, carry out or report rule does not test which action it is: its rulebook stands for that. */
  readonly presumed?: boolean;
  readonly nouns: readonly [Operand?, Operand?];
  readonly destination?: 'nowhere' | 'somewhere';
}

export interface ActionPattern extends Deed {
  readonly actor: 'player' | 'anyone' | Operand;
  /** "asking … to try". */
  readonly request: boolean;
}

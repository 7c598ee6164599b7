import { BUILT_IN_KINDS, KINDS, type Kind } from '../../image/kind.js';
import type { Symbols } from '../../image/symbols/index.js';
import type { KindSymbol } from '../../image/symbols/world.js';
import type { NamedCharacter } from '../source.js';
import type { Adjective, OptionTerms, Phrase } from './declared.js';
import type { Name } from './lexicon.js';
import type { Plural } from './plurals.js';

/** The symbols, and what only the compiler needs to know. Cumulative over layers. */
export interface World extends Symbols {
  readonly names: readonly Name[];
  readonly plurals: readonly Plural[];
  readonly characters: readonly NamedCharacter[];
  readonly phrases: readonly Phrase[];
  readonly adjectives: readonly Adjective[];
  /** Kinds of action, as in "Kissing someone is rudeness". */
  readonly namedActions: readonly string[];
  /** By use option. */
  readonly optionTerms: readonly OptionTerms[];
  /** Whatever has been given a name in Inform 6. */
  readonly translated: readonly string[];
  /** The kind of each pending constant. */
  readonly pendingKinds: readonly Kind[];
}

/** A world being added to. Its records may be shared with the layer below: replace one, never change it. */
export type WorldDraft = { readonly [Table in keyof World]: World[Table][number][] };

function emptyWorld(): World {
  const kinds = Object.values(BUILT_IN_KINDS).map((name): KindSymbol => ({
    name,
    plural: name.replace(/y$/, 'ie').concat('s'),
    form: name === BUILT_IN_KINDS.object ? 'object' : 'built-in',
  }));
  return {
    kinds,
    instances: [{ name: 'nothing', kind: KINDS.object.id, value: 0 }],
    properties: [],
    variables: [],
    relations: [],
    verbs: [],
    notations: [],
    equations: [],
    rules: [],
    outcomes: [],
    actions: [],
    activities: [],
    columns: [],
    tables: [],
    useOptions: [],
    extensions: [],
    tests: [],
    names: [],
    plurals: [],
    characters: [],
    phrases: [],
    adjectives: [],
    namedActions: [],
    optionTerms: [],
    translated: [],
    pendingKinds: [],
  };
}

export function draftOver(base: World = emptyWorld()): WorldDraft {
  return Object.fromEntries(Object.entries(base).map(([table, rows]) => [table, [...rows]])) as WorldDraft;
}

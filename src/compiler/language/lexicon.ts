import { keyOf, withoutArticle, type Words } from './words.js';

/** The table that a name's id indexes. */
export type NameType =
  | 'kind'
  | 'instance'
  | 'property'
  | 'variable'
  | 'relation'
  | 'rule'
  | 'outcome'
  | 'action'
  | 'activity'
  | 'column'
  | 'table'
  | 'equation'
  | 'use-option'
  | 'phrase'
  | 'adjective'
  | 'named-action';

/** One name for one symbol. A rulebook has several ("every turn", "every turn rules", "every turn rulebook"). */
export interface Name {
  /** As `keyOf` gives it, with no article. Relations end in "relation", options in "option". */
  readonly key: string;
  readonly type: NameType;
  readonly id: number;
  /** `opposite` is for either/or properties and adjectives. */
  readonly form?: 'plural' | 'opposite' | 'superlative';
  /** It can be named by any of its words, as objects can. */
  readonly partial?: boolean;
}

/** Finds what words name. */
export class Lexicon {
  private readonly exact = new Map<string, Name[]>();
  private readonly byWord = new Map<string, Name[]>();

  /** `add` appends to `names`. */
  constructor(private readonly names: Name[]) {
    for (const name of names) this.index(name);
  }

  add(name: Name): void {
    this.names.push(name);
    this.index(name);
  }

  /** Every meaning of exactly these words, with or without an article, oldest first. */
  lookup(words: Words): readonly Name[] {
    return this.exact.get(keyOf(words)) ?? this.exact.get(keyOf(withoutArticle(words))) ?? [];
  }

  find(type: NameType, name: Words | string): Name | undefined {
    const meanings = typeof name === 'string' ? this.exact.get(name) : this.lookup(name);
    return meanings?.find((meaning) => meaning.type === type);
  }

  /** The partial names that hold all these words, oldest first. */
  containing(words: Words): readonly Name[] {
    const [first, ...rest] = withoutArticle(words).map((word) => this.byWord.get(word.text) ?? []);
    return (first ?? []).filter((name) => rest.every((names) => names.includes(name)));
  }

  private index(name: Name): void {
    file(this.exact, name.key, name);
    if (name.partial) for (const word of new Set(name.key.split(' '))) file(this.byWord, word, name);
  }
}

function file(index: Map<string, Name[]>, key: string, name: Name): void {
  const names = index.get(key);
  if (names) names.push(name);
  else index.set(key, [name]);
}

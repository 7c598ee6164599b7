import type { Phrase, PhraseId, PhrasePart } from '../../language/declared.js';
import type { Words } from '../../language/words.js';
import { WordingIndex, type Wording } from './wording.js';

export type Token = Extract<PhrasePart, { type: 'token' }>;

export interface Entry {
  readonly id: PhraseId;
  readonly phrase: Phrase;
  readonly wording: Wording;
}

export function tokensOf({ parts }: Phrase): Token[] {
  return parts.filter((part) => part.type === 'token');
}

/** A "the" that opens a value or a condition is no part of its wording. */
function wordingFor({ form, parts }: Phrase): Wording {
  const wording = parts.map((part) => (part.type === 'token' ? 'token' : part.texts));
  const [opening, ...rest] = wording;
  const isArticle =
    opening !== 'token' && opening.includes('the') && opening.every((text) => /^(the|an?|)$/.test(text));
  const decides = form === 'value' || form === 'condition';
  return decides && isArticle && rest.some((part) => part !== 'token') ? rest : wording;
}

/** The phrases defined by source text. */
export class Phrasebook {
  private readonly indexes = new Map<Phrase['form'], WordingIndex<Entry>>();

  constructor(private readonly phrases: readonly Phrase[]) {}

  candidates(form: Phrase['form'], words: Words): Entry[] {
    let index = this.indexes.get(form);
    if (!index) {
      const entries: Entry[] = [];
      this.phrases.forEach(
        (phrase, id) => phrase.form === form && entries.push({ id, phrase, wording: wordingFor(phrase) }),
      );
      this.indexes.set(form, (index = new WordingIndex(entries)));
    }
    return index.candidates(words);
  }
}

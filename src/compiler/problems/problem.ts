import type { Place } from '../../image/place.js';
import { placeOf, type Words } from '../language/words.js';

export interface Message {
  readonly sigil: string;
  /** What went wrong and what to try. It is printed after the quoted source and its line. */
  readonly text: string;
}

export interface Problem extends Message {
  readonly severity: 'problem' | 'warning';
  /** The source at fault, then any other sentence that it conflicts with. Each is quoted with its line. */
  readonly places: readonly Place[];
}

export type Citation = Words | Place | undefined;

type Wordings = Record<string, (...details: never[]) => string>;
export type Messages<T extends Wordings> = { readonly [S in keyof T]: (...details: Parameters<T[S]>) => Message };

/** One part of the catalogue, keyed by sigil: `messages({ PM_Name: (name: string) => '…' })`. */
export function messages<T extends Wordings>(wordings: T): Messages<T> {
  const entries = Object.entries(wordings).map(([sigil, wording]) => [
    sigil,
    (...details: never[]): Message => ({ sigil, text: wording(...details) }),
  ]);
  return Object.fromEntries(entries) as Messages<T>;
}

function placesOf(citations: readonly Citation[]): Place[] {
  const places = citations.flatMap((citation) => {
    if (citation === undefined) return [];
    if ('line' in citation) return [citation];
    return citation.length > 0 ? [placeOf(citation)] : [];
  });
  const same = (a: Place, b: Place): boolean => a.file === b.file && a.start === b.start && a.end === b.end;
  return places.filter((place, i) => places.findIndex((other) => same(place, other)) === i);
}

class Refusal extends Error {
  constructor(
    readonly reason: Message,
    readonly citations: readonly Citation[],
  ) {
    super(reason.sigil);
  }
}

/** Abandons the sentence or phrase in hand. With no citation, the nearest `Problems.attempt` supplies one. */
export function refuse(message: Message, ...citations: Citation[]): never {
  throw new Refusal(message, citations);
}

/** Valid Inform that the embedded engine does not handle. It ends the compilation. */
export class Unsupported extends Error {
  readonly place?: Place;

  constructor(
    readonly construct: string,
    citation: Citation,
  ) {
    super(construct);
    [this.place] = placesOf([citation]);
  }
}

/** Collects one stage's problems. The compiler stops after a stage that found any, warnings aside. */
export class Problems {
  readonly found: Problem[] = [];

  get failed(): boolean {
    return this.found.some((problem) => problem.severity === 'problem');
  }

  report(message: Message, ...citations: Citation[]): void {
    this.found.push({ ...message, severity: 'problem', places: placesOf(citations) });
  }

  warn(message: Message, ...citations: Citation[]): void {
    this.found.push({ ...message, severity: 'warning', places: placesOf(citations) });
  }

  /** Runs work on one sentence. If that is refused, records the problem and gives undefined. */
  attempt<T>(sentence: Citation, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cited = placesOf(error.citations);
      this.report(error.reason, ...(cited.length > 0 ? cited : [sentence]));
      return undefined;
    }
  }
}

import { lowerCase } from './pieces.js';
import { isWordCharacter, RegexError, type Regex } from './regex-syntax.js';

/** From one character position up to another. */
export type Span = readonly [start: number, end: number];

/** The whole match, and then each numbered group that took part. */
export type Spans = readonly [Span, ...(Span | undefined)[]];

type Continuation = (at: number) => boolean;
type Repeat = Extract<Regex, { type: 'repeat' }>;

const MOST_STEPS = 5_000_000;
const DEEPEST_REPETITION = 700;

/** A backtracking search of one text. It throws a `RegexError` rather than run away. */
export class RegexSearch {
  private groups: (Span | undefined)[] = [];
  private steps = 0;
  private depth = 0;
  /** Some step has looked at a group, so the same position may not fail twice in the same way. */
  private groupsMatter = false;

  constructor(
    private readonly regex: Regex,
    private readonly characters: readonly string[],
  ) {}

  /** The leftmost match that starts at or after a position. */
  next(from: number): Spans | undefined {
    for (let start = from; start <= this.characters.length; start++) {
      this.groups = [];
      const end = this.endOf(this.regex, start);
      if (end !== undefined) return [[start, end], ...this.groups.slice(1)];
    }
    return undefined;
  }

  /** Every match, with no overlaps. */
  *all(): Generator<Spans> {
    for (let spans = this.next(0); spans;) {
      yield spans;
      const [start, end] = spans[0];
      spans = this.next(end > start ? end : end + 1);
    }
  }

  private endOf(regex: Regex, at: number): number | undefined {
    let end: number | undefined;
    this.match(regex, at, (reached) => (end = reached) >= 0);
    return end;
  }

  private match(regex: Regex, at: number, rest: Continuation): boolean {
    if (++this.steps > MOST_STEPS) throw new RegexError('there are too many ways to try it');
    const { characters } = this;
    switch (regex.type) {
      case 'character':
        return at < characters.length && regex.test(characters[at]) && rest(at + 1);
      case 'start':
        return at === 0 && rest(at);
      case 'end':
        return at === characters.length && rest(at);
      case 'boundary':
      case 'interior': {
        const boundary = isWordCharacter(characters[at - 1]) !== isWordCharacter(characters[at]);
        return boundary === (regex.type === 'boundary') && rest(at);
      }
      case 'sequence':
        return this.sequence(regex.items, 0, at, rest);
      case 'choice':
        return regex.items.some((item) => this.match(item, at, rest));
      case 'repeat':
        return regex.body.type === 'character'
          ? this.run(regex, regex.body.test, at, rest)
          : this.repeat(regex, 0, at, rest, new Set());
      case 'group':
        return this.match(regex.body, at, (end) => {
          const before = this.groups[regex.index];
          this.groups[regex.index] = [at, end];
          if (rest(end)) return true;
          this.groups[regex.index] = before;
          return false;
        });
      case 'possessive': {
        const end = this.endOf(regex.body, at);
        return end !== undefined && rest(end);
      }
      case 'look': {
        const seen = regex.behind ? this.endsAt(regex.body, at) : this.endOf(regex.body, at) !== undefined;
        return seen !== regex.negated && rest(at);
      }
      case 'reference': {
        this.groupsMatter = true;
        const span = this.groups[regex.index];
        if (!span) return false;
        const end = at + span[1] - span[0];
        const [wanted, found] = [characters.slice(...span).join(''), characters.slice(at, end).join('')];
        return (regex.anyCase ? lowerCase(wanted) === lowerCase(found) : wanted === found) && rest(end);
      }
      case 'matched':
        this.groupsMatter = true;
        return this.groups[regex.index] !== undefined && rest(at);
      case 'conditional':
        return this.match(this.endOf(regex.test, at) === undefined ? regex.otherwise : regex.then, at, rest);
    }
  }

  private endsAt(regex: Regex, at: number): boolean {
    for (let start = at; start >= 0; start--) if (this.match(regex, start, (end) => end === at)) return true;
    return false;
  }

  private sequence(items: readonly Regex[], first: number, from: number, rest: Continuation): boolean {
    let at = from;
    for (let i = first; i < items.length; i++) {
      const item = items[i];
      if (item.type !== 'character') return this.match(item, at, (end) => this.sequence(items, i + 1, end, rest));
      if (at >= this.characters.length || !item.test(this.characters[at++])) return false;
    }
    return rest(at);
  }

  /** Repeats one character without recursion, so that a long text is no trouble. */
  private run({ least, most, lazy }: Repeat, test: (c: string) => boolean, at: number, rest: Continuation): boolean {
    let longest = 0;
    while (longest < most && at + longest < this.characters.length && test(this.characters[at + longest])) longest++;
    this.steps += longest;
    for (let i = 0; i <= longest - least; i++) if (rest(at + (lazy ? least + i : longest - i))) return true;
    return false;
  }

  /** `tried` holds the positions from which an unlimited repetition has been continued already. */
  private repeat(regex: Repeat, count: number, at: number, rest: Continuation, tried: Set<number>): boolean {
    const enough = count >= regex.least;
    if (enough && regex.most === Infinity && !this.groupsMatter) {
      if (tried.has(at)) return false;
      tried.add(at);
    }
    if (enough && regex.lazy && rest(at)) return true;
    if (++this.depth > DEEPEST_REPETITION) throw new RegexError('a group is repeated too many times');
    const again: Continuation = (end) =>
      end === at && enough ? rest(end) : this.repeat(regex, count + 1, end, rest, tried);
    const found = count < regex.most && this.match(regex.body, at, again);
    this.depth--;
    return found || (enough && !regex.lazy && rest(at));
  }
}

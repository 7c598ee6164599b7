import { lowerCase, PUNCTUATION, SPACING, upperCase } from './pieces.js';

export type CharacterTest = (character: string) => boolean;

/** Inform's notation has conditionals, possessive groups and case switches, which JavaScript's lacks. */
export type Regex =
  | { readonly type: 'character'; readonly test: CharacterTest }
  | { readonly type: 'start' | 'end' | 'boundary' | 'interior' }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Regex[] }
  | {
      readonly type: 'repeat';
      readonly body: Regex;
      readonly least: number;
      readonly most: number;
      readonly lazy: boolean;
    }
  | { readonly type: 'group'; readonly body: Regex; readonly index: number }
  | { readonly type: 'possessive'; readonly body: Regex }
  | { readonly type: 'look'; readonly body: Regex; readonly behind: boolean; readonly negated: boolean }
  | { readonly type: 'reference'; readonly index: number; readonly anyCase: boolean }
  | { readonly type: 'matched'; readonly index: number }
  | { readonly type: 'conditional'; readonly test: Regex; readonly then: Regex; readonly otherwise: Regex };

export class RegexError extends Error {}

const CLASSES: ReadonlyMap<string, RegExp> = new Map([
  ['d', /\d/],
  ['s', new RegExp(`[${SPACING}]`)],
  ['p', new RegExp(`[${PUNCTUATION}]`)],
  ['w', new RegExp(`[^${SPACING}${PUNCTUATION}]`)],
  ['l', /\p{Ll}/u],
  ['u', /\p{Lu}/u],
]);
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', t: '\t' };
const NOTHING: Regex = { type: 'sequence', items: [] };
const DEEPEST_NESTING = 100;

export function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && CLASSES.get('w')?.test(character) === true;
}

function characterWhere(test: CharacterTest, anyCase: boolean): Regex {
  return { type: 'character', test: anyCase ? (c) => test(c) || test(lowerCase(c)) || test(upperCase(c)) : test };
}

export function literalRegex(text: string, anyCase: boolean): Regex {
  return { type: 'sequence', items: [...text].map((wanted) => characterWhere((c) => c === wanted, anyCase)) };
}

class RegexParser {
  private at = 0;
  private groups = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private anyCase: boolean,
  ) {}

  whole(): Regex {
    const items = this.alternatives();
    if (this.at < this.source.length) throw new RegexError('a ")" closes nothing');
    return { type: 'choice', items };
  }

  private take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.source.slice(this.at));
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private character(missing: string): string {
    const match = this.take(/^[^]/u);
    if (!match) throw new RegexError(missing);
    return match[0];
  }

  private alternatives(): Regex[] {
    const alternatives: Regex[] = [];
    do {
      const items: Regex[] = [];
      while (this.at < this.source.length && !'|)'.includes(this.source[this.at]))
        items.push(this.repeated(this.atom()));
      alternatives.push({ type: 'sequence', items });
    } while (this.take(/^\|/));
    return alternatives;
  }

  private repeated(body: Regex): Regex {
    const match = this.take(/^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/);
    if (!match) return body;
    const [, symbol, from, comma, to, lazy] = match;
    const least = symbol ? Number(symbol === '+') : Number(from);
    const most = symbol === '?' ? 1 : symbol || (comma && !to) ? Infinity : Number(to || from);
    if (most < least) throw new RegexError('the counts in braces are the wrong way round');
    return { type: 'repeat', body, least, most, lazy: lazy !== '' };
  }

  private atom(): Regex {
    const character = this.character('it ends too soon');
    if ('*+?'.includes(character)) throw new RegexError(`the "${character}" has nothing to repeat`);
    switch (character) {
      case '^':
        return { type: 'start' };
      case '$':
        return { type: 'end' };
      case '.':
        return { type: 'character', test: () => true };
      case '<':
      case '[':
        return this.range(character === '<' ? '>' : ']');
      case '(':
        return this.group();
      case '\\':
        return this.escape();
      default:
        return characterWhere((c) => c === character, this.anyCase);
    }
  }

  private escape(): Regex {
    const special = this.take(/^[bB1-9]/)?.[0];
    if (special === 'b' || special === 'B') return { type: special === 'b' ? 'boundary' : 'interior' };
    if (special) return { type: 'reference', index: Number(special), anyCase: this.anyCase };
    const escaped = this.escapedCharacter();
    if (typeof escaped !== 'string') return { type: 'character', test: escaped };
    return characterWhere((c) => c === escaped, this.anyCase);
  }

  private escapedCharacter(): string | CharacterTest {
    const character = this.character('it ends with a backslash');
    const members = CLASSES.get(character.toLowerCase());
    if (members) return (c) => members.test(c) === CLASSES.has(character);
    if (character in CONTROLS) return CONTROLS[character];
    if (/[a-z]/i.test(character)) throw new RegexError(`"\\${character}" has no meaning`);
    return character;
  }

  private range(close: string): Regex {
    const member = (): string | CharacterTest => {
      const character = this.character(`a range lacks its "${close}"`);
      return character === '\\' ? this.escapedCharacter() : character;
    };
    const negated = this.take(/^\^/) !== null;
    const tests: CharacterTest[] = [];
    do {
      const low = member();
      const run = typeof low === 'string' && this.source[this.at + 1] !== close && this.take(/^-/);
      const high = run ? member() : low;
      if (run && (typeof high !== 'string' || high < low)) throw new RegexError('a run of characters goes backwards');
      tests.push(typeof low === 'string' ? (c) => c >= low && c <= (high as string) : low);
    } while (this.source[this.at] !== close);
    this.at++;
    const within = characterWhere((c) => tests.some((test) => test(c)), this.anyCase);
    return negated && within.type === 'character' ? { type: 'character', test: (c) => !within.test(c) } : within;
  }

  /** The alternatives up to a closing bracket. A case switch lasts no further. */
  private enclosed(): Regex[] {
    const { anyCase } = this;
    if (++this.depth > DEEPEST_NESTING) throw new RegexError('its brackets are nested too deeply');
    const items = this.alternatives();
    if (!this.take(/^\)/)) throw new RegexError('a "(" is never closed');
    this.depth--;
    this.anyCase = anyCase;
    return items;
  }

  private group(): Regex {
    if (this.take(/^\??#[^)]*\)/)) return NOTHING;
    const [, off, scope] = this.take(/^\?(-?)i([):])/) ?? [];
    const { anyCase } = this;
    if (scope) this.anyCase = off === '';
    if (scope === ')') return NOTHING;
    const body = (): Regex => ({ type: 'choice', items: this.enclosed() });
    if (scope || this.take(/^\?:/)) {
      const plain = body();
      this.anyCase = anyCase;
      return plain;
    }
    if (this.take(/^\??>/)) return { type: 'possessive', body: body() };
    const look = this.take(/^\?(<?)([=!])/);
    if (look) return { type: 'look', behind: look[1] !== '', negated: look[2] === '!', body: body() };
    if (this.take(/^\?\(/)) return this.conditional();
    return { type: 'group', index: ++this.groups, body: body() };
  }

  private conditional(): Regex {
    const index = this.take(/^([1-9])\)/)?.[1];
    const test: Regex = index ? { type: 'matched', index: Number(index) } : this.group();
    const [then, otherwise = NOTHING, ...others] = this.enclosed();
    if (others.length > 0) throw new RegexError('a conditional has more than two alternatives');
    return { type: 'conditional', test, then, otherwise };
  }
}

/** Throws a `RegexError` that says what is wrong. */
export function parseRegex(source: string, anyCase: boolean): Regex {
  // An empty expression matches only an empty text.
  return new RegexParser(source || '^$', anyCase).whole();
}

import { createHash } from 'node:crypto';
import { decodeText } from '../../harness/files/read.js';
import { quote, tokenise, unquote, type Token } from './tokens.js';

/** A fault in a recipe that shows only when it runs. */
export class RecipeError extends Error {}

/** One word of a command line. Only one that was written bare can be a redirection or a `;`. */
export interface Word {
  readonly text: string;
  readonly operator?: string;
}

/** The header bytes of a story file that change with the day or the compiler, as [start, end). */
const MASKS: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  glulx: [
    [32, 36],
    [44, 48],
    [54, 60],
  ],
  zmachine: [
    [18, 24],
    [28, 30],
    [60, 64],
  ],
};
const VARIABLE = /\$\$(\w+)|\$([A-Za-z_]\w*)/g;
const OPERATOR = /^(?:;$|\d?>&\d$|\d?>>?|<)/;
const DEEPEST = 20;

export function md5(bytes: Buffer, format = ''): string {
  const masked = Buffer.from(bytes);
  for (const [start, end] of MASKS[format] ?? []) if (end <= masked.length) masked.fill(0, start, end);
  return createHash('md5').update(masked).digest('hex');
}

/** Delia's variables, and the ways in which tokens expand. */
export class Variables {
  constructor(
    private readonly globals: Readonly<Record<string, string>>,
    readonly locals: Record<string, string>,
    private readonly read: (file: string) => Buffer,
  ) {}

  /** `name` has its dollar signs. */
  exists(name: string): boolean {
    return Object.hasOwn(name.startsWith('$$') ? this.globals : this.locals, name.replace(/^\$+/, ''));
  }

  /** In text that is `lenient`, such as a compiler's `$SETTING=1`, an unknown name stands for itself. */
  expand(text: string, lenient = false): string {
    return text.replace(VARIABLE, (written, global?: string, local = '') => {
      if (global) return this.exists(written) ? this.globals[global] : '';
      if (this.exists(written)) return this.locals[local];
      if (lenient) return written;
      throw new RecipeError(`there is no variable ${written}`);
    });
  }

  /** A token as a file name, a message or a pattern. */
  text(token: Token): string {
    return unquote(this.expand(token.text));
  }

  /** What `set` stores: one token as it expands, several each in quotes. */
  value(tokens: readonly Token[]): string {
    const [only] = tokens;
    if (tokens.length === 1 && !/^\$[[{]/.test(only.text)) {
      return only.quoted ? quote(this.expand(only.text)) : this.expand(only.text);
    }
    const written = ({ text, operator = '' }: Word): string => operator + (operator && !text ? '' : quote(text));
    return this.words(tokens).map(written).join(' ');
  }

  words(tokens: readonly Token[], depth = 0): Word[] {
    if (depth > DEEPEST) throw new RecipeError('a token expands to itself');
    return tokens.flatMap((token): Word[] => {
      const [, literally, file] = /^\$\[(`?)(.*)\$\]$/.exec(token.text) ?? [];
      if (file !== undefined) {
        const inner = tokenise(decodeText(this.read(unquote(this.expand(file)))));
        return literally ? inner.map(({ text }) => ({ text })) : this.words(inner, depth + 1);
      }
      const [, format, hashed] = /^\$\{(?:(glulx|zmachine):)?(.*)\$\}$/.exec(token.text) ?? [];
      if (hashed !== undefined) return [{ text: md5(this.read(unquote(this.expand(hashed))), format) }];
      if (token.spread) return this.words(tokenise(this.expand(token.text, depth > 0)), depth + 1);
      const operator = token.quoted ? undefined : OPERATOR.exec(token.text)?.[0];
      const text = this.expand(token.text.slice(operator?.length), depth > 0);
      return [operator ? { operator, text: unquote(text) } : { text }];
    });
  }
}

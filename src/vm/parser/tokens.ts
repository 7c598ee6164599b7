import type { Line, Token, WordToken } from '../../image/grammar.js';
import { KINDS, type Kind } from '../../image/kind.js';
import type { Value } from '../value.js';
import type { Context, Setting } from './context.js';
import { dictionaryOf } from './dictionary.js';
import { failure, rankOf, type Match, type Outcome } from './outcome.js';
import { snippetAt } from './snippets.js';
import { noteUnderstood, readValue } from './values.js';

export const NO_MATCH = failure("didn't understand");

/** The alternative that is typed at this position, if any. */
export function wordAt({ words }: WordToken, at: number, { machine, typed }: Context): string | undefined {
  const key = typed.words[at]?.key;
  const dictionary = dictionaryOf(machine);
  return key === undefined ? undefined : words.find((word) => word[0] === key[0] && dictionary.key(word) === key);
}

export function holds({ when }: Pick<Line, 'when'>, { machine }: Context): boolean {
  return when === undefined || Boolean(machine.call(when));
}

function valued(end: number, value: Value, kind: Kind): Match {
  return { type: 'match', end, value, kind, piece: { type: 'value' } };
}

/** The story's own words for a value come before the usual ones. */
export function matchValue(kind: Kind, at: number, context: Context): Match | undefined {
  const { machine, typed } = context;
  for (const line of machine.data.grammar.values) {
    const found = line.kind === kind.id ? matchLine(line, at, context) : undefined;
    if (found?.type === 'match') return valued(found.end, line.value as Value, kind);
  }
  const reading = readValue(machine, typed, at, kind);
  return reading && valued(reading.end, reading.value, kind);
}

/** "[text]" runs up to the fixed word that follows it, or else to the end of the line. */
function matchText(next: Token | undefined, at: number, context: Context, { speaking }: Setting): Outcome {
  const { length } = context.typed.words;
  let end = at;
  while (end < length && !(next?.type === 'word' && wordAt(next, end, context))) end++;
  if (end === at || (end === length && !speaking && next?.type === 'word' && !next.optional)) return NO_MATCH;
  return {
    ...valued(end, snippetAt({ from: at, to: end }), KINDS.snippet),
    piece: { type: speaking ? 'value' : 'unsaid' },
  };
}

function matchNamed(token: number, at: number, context: Context, setting: Setting): Outcome {
  let worst = NO_MATCH;
  for (const line of context.machine.data.grammar.tokens[token].lines) {
    const found = matchLine(line, at, context, setting);
    if (found.type !== 'failure') return found;
    if (rankOf(found) > rankOf(worst)) worst = found;
  }
  return worst;
}

/** Tries one of a line's tokens. Tokens that need an object to be related to belong to names.ts. */
export function matchToken(
  tokens: readonly Token[],
  index: number,
  at: number,
  context: Context,
  setting: Setting = {},
): Outcome {
  const token = tokens[index];
  switch (token.type) {
    case 'word': {
      const word = wordAt(token, at, context);
      if (word !== undefined) return { type: 'match', end: at + 1, piece: { type: 'word', word } };
      return token.optional ? { type: 'match', end: at, piece: { type: 'unsaid' } } : NO_MATCH;
    }
    case 'noun':
      return context.noun(token, at, context, setting);
    case 'text':
      return matchText(tokens[index + 1], at, context, setting);
    case 'named':
      return matchNamed(token.token, at, context, setting);
    case 'related':
      return NO_MATCH;
    case 'value': {
      const found = matchValue(token.kind, at, context);
      const isWord = /\D/.test(context.typed.words[at]?.text ?? '');
      if (!found)
        return token.kind.id === KINDS.number.id && isWord ? failure("didn't understand that number") : NO_MATCH;
      const value = found.value as Value;
      if (token.filter !== undefined && !context.machine.call(token.filter, [value])) return NO_MATCH;
      noteUnderstood(context.machine, token.kind, value);
      return found;
    }
  }
}

/** Matches a line that is part of something longer, and gives the last value in it. Nothing is supplied unasked. */
export function matchLine(line: Line, start: number, context: Context, setting: Setting = {}): Outcome {
  const [first] = line.tokens;
  if (first.type === 'word' && !first.optional && !wordAt(first, start, context)) return NO_MATCH;
  if (!holds(line, context)) return NO_MATCH;
  let result: Match = { type: 'match', end: start, piece: { type: 'unsaid' } };
  for (const [index, token] of line.tokens.entries()) {
    if (token.type === 'noun' && result.end >= context.typed.words.length) return NO_MATCH;
    const found = matchToken(line.tokens, index, result.end, context, setting);
    if (found.type !== 'match') return found;
    result = found.kind ? found : { ...result, end: found.end };
  }
  return result;
}

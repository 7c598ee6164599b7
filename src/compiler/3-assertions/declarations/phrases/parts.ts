import { construct, KINDS, type Kind } from '../../../../image/kind.js';
import type { PhrasePart, TokenType } from '../../../language/declared.js';
import { parseKind } from '../../../language/kinds/index.js';
import { pattern } from '../../../language/pattern.js';
import { isQuoted, keyOf, nesting, rawText, withoutArticle, type Word, type Words } from '../../../language/words.js';
import { phraseProblems } from '../../../problems/assertions/phrases.js';
import { didYouMean } from '../../../problems/nearest.js';
import { refuse } from '../../../problems/problem.js';
import type { AssertionContext } from '../../context.js';
import { areAdjectives, kindDescribed, kindNamed } from '../described-kind.js';

const MOST_TOKENS = 10;
const MOST_PARTS = 32;

const KIND_NAME = pattern('a|the| name of kind of| ...');
const QUANTIFIED = pattern('any|all|every|each|no|most ...');
/** Tokens that only a phrase defined in Inform 6 can have. */
const NOT_A_VALUE = /^((non)?existing .*variable|condition|storage( of .*)?|table-reference|void)$/;

export function tokenKinds(parts: readonly PhrasePart[]): Kind[] {
  return parts.flatMap((part) => (part.type === 'token' && part.token.type !== 'condition' ? [part.token.kind] : []));
}

function readKindName(words: Words, { world, lexicon }: AssertionContext): TokenType | undefined {
  const [named] = KIND_NAME(words) ?? [];
  if (!named) return undefined;
  const letter = /^[A-Z]$/.exec(named[named.length - 1].raw)?.[0];
  const written = letter ? named.slice(0, -1) : named;
  const bare = keyOf(written.slice(-2)) === 'of kind' ? written.slice(0, -2) : written;
  if (bare.length === 0) return { type: 'kind-name', kind: { ...KINDS.variable, letter } };
  const bound = parseKind(bare, world, lexicon, { variables: true });
  return bound && { type: 'kind-name', kind: letter ? { ...KINDS.variable, letter, args: [bound] } : bound };
}

/** A phrase that is defined further on has no signature yet. */
function namedPhraseKind(words: Words, { world, lexicon }: AssertionContext): Kind | undefined {
  const id = lexicon.find('phrase', words)?.id;
  if (id === undefined) return undefined;
  const { parts, result } = world.phrases[id];
  return parts.length === 0 ? KINDS.phrase : construct(KINDS.phrase, ...tokenKinds(parts), result);
}

function readTokenType(words: Words, context: AssertionContext): TokenType {
  const kind = kindNamed(words, context, true);
  if (kind) return { type: 'value', kind };
  const kindName = readKindName(words, context);
  if (kindName) return kindName;
  const key = keyOf(withoutArticle(words));
  if (key === 'condition' && context.settings.files[words[0].file].role === 'stdlib') return { type: 'condition' };
  if (NOT_A_VALUE.test(key)) refuse(phraseProblems.PM_NoninlineUsesNonvalues(rawText(words)));
  const [counted] = QUANTIFIED(words) ?? [];
  if (counted && kindDescribed(counted, context)) refuse(phraseProblems.PM_PhraseTokenQuantified(rawText(words)));
  const described =
    (context.lexicon.find('instance', words) ? undefined : kindDescribed(words, context)) ??
    context.constant(words)?.kind ??
    namedPhraseKind(words, context) ??
    (areAdjectives(withoutArticle(words), context) ? KINDS.object : undefined);
  const isDeed = described?.id === KINDS.actionName.id && words[words.length - 1].text !== 'action';
  if (described) return { type: 'value', kind: isDeed ? KINDS.action : described, description: words };
  const kinds = context.world.kinds.map(({ name }) => name);
  refuse(phraseProblems.PM_BadTypeIndication(rawText(words), didYouMean(key, kinds)));
}

function readToken(words: Words, context: AssertionContext): PhrasePart {
  if (words.length === 0) refuse(phraseProblems.PM_TokenWithEmptyBrackets());
  const dash = words.findIndex(({ text }) => text === '-');
  if (dash > 0 && dash < words.length - 1) {
    const name = words.slice(0, dash);
    if (name.some(({ text }) => text === '(')) refuse(phraseProblems.PM_TokenWithNestedBrackets());
    return { type: 'token', name, token: readTokenType(words.slice(dash + 1), context) };
  }
  const token = readKindName(words, context) ?? refuse(phraseProblems.PM_TokenMisunderstood(rawText(words)));
  return { type: 'token', name: [], token };
}

function readWord(word: Word): PhrasePart {
  if (word.text === ')') refuse(phraseProblems.PM_TokenWithoutOpenBracket());
  if (isQuoted(word)) refuse(phraseProblems.PM_QuotedInPhrase());
  if (word.text.includes('`')) refuse(phraseProblems.PM_MustNotBeBackticked());
  const choices = word.text.split('/');
  if (choices.length === 1 || choices.includes('')) return { type: 'word', texts: [word.text] };
  return { type: 'word', texts: choices.map((text) => (text === '--' ? '' : text)) };
}

export function readParts(wording: Words, context: AssertionContext): PhrasePart[] {
  const parts: PhrasePart[] = [];
  for (let at = 0; at < wording.length; at++) {
    if (wording[at].text !== '(') {
      parts.push(readWord(wording[at]));
      continue;
    }
    const open = at;
    for (let depth = 1; depth > 0; depth += nesting(wording[at])) {
      if (++at === wording.length) refuse(phraseProblems.PM_TokenWithoutCloseBracket());
    }
    if (parts.at(-1)?.type === 'token') refuse(phraseProblems.PM_AdjacentTokens());
    parts.push(readToken(wording.slice(open + 1, at), context));
  }
  if (parts.filter(({ type }) => type === 'token').length > MOST_TOKENS) {
    refuse(phraseProblems.PM_TooManyTokens(MOST_TOKENS));
  }
  if (parts.length > MOST_PARTS) refuse(phraseProblems.PM_PhraseTooLong(MOST_PARTS));
  return parts;
}

import { KINDS, type Kind } from '../../../../image/kind.js';
import type { Body } from '../../../2-syntax/tree.js';
import type { Phrase, PhrasePart } from '../../../language/declared.js';
import { commonKind, isDefinite, parseKind, variablesIn } from '../../../language/kinds/index.js';
import { pattern } from '../../../language/pattern.js';
import { unquoted } from '../../../language/quoted-text.js';
import { isQuoted, keyOf, placeOf, rawText, type Words } from '../../../language/words.js';
import { phraseProblems } from '../../../problems/assertions/phrases.js';
import { refuse } from '../../../problems/problem.js';
import type { AssertionContext, Reader } from '../../context.js';
import { readHeading, type PhraseHeading } from './heading.js';
import { readParts, tokenKinds } from './parts.js';

const INTRINSIC = [pattern('intrinsic ###'), pattern('intrinsic ### assigned by ###')];

function intrinsicOf(body: Body): Phrase['intrinsic'] {
  if (body.length !== 1 || body[0].type !== 'phrase') return undefined;
  const names = INTRINSIC.flatMap((form) => form(body[0].words) ?? []).flat();
  if (names.length === 0 || !names.every(isQuoted)) return undefined;
  const [name, setter] = names.map(unquoted);
  return { name, setter };
}

function readResult({ form, result }: PhraseHeading, { world, lexicon }: AssertionContext): Kind {
  if (!result) return form === 'condition' ? KINDS.truthState : KINDS.nothing;
  const kind = parseKind(result, world, lexicon, { variables: true });
  return kind ?? refuse(phraseProblems.PM_UnknownValueToDecide(rawText(result)));
}

function checkKindVariables(kinds: readonly Kind[], result: Kind): void {
  const variables = kinds.flatMap(variablesIn);
  const declared = variables.filter(({ args }) => args).map(({ letter }) => letter);
  const isUndeclared = ({ letter }: Kind): boolean => !declared.includes(letter);
  if (new Set(declared).size < declared.length) refuse(phraseProblems.PM_DoublyDeclaredKindVariable());
  const undeclared = variables.find(isUndeclared)?.letter;
  if (undeclared) refuse(phraseProblems.PM_UndeclaredKindVariable(undeclared));
  const undetermined = variablesIn(result).find(isUndeclared)?.letter;
  if (undetermined) refuse(phraseProblems.PM_ReturnKindUndetermined(undetermined));
}

/** "(X - a thing) is beyond (Y - a thing)" would never be tried, since the verb is read first. */
function checkMasking(wording: Words, parts: readonly PhrasePart[], { verbs }: AssertionContext): void {
  const middle = parts.slice(1, -1);
  if (parts[0].type !== 'token' || parts[parts.length - 1].type !== 'token' || middle.length < 2) return;
  const at = wording.findIndex(({ text }) => text === ')') + 1;
  if (wording[at].text !== 'is' || middle.some(({ type }) => type === 'token')) return;
  if (
    verbs.prepositionsAt(wording, at + 1).some(({ length, participle }) => !participle && length === middle.length - 1)
  ) {
    refuse(phraseProblems.PM_MasksRelation(rawText(wording.slice(at + 1, at + middle.length))));
  }
}

function readSignature(heading: PhraseHeading, context: AssertionContext): Pick<Phrase, 'parts' | 'result'> {
  const { form, wording } = heading;
  const result = readResult(heading, context);
  const parts = readParts(wording, context);
  checkKindVariables(tokenKinds(parts), result);
  if (form !== 'say' && parts.every(({ type }) => type === 'token')) refuse(phraseProblems.PM_MustBeOneWord());
  const optionalArticle = form !== 'say' && form !== 'do' && parts.length > 1 && wording[0].text === 'the';
  if (optionalArticle) parts[0] = { type: 'word', texts: ['the', ''] };
  return { parts, result };
}

/** What the library may do in its own definitions, and a story may not. */
function checkAuthorsPhrase(heading: PhraseHeading, { parts, result }: Phrase, context: AssertionContext): void {
  if (heading.form === 'condition') checkMasking(heading.wording, parts, context);
  if (heading.form === 'value' && result.id === KINDS.truthState.id) refuse(phraseProblems.PM_TruthStateToDecide());
  if (result.id === KINDS.value.id) refuse(phraseProblems.PM_ReturnKindVague());
}

function hasSameWording(a: Phrase, b: Phrase): boolean {
  const wording = ({ parts }: Phrase): string =>
    JSON.stringify(parts.map((part) => (part.type === 'word' ? part.texts : part.token)));
  return a.form === b.form && a.parts.length === b.parts.length && wording(a) === wording(b);
}

function checkResultAgrees(phrase: Phrase, { world }: AssertionContext): void {
  const differs = ({ result }: Phrase): boolean => commonKind(result, phrase.result, world) === undefined;
  const rival = world.phrases.find((other) => other.place.file === phrase.place.file && hasSameWording(other, phrase) && differs(other));
  if (rival) refuse(phraseProblems.PM_ConflictedReturnKinds(), phrase.place, rival.place);
}

function nameIsTaken(name: Words, context: AssertionContext): boolean {
  return context.lexicon.lookup(name).some(({ type }) => type === 'phrase' || type === 'kind');
}

export const readPhrase: Reader = (item, context) => {
  if (item.type !== 'imperative' || item.words[0].text !== 'to') return undefined;
  const { world, lexicon } = context;
  const { body, words } = item;
  const heading = readHeading(words);
  const { wording, name, result: _result, ...features } = heading;
  const inLibrary = context.settings.files[words[0].file].role === 'stdlib';
  const declared: Phrase = {
    ...features,
    parts: [],
    result: KINDS.nothing,
    name: name && keyOf(name),
    capital: heading.form === 'say' && /^\p{Lu}/u.test(wording[0].raw),
    intrinsic: inLibrary ? intrinsicOf(body) : undefined,
    place: placeOf(words),
  };
  if (name && nameIsTaken(name, context)) refuse(phraseProblems.PM_PhraseNameDuplicated(rawText(name)));
  const id = world.phrases.push(declared) - 1;
  if (name) lexicon.add({ key: keyOf(name), type: 'phrase', id });

  const relate = (): void => {
    const phrase = { ...declared, ...readSignature(heading, context) };
    if (!inLibrary) checkAuthorsPhrase(heading, phrase, context);
    if (!inLibrary && phrase.form === 'value') checkResultAgrees(phrase, context);
    const kinds = tokenKinds(phrase.parts);
    const generic = !kinds.every(isDefinite);
    if (name && generic && kinds.flatMap(variablesIn).length === 0)
      refuse(phraseProblems.PM_NamedGeneric(rawText(name)));
    world.phrases[id] = generic && !phrase.intrinsic ? { ...phrase, genericBody: body } : phrase;
    if (!generic && !phrase.intrinsic) context.deferred.push({ type: 'phrase', phrase: id, body });
  };
  return { relate };
};

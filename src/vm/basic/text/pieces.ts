import type { Intrinsic, Intrinsics } from '../../machine.js';

export const PUNCTUATION = String.raw`.,!?\-/":;()[\]{}`;
export const SPACING = String.raw` \t\n\r`;

const PIECES = {
  character: /[^]/gu,
  word: new RegExp(`[^${SPACING}${PUNCTUATION}]+`, 'gu'),
  'punctuated-word': new RegExp(`[^${SPACING}${PUNCTUATION}]+|-+|\\.+|[${PUNCTUATION}]`, 'gu'),
  'unpunctuated-word': new RegExp(`[^${SPACING}]+`, 'gu'),
  line: /\S(?:[^\n]*\S)?/gu,
  paragraph: /\S+(?:[^\S\n]*\n?[^\S\n]*\S+)*/gu,
} as const;

function pieceAt(text: string, piece: RegExp, position: number): RegExpExecArray | undefined {
  let count = 0;
  for (const match of text.matchAll(piece)) if (++count === position) return match;
  return undefined;
}

function intrinsicsFor([name, piece]: [string, RegExp]): [string, Intrinsic][] {
  const count: Intrinsic = (machine, [text]) => machine.text(text).match(piece)?.length ?? 0;
  const find: Intrinsic = (machine, [at, text]) => pieceAt(machine.text(text), piece, at as number)?.[0] ?? '';
  const replace: Intrinsic = (machine, [at, original, replacement]) => {
    const text = machine.text(original);
    const found = pieceAt(text, piece, at as number);
    if (!found) return text;
    return text.slice(0, found.index) + machine.text(replacement) + text.slice(found.index + found[0].length);
  };
  return [
    [`count-${name}`, count],
    [`find-${name}`, find],
    [`replace-${name}`, replace],
  ];
}

function recased(change: (text: string) => string): Intrinsic {
  return (machine, [text]) => {
    const changed = change(machine.text(text));
    // The Z-machine's alphabet has no capital for this letter.
    return machine.data.vm === 'z-machine' ? changed.replaceAll('Ÿ', 'ÿ') : changed;
  };
}

/** Case changes letter by letter, so "ß" does not become "SS". */
export function upperCase(text: string): string {
  return text.replace(/\p{Ll}/gu, (letter) =>
    letter.toUpperCase().length > letter.length ? letter : letter.toUpperCase(),
  );
}

export function lowerCase(text: string): string {
  return text.replace(/[\p{Lu}\p{Lt}]/gu, (letter) => [...letter.toLowerCase()][0]);
}

export function capitalised(text: string): string {
  return text.replace(/^./u, upperCase);
}

const SENTENCE_START = new RegExp(`(?<=(?:^|[.!?])[${SPACING}${PUNCTUATION}]*)[^${SPACING}${PUNCTUATION}]`, 'gu');

export const pieceIntrinsics: Intrinsics = {
  ...Object.fromEntries(Object.entries(PIECES).flatMap(intrinsicsFor)),
  'substituted-form': (machine, [text]) => machine.text(text),
  'text-unsubstituted': (_, [text]) => typeof text !== 'string',
  'text-empty': (_, [text]) => text === '',
  'is-lower-case': (machine, [text]) => /^\p{Ll}*$/u.test(machine.text(text)),
  'is-upper-case': (machine, [text]) => /^\p{Lu}*$/u.test(machine.text(text)),
  'lower-case': recased(lowerCase),
  'upper-case': recased(upperCase),
  'title-case': recased((text) => lowerCase(text).replace(PIECES.word, capitalised)),
  'sentence-case': recased((text) => lowerCase(text).replace(SENTENCE_START, upperCase)),
};

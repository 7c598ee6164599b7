import type { Notation } from '../../../image/symbols/quantities.js';
import { digitsOf } from '../../../image/units/parts.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, rawText, splitList, type Words } from '../../language/words.js';
import { notationProblems } from '../../problems/assertions/notations.js';
import { refuse } from '../../problems/problem.js';

const MOST_PARTS = 8;
const MOST_CHARACTERS = 100;
const WITH_NOTES = pattern('... ( ... )');

export interface Example {
  /** Absent where the part is given by name. */
  readonly digits?: string;
  /** It follows another part within one word, and so has leading zeros unless it says otherwise. */
  readonly joined: boolean;
}

/** The example that declares a notation: "1.0 kg (singular, in kilograms)". */
export interface Prototype extends Pick<Notation, 'texts' | 'real' | 'signed' | 'number' | 'groups'> {
  readonly words: Words;
  readonly examples: readonly Example[];
}

function readNotes(notes: Words): Pick<Notation, 'number' | 'groups'> {
  const groups: string[] = [];
  let number: Notation['number'];
  for (const note of splitList(notes, 'and')) {
    const text = keyOf(note);
    if (text === 'singular' || text === 'plural') number = text;
    else if (text.startsWith('in ')) groups.push(text);
    else refuse(notationProblems.PM_BadLPNameOption(rawText(note)));
  }
  return { groups, ...(number && { number }) };
}

export function readPrototype(written: Words, base: number): Prototype {
  const [words, notes = []] = WITH_NOTES(written) ?? [written];
  const text = rawText(words);
  if (text.length > MOST_CHARACTERS) refuse(notationProblems.PM_LPTooComplicated(MOST_CHARACTERS));
  const digits = `[${digitsOf({ base }).join('')}]+`;
  const element = new RegExp(`< ?"([^"]*)" ?>|<[^<>]+>|(-?)(${digits})(\\.0(?!\\d))?|[^]`, 'gu');
  const texts = [''];
  const examples: Example[] = [];
  let [real, signed] = [false, false];
  for (const [whole, escaped, minus, example, point] of text.matchAll(element)) {
    // A real number is the only part, so later digits are fixed text, as in "1.0 m/s2".
    const isPart = escaped === undefined && !real && (example !== undefined || /^<.+>$/.test(whole));
    if (!isPart) {
      texts[texts.length - 1] += escaped ?? whole;
      continue;
    }
    if (examples.length === 0) [real, signed] = [point !== undefined, minus === '-'];
    else texts[texts.length - 1] += minus ?? '';
    examples.push({ digits: example, joined: examples.length > 0 && !texts[texts.length - 1].includes(' ') });
    texts.push(real ? '' : (point ?? ''));
  }
  if (examples.length === 0) refuse(notationProblems.PM_LPWithoutElement());
  if (examples.length > MOST_PARTS) refuse(notationProblems.PM_LPTooManyElements(MOST_PARTS));
  return { words, texts, examples, real, signed, ...readNotes(notes) };
}

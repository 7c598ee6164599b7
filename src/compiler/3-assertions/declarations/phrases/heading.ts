import { pattern } from '../../../language/pattern.js';
import { keyOf, positionsOf, splitList, withoutArticle, type Words } from '../../../language/words.js';
import type { Phrase } from '../../../language/declared.js';
import { phraseProblems } from '../../../problems/assertions/phrases.js';
import { refuse } from '../../../problems/problem.js';

/** A "To…" preamble taken apart, before any kind in it is looked up. */
export interface PhraseHeading extends Pick<Phrase, 'form' | 'options' | 'exclusive' | 'runsOn'> {
  /** The fixed words and the tokens. */
  readonly wording: Words;
  readonly result?: Words;
  readonly name?: Words;
}

const MOST_OPTIONS = 16;

const NAMING = pattern('this is ...');
const INVERSE = pattern('... inverse to ...');
const RUNNING_ON = pattern('... -- running on');
const DECIDES_WHETHER = pattern('decide whether|if ...');
const DECIDES_VALUE = pattern('decide what|which ... is|are ...');

interface Notes {
  name?: Words;
  runsOn?: boolean;
}

/** Takes the notes off the end of a preamble. */
function withoutNotes(words: Words, notes: Notes): Words {
  const [beforeDashes] = RUNNING_ON(words) ?? [];
  if (beforeDashes) return withoutNotes(beforeDashes, Object.assign(notes, { runsOn: true }));
  const open = words.at(-1)?.text === ')' ? positionsOf(words, '(').at(-1) : undefined;
  if (!open) return words;
  const note = words.slice(open + 1, -1);
  if (positionsOf(note, '-').length > 0) return words;
  if (note[0]?.text === 'called') refuse(phraseProblems.PM_DontCallPhrasesWithCalled());
  const [naming] = NAMING(note) ?? [];
  if (naming) {
    notes.name = withoutArticle(INVERSE(naming)?.[0] ?? naming);
  } else if (!/^(deprecated$|documented at )/.test(keyOf(note))) return words;
  return withoutNotes(words.slice(0, open), notes);
}

function readForm(words: Words): Pick<PhraseHeading, 'form' | 'wording' | 'result'> {
  const [condition] = DECIDES_WHETHER(words) ?? [];
  if (condition) return { form: 'condition', wording: condition };
  const [result, wording] = DECIDES_VALUE(words) ?? [];
  if (result) return { form: 'value', result, wording };
  const [{ text }] = words;
  if (text === 'say' && words.length > 1) return { form: 'say', wording: words.slice(1) };
  if (text === 'now' && words.length > 1) refuse(phraseProblems.PM_RedefinedNow());
  if (text !== 'say' && text.split('/').includes('say')) refuse(phraseProblems.PM_SaySlashed());
  return { form: 'do', wording: words };
}

export function readHeading(preamble: Words): PhraseHeading {
  if (preamble.length === 1) refuse(phraseProblems.PM_BareTo());
  const notes: Notes = {};
  const words = withoutNotes(preamble.slice(1), notes);
  const [comma = words.length] = positionsOf(words, ',').filter((at) => at > 0);
  const list = words.slice(comma + 1);
  const options = splitList(list, 'or', 'and/or').map(keyOf);
  const form = readForm(withoutNotes(words.slice(0, comma), notes));
  if (options.length > 0 && form.form === 'say') refuse(phraseProblems.PM_SayWithPhraseOptions());
  if (options.length > MOST_OPTIONS) refuse(phraseProblems.PM_TooManyPhraseOptions(MOST_OPTIONS));
  const exclusive = options.length > 1 && positionsOf(list, 'and/or').length === 0;
  return { ...form, ...notes, options, exclusive };
}

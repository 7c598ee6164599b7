import { pattern } from '../language/pattern.js';
import { unquoted, scanWords } from '../language/quoted-text.js';
import { isQuoted, keyOf, positionsOf, type Words } from '../language/words.js';
import type { Problems } from '../problems/problem.js';
import { headingProblems } from '../problems/syntax/headings.js';
import { readExtensionName, type ExtensionName } from './inclusions.js';
import type { Sentence } from './sentences.js';
import { readMachines, type Machine } from './stipulations.js';

/** A heading as written, with the conditions under which its text is used. */
export interface HeadingLine {
  readonly level: number;
  readonly words: Words;
  /** Without the stipulations, as `keyOf` gives it. */
  name: string;
  releaseOnly?: boolean;
  dialogue?: boolean;
  machines?: readonly Machine[];
  /** "for interactive fiction language element only", or with "not". */
  needsWorld?: boolean;
  companion?: { readonly extension: ExtensionName; readonly wanted: boolean };
  replaces?: { readonly name: string; readonly extension: ExtensionName };
}

const LEVELS = ['volume', 'book', 'part', 'chapter', 'section'];
const WORLD_ELEMENTS = new Set([
  ...['interactive fiction', 'naming', 'command', 'actions', 'spatial model', 'mapping', 'player', 'regions'],
  ...['backdrops', 'devices', 'showme', 'times of day', 'scenes', 'scoring', 'bibliographic data', 'chronology'],
  ...['multimedia', 'figures', 'sounds', 'dialogue', 'going', 'persons', 'timed rules'],
]);
const BASIC_ELEMENTS = new Set(['core', 'basic inform', 'glulx external files', 'external files', 'internal files']);

const RELEASE_SUFFIX = pattern('... not| for release only|');
const FOR_USE = pattern('not| for use with|without ...');
const IN_PLACE_OF = pattern('in place of ...');
const ELEMENT = pattern('not| for ... language element only|');
const MACHINE = pattern('not| for ... only');

export function headingLevel({ words, opensParagraph }: Sentence): number | undefined {
  const level = opensParagraph && words.length > 1 ? LEVELS.indexOf(words[0].text) + 1 : 0;
  return level > 0 ? level : undefined;
}

function readReplacement(target: Words): HeadingLine['replaces'] {
  for (const at of positionsOf(target, 'in').reverse()) {
    const extension = readExtensionName(target.slice(at + 1));
    if (!extension || at === 0) continue;
    const name = at === 1 && isQuoted(target[0]) ? scanWords(unquoted(target[0]), target[0]) : target.slice(0, at);
    return { name: keyOf(name), extension };
  }
  return undefined;
}

/** Records what one bracketed note asks for. Gives false if it is only part of the name. */
function stipulate(heading: HeadingLine, note: Words, problems: Problems): boolean {
  const key = keyOf(note);
  const negated = key.startsWith('not ');
  const [companion] = FOR_USE(note) ?? [];
  const extension = companion && readExtensionName(companion);
  const [target] = IN_PLACE_OF(note) ?? [];
  const [element] = ELEMENT(note) ?? [];
  const [machine] = MACHINE(note) ?? [];
  if (key === 'not for release' || key === 'unindexed') return true;
  if (key === 'for release only') heading.releaseOnly = true;
  else if (key === 'dialogue' || key === 'dialog') {
    heading.dialogue = true;
    if (heading.level < LEVELS.length) problems.report(headingProblems.PM_DialogueOnSectionsOnly(), heading.words);
  } else if (extension) heading.companion = { extension, wanted: negated === key.includes('for use without ') };
  else if (target) return (heading.replaces = readReplacement(target)) !== undefined;
  else if (element) {
    if (WORLD_ELEMENTS.has(keyOf(element))) heading.needsWorld = !negated;
    else if (BASIC_ELEMENTS.has(keyOf(element))) heading.machines = negated ? [] : undefined;
    else problems.report(headingProblems.PM_UnknownLanguageElement(), heading.words);
  } else if (machine) {
    heading.machines = readMachines(note);
    if (!heading.machines) problems.report(headingProblems.PM_UnknownVirtualMachine(), heading.words);
  } else return false;
  return true;
}

export function readHeading(sentence: Sentence, level: number, problems: Problems): HeadingLine {
  const { words, gaps } = sentence;
  if (gaps.some((gap, i) => i > 0 && gap.type === 'line')) problems.report(headingProblems.PM_HeadingOverLine(), words);
  else if (!sentence.endsLine) problems.report(headingProblems.PM_HeadingStopsBeforeEndOfLine(), words);

  const heading: HeadingLine = { level, words, name: '' };
  let name = words;
  while (name[name.length - 1].text === ')') {
    const open = positionsOf(name, '(').at(-1);
    if (!open || !stipulate(heading, name.slice(open + 1, -1), problems)) break;
    name = name.slice(0, open);
  }
  if (keyOf(name).endsWith(' for release only')) heading.releaseOnly = true;
  heading.name = keyOf(RELEASE_SUFFIX(name)?.[0] ?? name).replace(/( unindexed)?( -)?$/, '');
  return heading;
}

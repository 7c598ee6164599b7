import type { InstanceId } from '../../../image/symbols/world.js';
import { resolveInstance } from '../../language/instances.js';
import { pattern } from '../../language/pattern.js';
import { convertQuotes, unquoted } from '../../language/quoted-text.js';
import { isQuoted, placeOf, positionsOf, rawText, splitList, type Word, type Words } from '../../language/words.js';
import { testProblems } from '../../problems/assertions/tests.js';
import { refuse, Unsupported } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';

const TEST = pattern('test ... with ...');
const INTERNAL = pattern('... ( internal )');
const UNESCAPED_SLASH = /(?<!\[)\/|\/(?!\])/;
const LONGEST_COMMAND = 100;

/** "[']" and "[/]" stand for those characters. Only the letters A to Z lose their capitals. */
function commandFrom(written: string): string {
  const pieces = written.split(/\[(['/])\]/).map((piece, i) => (i % 2 ? piece : convertQuotes(piece)));
  const typed = pieces.join('').replace(/\s+/g, ' ').trim();
  return typed.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function readCommands(script: Word): string[] {
  const commands = unquoted(script).split(UNESCAPED_SLASH).map(commandFrom);
  if (commands.at(-1) === '') commands.pop();
  if (commands.includes('undo')) refuse(testProblems.PM_TestContainsUndo());
  if (commands.some(({ length }) => length > LONGEST_COMMAND))
    refuse(testProblems.PM_TestCommandTooLong(LONGEST_COMMAND));
  return commands;
}

function readRequirements(words: Words, context: AssertionContext): { room?: InstanceId; holding: InstanceId[] } {
  const find = (name: Words): InstanceId | undefined =>
    resolveInstance(name, context.world, context.lexicon, context.headings);
  const object = (name: Words): InstanceId => find(name) ?? refuse(testProblems.PM_TestBadRequirements(rawText(name)));
  const objects = (list: Words): InstanceId[] => (find(list) ? [list] : splitList(list, 'and')).map(object);
  const trimmed = (list: Words): Words => (/^(and|,)$/.test(list.at(-1)?.text ?? '') ? list.slice(0, -1) : list);
  const [opening, ...rest] = words;
  if (!opening) return { holding: [] };
  if (opening.text === 'and' || opening.text === ',') return readRequirements(rest, context);
  if (opening.text === 'with') refuse(testProblems.PM_TestDoubleWith());
  if (opening.text !== 'in' && opening.text !== 'holding') refuse(testProblems.PM_TestBadRequirements(rawText(words)));
  const cut = positionsOf(rest, opening.text === 'in' ? 'holding' : 'in').at(-1);
  const own = cut === undefined || find(rest) ? rest : rest.slice(0, cut);
  const others = readRequirements(rest.slice(own.length), context);
  return opening.text === 'in'
    ? { ...others, room: object(trimmed(own)) }
    : { ...others, holding: objects(trimmed(own)) };
}

export const readTest: Reader = ({ type, words }, context) => {
  const [title, rest] = (type === 'sentence' && TEST(words)) || [];
  if (!title) return undefined;
  if (INTERNAL(title)) throw new Unsupported("one of Inform's internal tests", words);
  if (!isQuoted(rest[0]) || positionsOf(title, 'is', 'are').length > 0) return undefined;
  if (title.length > 1) refuse(testProblems.PM_TestMultiWord());
  if (isQuoted(title[0])) refuse(testProblems.PM_TestQuoted());
  const { tests } = context.world;
  const name = title[0].text;
  const earlier = tests.find((test) => test.name === name);
  if (earlier) refuse(testProblems.PM_TestDuplicate(name), words, earlier.place);
  const id = tests.push({ name, commands: readCommands(rest[0]), holding: [], place: placeOf(words) }) - 1;
  return { finish: () => (tests[id] = { ...tests[id], ...readRequirements(rest.slice(1), context) }) };
};

// Damages the files that make up a case. Every function takes a seeded source of numbers.

const ODD_CHARACTERS = [...'"\'[](){}.,:;/\\-<>=*&%$#@!?\t\n\r\0\u001b\u00a0\u201c\u201d\u2028\ufeff\u00e9\u{1f6f6}'];
const ODD_WORDS = [
  ...['the', 'a', 'is', 'of', 'and', 'or', 'not', 'in', 'with', 'called', 'kind', 'every', 'if', 'otherwise', 'now'],
  ...[
    'rule',
    'Table',
    'it',
    'nothing',
    'something',
    'which',
    'list of',
    '--',
    '""',
    '"[if]"',
    '"[one of]"',
    '{}',
    '()',
  ],
  ...['0', '-1', '99999999999', '1.5', '12:61 PM', 'constructor', '__proto__', 'toString', 'x'.repeat(200)],
];
const HEADER_KEYS = [
  'Test',
  'Problem',
  'Warning',
  'Example',
  'For',
  'Language',
  'CompatibleWith',
  'CompileOnly',
  'Story',
];
const COMMAND_WORDS = [
  ...['take', 'drop', 'put', 'give', 'ask', 'x', 'go', 'enter', 'open', 'all', 'except', 'and', 'then', 'it', 'them'],
  ...['me', 'my', 'in', 'on', 'to', 'about', 'two', 'n', 'again', 'oops', 'undo', 'yes', 'no', 'restart', 'save', ','],
  ...['restore', 'quit', 'showme', 'purloin', 'abstract', 'gonear', 'rules', 'actions', 'tree', 'scope', 'test', '.'],
];

export const pick = (items, random) => items[Math.floor(random() * items.length)];

const wordsOf = (text) => text.match(/\s+|[\p{L}\d'-]+|[^]/gu) ?? [];
const linesOf = (text) => text.split(/(?<=\n)/);

function spliced(pieces, random, change) {
  const at = Math.floor(random() * pieces.length);
  const length = 1 + Math.floor(random() ** 4 * 8);
  return [...pieces.slice(0, at), ...change(pieces.slice(at, at + length)), ...pieces.slice(at + length)].join('');
}

/** Each takes the text, and another from which to borrow. */
const MUTATIONS = [
  (text, _, random) => spliced(wordsOf(text), random, () => []),
  (text, _, random) => spliced(wordsOf(text), random, (words) => words.reverse()),
  (text, _, random) =>
    spliced(wordsOf(text), random, (words) => Array(pick([2, 3, 40], random)).fill(`${words.join('')} `)),
  (text, _, random) => spliced(wordsOf(text), random, () => [` ${pick(ODD_WORDS, random)} `]),
  (text, _, random) => spliced(wordsOf(text), random, (words) => [` ${pick(ODD_WORDS, random)} `, ...words]),
  (text, _, random) => spliced(wordsOf(text), random, () => [pick(wordsOf(text), random)]),
  (text, other, random) => spliced(wordsOf(text), random, () => [pick(wordsOf(other), random)]),
  (text, _, random) => spliced([...text], random, (letters) => [pick(ODD_CHARACTERS, random), ...letters]),
  (text, _, random) => spliced(linesOf(text), random, () => []),
  (text, _, random) => spliced(linesOf(text), random, (lines) => [...lines, ...lines]),
  (text, other, random) => spliced(linesOf(text), random, (lines) => [pick(linesOf(other), random), ...lines]),
  (text, other) => `${text}\n\n${other}`,
  (text, _, random) => text.slice(0, Math.floor(random() * text.length)),
];

export function mutated(text, other, random) {
  const changed = pick(MUTATIONS, random)(text, other, random);
  return random() < 0.4 ? mutated(changed, other, random) : changed;
}

export function mutatedHeader(header, other, random) {
  const added = `${pick(HEADER_KEYS, random)}: ${pick([...ODD_WORDS, 'Basic', 'Z-Machine', 'Yes', 'PM_Unknown'], random)}\n`;
  return mutated(random() < 0.5 ? header + added : header, other, random);
}

/** Commands made of the story's own words, the parser's, and nonsense. */
export function babble(source, random) {
  const names = source.toLowerCase().match(/\p{L}+/gu) ?? COMMAND_WORDS;
  const vocabularies = [COMMAND_WORDS, COMMAND_WORDS, COMMAND_WORDS, names, names, names, ODD_WORDS, ODD_CHARACTERS];
  const word = (_, i) => pick(i === 0 && random() < 0.7 ? COMMAND_WORDS : pick(vocabularies, random), random);
  const command = () =>
    Array.from({ length: Math.floor(random() ** 2 * 9) + Math.round(random() + 0.4) }, word).join(' ');
  return `${Array.from({ length: 20 }, command).join('\n')}\n`;
}

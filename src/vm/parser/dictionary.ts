import type { Machine, Slot } from '../machine.js';

const RESOLUTION = { 'z-machine': 9, glulx: 14 };
/** The Z-machine spends two of a word's nine places on each of these, and four on anything else but a letter. */
const Z_SHIFTED = /[0-9.,!?_#'"/\\\-:()]/;

function zMachineKey(word: string): string {
  let [key, room] = ['', RESOLUTION['z-machine']];
  for (const character of word) {
    const cost = character >= 'a' && character <= 'z' ? 1 : Z_SHIFTED.test(character) ? 2 : 4;
    if (cost > room) return key;
    key += character;
    room -= cost;
  }
  return key;
}

/** The parser looks at only the start of a long word. */
export class Dictionary {
  private readonly keys = new Map<string, string>();

  constructor(private readonly shorten: (word: string) => string) {}

  /** What is left of a lower-case word. Two words are the same to the parser if their keys are. */
  key(word: string): string {
    let key = this.keys.get(word);
    if (key === undefined) this.keys.set(word, (key = this.shorten(word)));
    return key;
  }
}

const DICTIONARY: Slot<Dictionary> = {
  name: 'dictionary',
  derived: true,
  create({ data }) {
    if (data.vm === 'z-machine') return new Dictionary(zMachineKey);
    const option = data.symbols.useOptions.find(({ name }) => name.startsWith('dictionary resolution'));
    const length = Math.max(option?.value ?? 0, RESOLUTION.glulx);
    return new Dictionary((word) => (word.length <= length ? word : [...word].slice(0, length).join('')));
  },
};

export function dictionaryOf(machine: Machine): Dictionary {
  return machine.slot(DICTIONARY);
}

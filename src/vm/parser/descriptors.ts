import type { InstanceId } from '../../image/symbols/world.js';
import { holderOf, looseHolderOf } from '../world/holding.js';
import type { Context } from './context.js';
import { countOf } from './numbers.js';
import { pronounMeaning } from './pronouns.js';
import { isSeparator } from './typed.js';

export const ARTICLES: ReadonlySet<string> = new Set(['the', 'a', 'an', 'some']);
export const ALL_WORDS: ReadonlySet<string> = new Set(['all', 'each', 'every', 'everything', 'both']);
const POSSESSIVES: ReadonlyMap<string, string> = new Map([
  ['his', 'him'],
  ['her', 'her'],
  ['its', 'it'],
  ['their', 'them'],
]);

/** The words before a name: "all my", "the two", "a lit". */
export interface Descriptors {
  readonly end: number;
  /** Any object that fits will do. */
  readonly indefinite: boolean;
  /** How many, if more than one: Infinity for "all". */
  readonly wanted?: number;
  /** One of the words might be part of a name, or a pronoun, instead. */
  readonly doubtful: boolean;
  readonly tests: readonly ((object: InstanceId) => boolean)[];
}

export function noDescriptors(end: number): Descriptors {
  return { end, indefinite: false, doubtful: false, tests: [] };
}

function testFor(word: string, { machine, actor }: Context): Descriptors['tests'][number] | undefined {
  const pronoun = POSSESSIVES.get(word);
  if (pronoun) {
    const owner = pronounMeaning(machine, pronoun);
    return (object) => Boolean(owner) && holderOf(machine, object) === owner;
  }
  switch (word) {
    case 'my':
    case 'this':
    case 'these':
      return (object) => holderOf(machine, object) === actor;
    case 'that':
    case 'those':
      return (object) => machine.isA(looseHolderOf(machine, object), 'room');
    case 'lit':
    case 'lighted':
      return (object) => machine.has(object, 'lit');
    case 'unlit':
      return (object) => !machine.has(object, 'lit');
    default:
      return undefined;
  }
}

export function readDescriptors(start: number, context: Context, counting: boolean): Descriptors {
  const { typed } = context;
  let found = noDescriptors(start);
  for (let at = start; at < typed.words.length; at++) {
    const { text } = typed.words[at];
    const next = typed.words[at + 1];
    const test = testFor(text, context);
    const count = counting && next && !isSeparator(next) ? countOf(typed.words[at]) : undefined;
    if (text === 'the') found = { ...found, doubtful: true };
    else if (ARTICLES.has(text)) found = { ...found, indefinite: true, doubtful: true };
    else if (test) found = { ...found, indefinite: true, doubtful: true, tests: [...found.tests, test] };
    else if (text === 'other' || text === 'another') found = { ...found, indefinite: true };
    else if (ALL_WORDS.has(text)) found = { ...found, indefinite: true, wanted: Infinity };
    else if (count) found = { ...found, indefinite: true, wanted: count > 1 ? count : found.wanted };
    else if (text !== 'of' || !found.indefinite) break;
    found = { ...found, end: at + 1 };
  }
  return found;
}

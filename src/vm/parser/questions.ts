import { takesSeveral } from '../../image/grammar.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { StoredAction } from '../value.js';
import { sayName } from '../values/names.js';
import { ALL_WORDS } from './descriptors.js';
import { readInput } from './keyboard.js';
import { carryOutFor } from './supposing.js';
import type { Match, Question } from './outcome.js';
import { noticePronoun, pronounFor } from './pronouns.js';
import { endMessage, MENTIONS, sayClarification } from './recount.js';
import { commandOf } from './snippets.js';
import { divide, spliced, type Typed } from './typed.js';
import { vocabularyOf } from './vocabulary.js';

/** Verbs that are as likely to be adjectives in an answer. */
const ALSO_ADJECTIVES: ReadonlySet<string> = new Set(['long', 'short', 'normal', 'brief', 'full', 'verbose']);

/** The command with the answer worked into it, or a new one. `allAt` is where the player wants every candidate. */
export interface Answer {
  readonly text: string;
  readonly allAt?: number;
}

type Which = Extract<Question, { type: 'which' }>;

function isNewCommand(machine: Machine, { words }: Typed): boolean {
  const [first] = words;
  if (words.some(({ text }) => text === ',')) return true;
  return vocabularyOf(machine).verb(first.key) !== undefined && !ALSO_ADJECTIVES.has(first.text);
}

function sayChoices(machine: Machine, { groups }: Which): void {
  sayClarification(machine, groups.every(([object]) => machine.isA(object, 'person')) ? 'A' : 'B');
  groups.forEach(([object, ...others], i) => {
    sayName(machine, object, others.length > 0 ? 'a' : 'the');
    const left = groups.length - 1 - i;
    if (left > 1) machine.out.write(', ');
    if (left !== 1) return;
    if (groups.length > 2 && machine.optionActive('serial comma')) machine.out.write(',');
    sayClarification(machine, 'H');
  });
  machine.out.write('?');
  endMessage(machine);
}

export function askWhich(machine: Machine, question: Which, action: StoredAction | undefined): Answer {
  const command = commandOf(machine);
  carryOutFor(machine, action, 'asking which do you mean', NOTHING, () => sayChoices(machine, question));
  for (;;) {
    const answer = divide(machine, readInput(machine));
    if (!ALL_WORDS.has(answer.words[0].text)) {
      if (isNewCommand(machine, answer)) return { text: answer.text };
      return { text: spliced(command, question.at, question.at, answer.text) };
    }
    if (takesSeveral({ type: 'noun', role: question.role })) return { text: command.text, allAt: question.at };
    sayClarification(machine, 'C');
    machine.out.write('\n');
    machine.out.clearBreaks();
  }
}

/** Words for what the parser supplied after the command ran out. */
function suppliedWords(machine: Machine, matches: readonly Match[]): string[] {
  return matches.flatMap(({ piece, supplied }) => {
    if (!supplied) return [];
    if (piece.type !== 'object') return piece.type === 'word' ? piece.word : [];
    noticePronoun(machine, piece.object);
    return pronounFor(machine, piece.object);
  });
}

export function askWhat(
  machine: Machine,
  { role }: Question,
  { actor, verb, matches }: { actor: InstanceId; verb?: string; matches: readonly Match[] },
): Answer {
  const command = commandOf(machine);
  Object.assign(machine.slot(MENTIONS), { verb, pieces: matches.map(({ piece }) => piece) });
  machine.set('noun', actor);
  sayClarification(machine, role === 'person' ? 'D' : 'E');
  endMessage(machine);
  const answer = divide(machine, readInput(machine));
  if (isNewCommand(machine, answer)) return { text: answer.text };
  return { text: [command.text.trim(), ...suppliedWords(machine, matches), answer.text].join(' ') };
}

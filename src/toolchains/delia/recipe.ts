import { UsageError } from '../../harness/errors.js';
import { didYouMean } from '../../harness/suggest.js';
import { tokenise, type Token } from './tokens.js';

const ANY = Infinity;

/** Each command with the fewest and the most tokens that it takes. */
const ARITY = {
  set: [2, ANY],
  setquoted: [2, ANY],
  default: [2, ANY],
  step: [1, ANY],
  'fail step': [1, ANY],
  debugger: [1, ANY],
  or: [1, 2],
  pass: [0, 1],
  fail: [0, 2],
  show: [1, 2],
  exists: [1, 1],
  copy: [2, 2],
  mkdir: [1, 1],
  remove: [1, 1],
  hash: [1, 2],
  extract: [2, 2],
  'match text': [2, 2],
  'match platform text': [2, 2],
  'match binary': [2, 2],
  'match folder': [2, 2],
  'match problem': [2, 2],
  'match i6 transcript': [2, 2],
  'match frotz transcript': [2, 2],
  'match glulxe transcript': [2, 2],
  if: [2, 2],
  'if exists': [1, 1],
  ifdef: [1, 1],
  ifndef: [1, 1],
  iffail: [0, 0],
  ifpass: [0, 0],
  'if showing': [1, 1],
  'if compatible': [2, 2],
  'if format valid': [1, 1],
  else: [0, 0],
  endif: [0, 0],
} as const;

export type Command = keyof typeof ARITY;
export type MatchCommand = Extract<Command, `match ${string}`>;
export type Condition = Extract<Command, `if${string}`>;

export interface Instruction {
  readonly command: Command;
  readonly tokens: readonly Token[];
  readonly line: number;
  /** For a condition that does not hold, or an `else` that is reached: the instruction to go on from. */
  readonly skipTo?: number;
}

export interface Recipe {
  readonly name: string;
  readonly file: string;
  readonly instructions: readonly Instruction[];
}

export const isCondition = (command: Command): command is Condition => command.startsWith('if');
export const isMatch = (command: Command): command is MatchCommand => command.startsWith('match ');
export const isStep = (command: Command): boolean => command === 'step' || command === 'fail step';

function instructionOf(text: string, line: number, fault: (cause: string) => never): Instruction {
  const [, name, rest = ''] = /^([^:]*)(?::(.*))?$/s.exec(text) ?? [];
  const command = name.trim().replace(/\s+/g, ' ') as Command;
  if (!Object.hasOwn(ARITY, command)) {
    fault(`"${command}" is not a Delia command.${didYouMean(command, Object.keys(ARITY))}`);
  }
  const tokens = tokenise(rest);
  const [fewest, most] = ARITY[command];
  if (['set', 'setquoted', 'default'].includes(command)) {
    if (!/^\$\w+$/.test(tokens[0]?.text ?? '') || tokens[1]?.text !== '=') fault(`write "${command}: $NAME = value".`);
  } else if (tokens.length < fewest || tokens.length > most) {
    const wanted = most === ANY ? `${fewest} or more` : fewest === most ? fewest : `${fewest} to ${most}`;
    fault(`"${command}" takes ${wanted} tokens, not ${tokens.length}.`);
  }
  return { command, tokens, line };
}

/** `firstLine` is the number of the first of `lines` in `file`. */
export function parseRecipe(name: string, file: string, lines: readonly string[], firstLine = 1): Recipe {
  const faultAt =
    (line: number) =>
    (cause: string): never => {
      throw new UsageError(`${file}:${line}: ${cause}`);
    };
  const instructions: Instruction[] = [];
  const open: number[] = [];
  for (const [i, raw] of lines.entries()) {
    const text = raw.trim();
    if (text === '' || text.startsWith('!')) continue;
    const fault = faultAt(firstLine + i);
    const instruction = instructionOf(text, firstLine + i, fault);
    const { command } = instruction;
    if (command === 'else' || command === 'endif') {
      const opener = open.pop() ?? fault(`this "${command}" has no "if".`);
      if (command === 'else' && instructions[opener].command === 'else') fault('this "if" already has an "else".');
      instructions[opener] = { ...instructions[opener], skipTo: instructions.length + 1 };
    }
    if (command === 'else' || isCondition(command)) open.push(instructions.length);
    instructions.push(instruction);
  }
  if (open.length > 0) faultAt(instructions[open[0]].line)('this block has no "endif".');
  return { name, file, instructions };
}

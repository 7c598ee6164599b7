import { UsageError } from '../../../errors.js';
import { shownPath } from '../../../files/paths.js';
import { readText } from '../../../files/read.js';
import { didYouMean } from '../../../suggest.js';
import type { Check } from '../../case.js';
import { readCheck } from './check.js';

interface Step {
  /** `line` for a typed command; else the word in braces. */
  readonly input: string;
  readonly text: string;
  readonly line: number;
  readonly checks: Check[];
}

export interface Test {
  readonly name: string;
  readonly line: number;
  game?: string;
  readonly opening: Check[];
  readonly steps: Step[];
}

export interface Script {
  readonly file: string;
  game?: string;
  readonly precommands: Step[];
  readonly tests: Map<string, Test>;
}

const MAX_STEPS = 1_000_000;
const IGNORED_SETTINGS = ['interpreter', 'remformat'];

const faultAt = ({ file }: Script, line: number, message: string): UsageError =>
  new UsageError(`${shownPath(file)}:${line}: ${message}`);

function stepOf(command: string, line: number): Step {
  const [prefix = '', input = 'line'] = /^\{([a-z_]*)\}/.exec(command) ?? [];
  return { input, text: command.slice(prefix.length).trim(), line, checks: [] };
}

function applySetting(script: Script, test: Test | undefined, text: string, line: number): void {
  const [, name = '', value = ''] = /^\*\*\s*([^:]*?)\s*:\s*(.*)$/.exec(text) ?? [];
  const key = name.toLowerCase();
  if (key === 'game') (test ?? script).game = value.replace(/^"(.*)"$/, '$1');
  else if (key === 'pre' || key === 'precommand') script.precommands.push(stepOf(value, line));
  else if (key === 'checkclass') throw faultAt(script, line, 'casetest cannot make checks that are written in Python.');
  else if (key !== '' && !IGNORED_SETTINGS.includes(key)) throw faultAt(script, line, `there is no setting "${name}".`);
}

export function readScript(file: string): Script {
  const script: Script = { file, precommands: [], tests: new Map() };
  let test: Test | undefined;
  for (const [index, row] of readText(file).split('\n').entries()) {
    const [text, line] = [row.trim(), index + 1];
    if (text === '' || text.startsWith('#')) continue;
    if (text.startsWith('**')) applySetting(script, test, text, line);
    else if (text.startsWith('*')) {
      test = { name: text.slice(1).trim(), line, opening: [], steps: [] };
      if (script.tests.has(test.name)) throw faultAt(script, line, `there is already a test "${test.name}".`);
      script.tests.set(test.name, test);
    } else if (!test) throw faultAt(script, line, 'this comes before the first test. Start one with "* name".');
    else if (text.startsWith('>')) test.steps.push(stepOf(text.slice(1), line));
    else {
      const check = readCheck(text, line);
      if (check) (test.steps.at(-1)?.checks ?? test.opening).push(check);
    }
  }
  return script;
}

function keyOf(name: string): string | undefined {
  if (/^(return)?$/i.test(name)) return '';
  if (/^space$/i.test(name)) return ' ';
  if ([...name].length === 1) return name;
  const code = Number(name);
  return Number.isInteger(code) && code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** A test's commands with its includes written out, and the checks on the opening and on each command. */
export function expand(script: Script, test: Test): { commands: string[]; checks: Check[][] } {
  const commands: string[] = [];
  const checks = [test.opening];
  let taken = 0;
  const add = (steps: readonly Step[], within: readonly Test[]): void => {
    for (const { input, text, line, checks: own } of steps) {
      if (++taken > MAX_STEPS) throw faultAt(script, test.line, `the test has over ${MAX_STEPS} steps.`);
      if (input === 'include') {
        const included = script.tests.get(text);
        if (!included)
          throw faultAt(script, line, `there is no test "${text}".${didYouMean(text, script.tests.keys())}`);
        if (within.includes(included)) throw faultAt(script, line, `the test "${text}" includes itself.`);
        const stray = own.map((check) => ({ ...check, test: { impossible: 'a check cannot follow an include' } }));
        add(included.steps, [...within, included]);
        checks.push([...(checks.pop() ?? []), ...stray]);
        continue;
      }
      const command = input === 'line' ? text : input === 'char' ? keyOf(text) : undefined;
      if (command === undefined)
        throw faultAt(script, line, `casetest cannot give the input "${`{${input}} ${text}`.trim()}".`);
      commands.push(command);
      checks.push(own);
    }
  };
  add([...script.precommands, ...test.steps], [test]);
  return { commands, checks };
}

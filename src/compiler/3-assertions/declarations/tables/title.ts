import { pattern } from '../../../language/pattern.js';
import { keyOf, rawText, type Words } from '../../../language/words.js';
import { tableProblems } from '../../../problems/assertions/tables.js';
import { refuse } from '../../../problems/problem.js';

const LONGEST_TITLE = 24;

const CONNECTED = pattern('... ( continued|amended|replaced )');
const NUMBERED_AND_NAMED = pattern('table ... - ...');
const NUMBERED = pattern('table ###');
const NAMED = pattern('table of ...');

export interface TableTitle {
  readonly connection: 'new' | 'continued' | 'amended' | 'replaced';
  /** As it is printed. */
  readonly text: string;
  readonly name?: Words;
  /** The ways to refer to it. */
  readonly keys: readonly string[];
}

export function readTitle(line: Words): TableTitle {
  const [words] = CONNECTED(line) ?? [line];
  const connection = words === line ? 'new' : (line[line.length - 2].text as TableTitle['connection']);
  if (words.length > LONGEST_TITLE) refuse(tableProblems.PM_TableNameTooLong());
  const [named] = NAMED(words) ?? [];
  const [number, name = named] = named
    ? []
    : (NUMBERED_AND_NAMED(words) ?? NUMBERED(words) ?? refuse(tableProblems.PM_TableMisnamed()));
  const keys = [...(name ? [`table of ${keyOf(name)}`] : []), ...(number ? [`table ${keyOf(number)}`] : [])];
  return { connection, text: rawText(words), name, keys };
}

import path from 'node:path';
import { UsageError } from '../../harness/errors.js';
import { readText } from '../../harness/files/read.js';
import { parseRecipe, type Recipe } from './recipe.js';
import { tokenise } from './tokens.js';

export type CaseType = 'case' | 'problem' | 'example' | 'extension';

/** A line that says where cases are. */
export interface Declaration {
  readonly type: CaseType;
  readonly annotated: boolean;
  readonly optional: boolean;
  readonly isFolder: boolean;
  /** As written, which is how recipes see it. */
  readonly path: string;
  readonly recipe: string;
  readonly stipulations: Readonly<Record<string, string>>;
  readonly place: string;
}

export interface IntestFile {
  readonly declarations: Declaration[];
  readonly recipes: Record<string, Recipe>;
  readonly globals: Record<string, string>;
  readonly singular: string[];
  groups?: string;
}

const DECLARATION = /^-(possible-)?(annotated-)?(case|problem|example|extension)(s?)$/;
const DEFAULT_RECIPE = 'Recipe';

/** Reads the lines of a `.intest` file. Paths in it are relative to `cwd`. Globals that are `fixed` keep their value. */
export function parseIntestFile(
  file: string,
  lines: readonly string[],
  cwd: string,
  fixed: Readonly<Record<string, string>>,
): IntestFile {
  const result: IntestFile = { declarations: [], recipes: {}, globals: { ...fixed }, singular: [] };
  const expand = (text: string): string => text.replace(/\$\$(\w+)/g, (_, name: string) => result.globals[name] ?? '');

  for (let i = 0; i < lines.length; i++) {
    const place = `${file}:${i + 1}`;
    let words = tokenise(lines[i]).map((token) => token.text);
    if (words.length === 0 || words[0].startsWith('!')) continue;
    if (words[0] === '-if') {
      if (words[1]?.toLowerCase() !== result.globals['platform']) continue;
      words = words.slice(2);
    }
    const [command = '', ...rest] = words;
    const [name, ...settings] = /^\[.*\]$/.test(rest[0] ?? '')
      ? rest.splice(0, 1)[0].slice(1, -1).split(':')
      : [DEFAULT_RECIPE];
    const operands = (count: number): string[] => {
      if (rest.length !== count)
        throw new UsageError(`${place}: ${command} takes ${count} value(s), not ${rest.length}.`);
      return rest.map(expand);
    };
    const declared = DECLARATION.exec(command);

    if (declared) {
      const type = declared[3] as CaseType;
      const pairs = settings.map((setting) => expand(setting).split(/=(.*)/s, 2));
      result.declarations.push({
        type,
        annotated: Boolean(declared[2]) || type === 'example' || type === 'extension',
        optional: Boolean(declared[1]),
        isFolder: declared[4] === 's',
        path: operands(1)[0],
        recipe: name,
        stipulations: Object.fromEntries(pairs.map(([key, value = '']) => [key.toUpperCase(), value])),
        place,
      });
    } else if (command === '-recipe' && rest.length > 0) {
      const [source] = operands(1);
      result.recipes[name] = parseRecipe(name, source, readText(path.resolve(cwd, source)).split('\n'));
    } else if (command === '-recipe') {
      const end = lines.findIndex((line, j) => j > i && line.trim() === '-end');
      if (end < 0) throw new UsageError(`${place}: this recipe has no -end.`);
      result.recipes[name] = parseRecipe(name, file, lines.slice(i + 1, end), i + 2);
      i = end;
    } else if (command === '-set') {
      const [key, value] = operands(2);
      if (!Object.hasOwn(fixed, key)) result.globals[key] = value;
    } else if (command === '-singular') result.singular.push(...operands(1));
    else if (command === '-groups') [result.groups] = operands(1);
    else throw new UsageError(`${place}: "${command}" is not a command of a .intest file.`);
  }
  return result;
}

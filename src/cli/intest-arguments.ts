import { UsageError } from '../harness/errors.js';
import { REPORTERS, type ReporterName } from '../harness/report/reporters.js';
import type { ProjectOptions } from '../toolchains/delia/project.js';
import { quote } from '../toolchains/delia/tokens.js';

const VERBS = ['test', 'bless', 'rebless', 'curse', 'show', 'catalogue', 'find', 'list', 'source', 'script'] as const;

export interface Request {
  readonly verb: (typeof VERBS)[number];
  /** What `-show-TARGET` asks for. */
  readonly target: string;
  readonly operands: string[];
  /** The file of `-to`. */
  to?: string;
}

export interface IntestArguments extends ProjectOptions {
  readonly requests: readonly Request[];
  readonly jobs?: number;
  readonly timeout?: number;
  readonly cache: boolean;
  readonly reports?: string;
  readonly reporter: readonly ReporterName[];
}

const VALUED = ['from', 'threads', 'set', 'workspace', 'internal', 'timeout', 'reports', 'reporter'];
/** They turn off what casetest never does, or ask for what it always does. */
const HARMLESS = ['no-history', 'no-verbose', 'colours', 'no-colours', 'no-hashing', 'do'];

function positive(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!(Number(text) > 0) || (option === 'threads' && !Number.isInteger(Number(text)))) {
    throw new UsageError(`-${option} needs a number above 0, not "${text}".`);
  }
  return Number(text);
}

/** The words after `-using`: one file, or lines of a `.intest` file, each of which starts with a dash. */
function usingOf(words: readonly string[]): ProjectOptions['using'] {
  if (words.length === 0) throw new UsageError('-using needs a file.');
  if (!words[0].startsWith('-')) return words[0];
  return words
    .map((word) => (word.startsWith('-') ? `\n${word}` : quote(word)))
    .join(' ')
    .split('\n');
}

/** Reads intest's command line. casetest's own options are written in the same style, with one dash or two. */
export function parseIntestArguments(args: readonly string[]): IntestArguments {
  const values = new Map<string, string[]>(VALUED.map((option) => [option, []]));
  const last = (option: string): string | undefined => values.get(option)?.at(-1);
  const requests: Request[] = [];
  let using: ProjectOptions['using'];
  let cache = true;
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, option, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const value = (): string => {
      const text = attached ?? rest.shift();
      if (text === undefined) throw new UsageError(`-${option} needs a value.`);
      return text;
    };
    const verb = VERBS.find((known) => known === option || (known === 'show' && option?.startsWith('show-')));
    if (option === undefined && last('from') === undefined) values.set('from', [word]);
    else if (option === undefined) {
      if (/^(\?\d*|\d+)$/.test(word)) throw new UsageError(`"${word}" needs intest's history, which is not offered.`);
      if (requests.length === 0) requests.push({ verb: 'test', target: '', operands: [] });
      requests[requests.length - 1].operands.push(word);
    } else if (verb) requests.push({ verb, target: option.slice('show-'.length), operands: [] });
    else if (values.has(option)) values.get(option)?.push(value());
    else if (option === 'to' && requests.length > 0) requests[requests.length - 1].to = value();
    else if (option === 'no-cache') cache = false;
    else if (option === 'using') {
      const end = rest[0]?.startsWith('-') ? rest.indexOf('-do') : 1;
      using = usingOf(rest.splice(0, end < 0 ? rest.length : end));
    } else if (!HARMLESS.includes(option))
      throw new UsageError(`casetest intest does not offer the option -${option}.`);
  }

  const project = last('from');
  if (project === undefined) throw new UsageError('Name the project to test, as in: casetest intest inform7 all');
  const idle = requests.find(({ verb, operands }) => verb !== 'catalogue' && operands.length === 0);
  if (requests.length === 0 || idle) throw new UsageError(`Say which cases to ${idle?.verb ?? 'test'}, or "all".`);
  const globals = (values.get('set') ?? []).map((setting) => {
    if (!/^\w+=/.test(setting)) throw new UsageError(`-set needs NAME=VALUE, not "${setting}".`);
    return setting.split(/=(.*)/s, 2);
  });
  const reporter = (values.get('reporter') ?? []).map((name) => {
    const known = REPORTERS.find((it) => it === name);
    if (!known) throw new UsageError(`There is no reporter "${name}". The reporters are ${REPORTERS.join(', ')}.`);
    return known;
  });
  return {
    project,
    using,
    requests,
    cache,
    reporter,
    globals: Object.fromEntries(globals),
    jobs: positive('threads', last('threads')),
    timeout: positive('timeout', last('timeout')),
    workspace: last('workspace'),
    internal: last('internal'),
    reports: last('reports'),
  };
}

import { didYouMean } from '../suggest.js';
import type { Job } from '../toolchain.js';

/** The keys that Inform's own cases and manual use, and `Story`. */
const KNOWN_KEYS = [
  ...['Test', 'Problem', 'Warning', 'Example', 'For', 'Language', 'CompatibleWith', 'CompileOnly', 'Story'],
  ...['Description', 'Location', 'RecipeLocation', 'Index', 'Subtitle', 'Comment'],
  ...[
    'IntOptions',
    'I7Options',
    'GenerateIndex',
    'GenerateDiagnostics',
    'TestCompilerInternals',
    'TestReleaseMetadata',
  ],
];
const KNOWN = new Set(KNOWN_KEYS.map((key) => key.toLowerCase()));
const PAIR = /^\s*([a-z]\w*)\s*:(.*)$/is;

export interface Header {
  /** By key, in lower case. */
  readonly values: Readonly<Record<string, string>>;
  /** How many lines of the file it takes, with the blank line after it. Inform's problems count lines from there. */
  readonly length: number;
  readonly notes: readonly string[];
}

/** Reads the `Key: value` lines that open a case. Plain source has none. */
export function readHeader(lines: readonly string[]): Header {
  const start = Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ''),
  );
  const values: Record<string, string> = {};
  const notes: string[] = [];
  let end = start;
  for (; end < lines.length; end++) {
    const pair = PAIR.exec(lines[end]);
    if (!pair) break;
    const key = pair[1].toLowerCase();
    if (!KNOWN.has(key)) {
      if (end === start) break;
      notes.push(`line ${end + 1}: unknown header key "${pair[1]}".${didYouMean(pair[1], KNOWN_KEYS)}`);
    }
    values[key] = pair[2].trim();
  }
  if (end === start) return { values, length: 0, notes };
  return { values, length: lines[end]?.trim() === '' ? end + 1 : end, notes };
}

/** Glulx, unless a description such as "for Z-machine only" rules it out. */
export function machineFor(compatibility: string): Job['vm'] {
  return /^(for )?(z-?machine|16-bit)(?!.*(glulx|32))|not (for )?(glulx|32)/i.test(compatibility)
    ? 'z-machine'
    : 'glulx';
}

/** The language and machine that a header asks for, and a note for each value that means nothing. */
export function targetOf({ values }: Header): Pick<Job, 'language' | 'vm'> & { notes: string[] } {
  const { language = 'Inform', for: platform, compatiblewith = '' } = values;
  const notes: string[] = [];
  if (!/^(inform|basic)/i.test(language)) notes.push(`unknown language "${language}": use Inform or Basic.`);
  if (platform !== undefined && !/^(z-?machine|glulx|untestable|c|inform6|binary|text)\b/i.test(platform)) {
    notes.push(`unknown platform "${platform}": use Glulx or Z-Machine.`);
  }
  const vm = platform === undefined ? machineFor(compatiblewith) : /^z|\/16/i.test(platform) ? 'z-machine' : 'glulx';
  return { language: /^basic/i.test(language) ? 'basic' : 'inform', vm, notes };
}

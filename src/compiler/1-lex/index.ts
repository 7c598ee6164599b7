import { scan, type Gap } from '../language/scanner.js';
import { isQuoted, keyOf, type Word, type Words } from '../language/words.js';
import { lexProblems } from '../problems/lex/words.js';
import type { Problems } from '../problems/problem.js';
import type { Settings, SourceFile, SourceLayer } from '../source.js';
import { plainCharacters } from './characters.js';

export interface LexedFile extends Omit<SourceFile, 'text'> {
  readonly words: Words;
  /** What comes before each word. */
  readonly gaps: readonly Gap[];
}

export interface LexedExtension extends LexedFile {
  /** Lower-case titles that it answers to: the one in its opening sentence, and its file's name. */
  readonly titles: readonly string[];
}

export interface Lexed {
  readonly settings: Settings;
  readonly roots: readonly LexedFile[];
  /** Only those that some file seems to include. */
  readonly extensions: readonly LexedExtension[];
}

const LONGEST_WORD = 128;
const LONGEST_TEXT = 10_000;
const DOCUMENTATION = /^[ \t]*----[ \t]+documentation[ \t]+----[ \t]*$/im;
const OPENING = /^\s*(?:version\s+\S+\s+of\s+)?(?:the\s+)?([^\n([]+?)\s*(?:\([^)\n]*\)\s*)?\bby\s/i;

const UNENDING = {
  quote: lexProblems.PM_UnendingQuote,
  comment: lexProblems.PM_UnendingComment,
  inclusion: lexProblems.PM_UnendingI6,
};

function checkLength(word: Word, problems: Problems): void {
  if (word.text.length <= LONGEST_WORD || word.text.startsWith('(-')) return;
  if (!isQuoted(word)) problems.report(lexProblems.PM_WordTooLong(LONGEST_WORD), [word]);
  else if (word.text.length > LONGEST_TEXT) problems.report(lexProblems.PM_TooMuchQuotedText(LONGEST_TEXT), [word]);
}

function lexFile({ text, ...file }: SourceFile, problems: Problems): LexedFile {
  const words: Word[] = [];
  const gaps: Gap[] = [];
  const [source] = plainCharacters(text).split(DOCUMENTATION, 1);
  scan(
    source,
    { file: file.id, line: 1, start: 0 },
    {
      word(word, gap) {
        checkLength(word, problems);
        words.push(word);
        gaps.push(gap);
      },
      unending: (what, opening) => problems.report(UNENDING[what](), [opening]),
    },
  );
  return { ...file, words, gaps };
}

function titlesOf({ path, text }: SourceFile): string[] {
  const fileName = path.replace(/^.*[\\/]/, '').replace(/(-v[\d_]+)?\.i7x$/i, '');
  const declared = OPENING.exec(plainCharacters(text.slice(0, 400)))?.[1] ?? fileName;
  return [declared, fileName].map((title) => title.toLowerCase().replace(/\s+/g, ' '));
}

/** The words that follow each "Include", as far as a title could reach. */
function inclusionsIn({ words }: LexedFile): string[] {
  return words.flatMap((word, i) => (word.text === 'include' ? [` ${keyOf(words.slice(i + 1, i + 30))} `] : []));
}

export function lex(layer: SourceLayer, problems: Problems): Lexed {
  const roots = layer.roots.map((file) => lexFile(file, problems));
  const extensions: LexedExtension[] = [];
  const inclusions = roots.flatMap(inclusionsIn);
  const unread = new Map(inclusions.length > 0 ? layer.extensions.map((file) => [file, titlesOf(file)]) : []);
  for (const inclusion of inclusions) {
    for (const [file, titles] of unread) {
      if (!titles.some((title) => inclusion.includes(` ${title} by `))) continue;
      unread.delete(file);
      const extension = { ...lexFile(file, problems), titles };
      extensions.push(extension);
      inclusions.push(...inclusionsIn(extension));
    }
  }
  return { settings: layer.settings, roots, extensions };
}

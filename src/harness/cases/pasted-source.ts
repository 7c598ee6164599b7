import { testsIn } from './source-text.js';

const TAB_WIDTH = 4;

// The manual and directory extensions write `{*}` and `{**}`; single-file extensions write `*:` and `**:`.
const START = /^(\s*)(?:\{\*\}|\* ?:)/;
const RESUME = /^(\s*)(?:\{\*\*\}|\*\* ?:)/;
const INDENTED_TITLE = /^(\s+)(?:\* )?(?=["“][^"”]+["”](?:\s+by\s.*|\.?\s*)$)/;

export interface Paste {
  readonly source: string;
  /** How many lines come before the source. */
  readonly offset: number;
}

const widthOf = (indent: string): number => indent.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** The line less a margin of that width, or as much of it as the line has. */
function outdent(line: string, margin: number): string {
  let cut = 0;
  for (let width = 0; width < margin && /\s/.test(line.charAt(cut)); cut++) width += widthOf(line[cut]);
  return line.slice(cut);
}

/** Authors do not always line the mark up with the text under it. */
function marginOf(indent: string, following: readonly string[]): number {
  const next = widthOf(/^\s*/.exec(following.find((line) => line.trim() !== '') ?? '')?.[0] ?? '');
  return indent === '' || (next > 0 && next < widthOf(indent)) ? next : widthOf(indent);
}

/** The source from a line on. Commentary becomes blank lines, so that lines can be traced back. */
function sourceFrom(lines: readonly string[], opening: RegExp, resumesUnmarked: boolean): string {
  const source: string[] = [];
  let margin = 0;
  let inCommentary = false;
  for (const [i, line] of lines.entries()) {
    const start = i > 0 ? START.exec(line) : null;
    if (start && (!resumesUnmarked || /^\s*["“]/.test(line.slice(start[0].length)))) break;
    const mark = start ?? (i === 0 ? opening : RESUME).exec(line);
    if (mark) {
      [margin, inCommentary] = [marginOf(mark[1], lines.slice(i + 1)), false];
      source.push(line.slice(mark[0].length).trimStart());
      continue;
    }
    const isProse = /^\S/.test(line) && margin > 0;
    if (isProse && resumesUnmarked && testsIn(source.join('\n')).size > 0) break;
    inCommentary = isProse || (inCommentary && !resumesUnmarked);
    source.push(inCommentary ? '' : outdent(line, margin));
  }
  return `${source.join('\n').trimEnd()}\n`;
}

/**
 * The story in an example: the indented block at the first paste mark, or else the first that opens with a title, and
 * the blocks marked as resuming it. Authors of single files seldom mark those, so a story of theirs that has no `Test`
 * sentence yet runs on through later blocks until it has one.
 */
export function pastedSource(lines: readonly string[]): Paste | undefined {
  const opening = lines.some((line) => START.test(line)) ? START : INDENTED_TITLE;
  const offset = lines.findIndex((line) => opening.test(line));
  if (offset < 0) return undefined;
  // Markdown editing has left some titles as code spans.
  const marked = sourceFrom(lines.slice(offset), opening, false).replace(/^`([^`\n]+)`\n/, '"$1"\n');
  if (lines[offset].includes('{*}') || testsIn(marked).size > 0) return { source: marked, offset };
  const longer = sourceFrom(lines.slice(offset), opening, true);
  return { source: testsIn(longer).size > 0 ? longer : marked, offset };
}

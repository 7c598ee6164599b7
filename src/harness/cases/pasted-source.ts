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

/**
 * The story in an example: the indented block at the first paste mark, and those that resume it. With no mark, it is
 * the first block that opens with a title. Commentary becomes blank lines, so that lines can be traced back.
 */
export function pastedSource(lines: readonly string[]): Paste | undefined {
  const opening = lines.some((line) => START.test(line)) ? START : INDENTED_TITLE;
  const offset = lines.findIndex((line) => opening.test(line));
  if (offset < 0) return undefined;
  const source: string[] = [];
  let margin: number | undefined;
  for (let i = offset; i < lines.length && (i === offset || !START.test(lines[i])); i++) {
    const line = lines[i];
    const mark = (i === offset ? opening : RESUME).exec(line);
    if (mark) {
      margin = marginOf(mark[1], lines.slice(i + 1));
      source.push(line.slice(mark[0].length).trimStart());
      continue;
    }
    if (/^\S/.test(line) && margin !== 0) margin = undefined;
    source.push(margin === undefined ? '' : outdent(line, margin));
  }
  return { source: `${source.join('\n').trimEnd()}\n`, offset };
}

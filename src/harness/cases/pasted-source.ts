const TAB_WIDTH = 4;

// The manual and directory extensions write `{*}` and `{**}`; single-file extensions write `*:` and `**:`.
const START = /^(\s*)(?:\{\*\}|\* ?:)/;
const RESUME = /^(\s*)(?:\{\*\*\}|\*\* ?:)/;

const widthOf = (indent: string): number => indent.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** The line less a margin of that width, or as much of it as the line has. */
function outdent(line: string, margin: number): string {
  let cut = 0;
  for (let width = 0; width < margin && /\s/.test(line.charAt(cut)); cut++) width += widthOf(line[cut]);
  return line.slice(cut);
}

/**
 * The story in an example: the indented block at the first paste mark, and those that resume it.
 * Commentary becomes blank lines, so line numbers stay. Undefined when nothing is marked.
 */
export function pastedSource(lines: readonly string[]): string | undefined {
  const source: string[] = [];
  let margin: number | undefined;
  let started = false;
  for (const line of lines) {
    const start = START.exec(line);
    if (start && started) break;
    const mark: RegExpExecArray | null = started ? RESUME.exec(line) : start;
    if (mark) {
      [started, margin] = [true, widthOf(mark[1])];
      source.push(line.slice(mark[0].length).trimStart());
      continue;
    }
    if (/^\S/.test(line) && margin !== 0) margin = undefined;
    source.push(margin === undefined ? '' : outdent(line, margin));
  }
  return started ? `${source.join('\n').trimEnd()}\n` : undefined;
}

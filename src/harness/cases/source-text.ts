const blank = (text: string): string => text.replace(/[^\n]+/g, '');

/** The source without its comments or Inform 6, and with nothing inside its quotation marks. Lines keep their numbers. */
export function bareSentences(source: string): string {
  let [kept, from, depth] = ['', 0, 0];
  let closer: RegExp | undefined;
  for (const { 0: mark, index } of source.matchAll(/["“”[\]]|\(-|-\)/g)) {
    const wasInside = closer !== undefined || depth > 0;
    if (closer) closer = closer.test(mark) ? undefined : closer;
    else if (mark === '[') depth++;
    else if (depth > 0) depth -= mark === ']' ? 1 : 0;
    else if (mark !== ']' && mark !== '-)') closer = mark === '(-' ? /-\)/ : /["“”]/;
    if (wasInside === (closer !== undefined || depth > 0)) continue;
    const passed = source.slice(from, index);
    kept += (wasInside ? blank(passed) : passed) + (/["“”]/.test(mark) ? '"' : '');
    from = index + mark.length;
  }
  return closer || depth > 0 ? kept : kept + source.slice(from);
}

/** Gives the line of each offset into a text. The offsets must not go backwards. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

const TEST_SENTENCE = /(?<![\w-])test\s+([^\s".]+)\s+(?:(?:in|holding)\s[^".]{0,500})?with\s*"/gi;

/** The line of each `Test … with "…"` sentence, by its name in lower case. */
export function testsIn(source: string): Map<string, number> {
  const sentences = bareSentences(source);
  const lineAt = lineCounter(sentences);
  return new Map([...sentences.matchAll(TEST_SENTENCE)].map((match) => [match[1].toLowerCase(), lineAt(match.index)]));
}

/** The script of a source that has no script file. */
export function impliedScript(source: string): string[] {
  return /test\s/i.test(source) && testsIn(source).has('me') ? ['test me'] : [];
}

/** The source with comments dropped and each quoted text reduced to `""`. */
function withoutQuotesAndComments(source: string): string {
  let [kept, from, depth, quoted] = ['', 0, 0, false];
  for (const { 0: mark, index } of source.matchAll(/["“”[\]]/g)) {
    if (!quoted && depth === 0) kept += source.slice(from, index);
    from = index + 1;
    if (mark === '[') depth += quoted ? 0 : 1;
    else if (mark === ']') depth -= quoted || depth === 0 ? 0 : 1;
    else if (depth === 0) [kept, quoted] = [`${kept}"`, !quoted];
  }
  return quoted || depth > 0 ? kept : kept + source.slice(from);
}

const TEST_SENTENCE = /(?<![\w-])test\s+([^\s".]+)\s+(?:(?:in|holding)\s[^".]{0,500})?with\s*"/gi;

/** The names given by `Test … with "…"` sentences, in lower case. */
export function testNames(source: string): string[] {
  const names = [...withoutQuotesAndComments(source).matchAll(TEST_SENTENCE)].map((match) => match[1].toLowerCase());
  return [...new Set(names)];
}

/** The script of a source that has no script file. */
export function impliedScript(source: string): string[] {
  return testNames(source).includes('me') ? ['test me'] : [];
}

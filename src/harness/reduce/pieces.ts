/** A stretch of source that may be cut out. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const HEADING = /^(volume|book|part|chapter|section)\b.*$/gim;
const LEVELS = ['volume', 'book', 'part', 'chapter', 'section'];
const TEST_SCRIPT = /\btest\s+\S+\s[^".]*with\s*["“]([^"”]*)/dgi;

/** The source with the insides of texts and comments blanked, so that their punctuation is not taken for the source's. */
function skeleton(source: string): string {
  let [depth, quoted] = [0, false];
  return source.replace(/[^]/g, (char, i: number) => {
    if (depth === 0 && /["“”]/.test(char)) {
      quoted = !quoted;
      // A text that ends in a full stop ends its sentence too.
      return !quoted && /[.?!]/.test(source[i - 1]) && /^\s+\p{Lu}/u.test(source.slice(i + 1, i + 9)) ? '.' : '"';
    }
    if (!quoted && char === '[') depth++;
    const hidden = quoted || depth > 0;
    if (!quoted && char === ']' && depth > 0) depth--;
    return hidden ? '_' : char;
  });
}

const spansOf = (text: string, pattern: RegExp, offset = 0): Span[] =>
  [...text.matchAll(pattern)].map(({ index, 0: found }) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));

/** Each heading with all that is under it. */
export function headings(source: string): Span[] {
  const found = [...skeleton(source).matchAll(HEADING)].map(({ index, 1: word }) => ({
    index,
    level: LEVELS.indexOf(word.toLowerCase()),
  }));
  return found.map(({ index, level }, i) => ({
    start: index,
    end: found.slice(i + 1).find((next) => next.level <= level)?.index ?? source.length,
  }));
}

export function paragraphs(source: string): Span[] {
  return spansOf(skeleton(source), /\S[^]*?(?:\n\s*\n|$)/g);
}

/** Sentences and whole rules. */
export function sentences(source: string): Span[] {
  return spansOf(skeleton(source), /\S[^]*?(?:\.(?:\s+|$)|\n\s*\n|$)/g);
}

/** The lines of rules, each with those indented under it, and the rows of tables. */
export function lines(source: string): Span[] {
  const bare = skeleton(source);
  const all = spansOf(bare, /^.*\S.*\n?/gm);
  const depthOf = ({ start }: Span): number => bare.slice(start, start + 80).search(/\S/);
  return all.flatMap((line, i) => {
    let last = i;
    while (all[last + 1]?.start === all[last].end && depthOf(all[last + 1]) > depthOf(line)) last++;
    return all[i - 1]?.end === line.start ? [{ start: line.start, end: all[last].end }] : [];
  });
}

/** The commands of `Test … with` sentences. */
export function testCommands(source: string): Span[] {
  return [...source.matchAll(TEST_SCRIPT)].flatMap((match) => {
    const commands = spansOf(match[1], /(?:^|\/)[^/]+/g, match.indices?.[1]?.[0]);
    // The first has no stroke before it, so it takes the one after.
    return commands.map((span, i) => (i === 0 && commands.length > 1 ? { ...span, end: span.end + 1 } : span));
  });
}

/** Comments, the sentences and substitutions inside texts, and the items of lists. */
export function details(source: string): Span[] {
  const bare = skeleton(source);
  const hidden = spansOf(bare, /_+/g).flatMap((span) => {
    if (bare[span.start - 1] !== '"') return [span];
    return spansOf(source.slice(span.start, span.end), /\[[^\]]*\]|[^[.?!]*\w[^[.?!]*[.?!]?/g, span.start);
  });
  return [
    ...hidden,
    ...spansOf(
      bare,
      /,\s[^,.;:\n]+?(?=,|\sand\s)|,?\sand\s[^,.;:\n]+?(?=\sare\s|[,.:])|(?<=\s)(?:when|while)\s[^,.;:\n]+(?=[,:])/g,
    ),
  ];
}

/** The words of texts, when nothing larger will go. */
export function quotedWords(source: string): Span[] {
  return spansOf(skeleton(source), /(?<=")_+/g).flatMap(({ start, end }) =>
    spansOf(
      source.slice(start, end).replace(/\[[^\]]*\]/g, (part) => '['.repeat(part.length)),
      / [\p{L}'’,;-]+(?=[ .!?[]|$)/gu,
      start,
    ),
  );
}

/** Spans may overlap. */
export function without(source: string, spans: readonly Span[]): string {
  let [kept, from] = ['', 0];
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    kept += source.slice(from, Math.max(from, start));
    from = Math.max(from, end);
  }
  return kept + source.slice(from);
}

export function wordCount(text: string): number {
  return text.match(/\S+/g)?.length ?? 0;
}

import { causeOf } from '../../../errors.js';
import type { Check } from '../../case.js';

const MODIFIER = /^(?:!|\{([a-z]*)\})\s*/;
const COUNTED = /^\{count=(\d+)\}\s*/;
const OTHER_WINDOWS: Readonly<Record<string, string>> = { status: 'status line', graphics: 'graphics window' };

/** Python's notation, where JavaScript's differs. */
function fromPython(source: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const spellings: Record<string, string> = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '{,': '{0,' };
  const translated = source
    .slice(prefix.length)
    .replace(/\(\?P=(\w+)\)/g, '\\k<$1>')
    .replace(/\\.|\(\?P<|\{,(?=\d+\})/g, (token) => spellings[token] ?? token);
  return new RegExp(translated, flags);
}

function testOf(text: string): Check['test'] {
  const counted = COUNTED.exec(text);
  if (counted) return { text: text.slice(counted[0].length), count: Number(counted[1]) };
  const special = /^\{(hyperlink|image|json)\b/.exec(text);
  if (special) return { impossible: `a transcript does not hold what {${special[1]}} looks at` };
  if (text.startsWith('{count')) return { impossible: 'a count is written {count=3}' };
  if (!text.startsWith('/')) return { text, count: 1 };
  try {
    return { pattern: fromPython(text.slice(1).trim()) };
  } catch (error) {
    return { impossible: causeOf(error) };
  }
}

/** Reads a line of a regtest script that is not a command. Modifiers alone check nothing. */
export function readCheck(written: string, line: number): Check | undefined {
  let [rest, negated, vital] = [written, false, false];
  let impossible: string | undefined;
  for (let match = MODIFIER.exec(rest); match; match = MODIFIER.exec(rest)) {
    const [whole, word = 'invert'] = match;
    rest = rest.slice(whole.length);
    if (word === 'invert') negated = true;
    else if (word === 'vital') vital = true;
    else if (Object.hasOwn(OTHER_WINDOWS, word)) impossible = `a transcript does not hold the ${OTHER_WINDOWS[word]}`;
    else impossible = `there is no modifier {${word}}`;
  }
  if (rest === '' && !impossible) return undefined;
  return { written, line, negated, vital, test: impossible ? { impossible } : testOf(rest) };
}

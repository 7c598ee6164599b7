const CLASSES: Readonly<Record<string, string>> = { c: '[^]', C: '\\S', d: '\\d', i: '[\\w:]', q: '[^"]', t: '\\t' };
const PART = /%(.)|\[(.+?)\]|( +)([*+]?)|([()*+])|([^])/g;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Inform's tools' regular expressions: `%c` is any character, `%C` any but white space, `%d` a digit. */
export function patternOf(expression: string, anchored = true): RegExp {
  const source = expression.replace(
    PART,
    (_, escaped?: string, set?: string, spaces?: string, repeat?: string, operator?: string, other = '') => {
      if (escaped) return CLASSES[escaped] ?? literal(escaped);
      if (set) return `[${set.replace(/[\\\]]/g, '\\$&')}]`;
      if (spaces) return `\\s${repeat || '+'}`;
      return operator ?? literal(other);
    },
  );
  try {
    return new RegExp(anchored ? `^(?:${source})$` : source);
  } catch {
    // Unbalanced brackets and the like can only be meant as they stand.
    return new RegExp(anchored ? `^${literal(expression)}$` : literal(expression));
  }
}

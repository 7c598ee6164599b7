// The ordinary mistakes that an author makes in typing.

/** The source with its comments and the insides of its texts hidden, so that offsets still hold. */
function codeOf(source) {
  return source.replace(/"[^"]*"|\[[^\]]*\]/g, (hidden) =>
    hidden[0] === '"' ? `"${'_'.repeat(hidden.length - 2)}"` : '_'.repeat(hidden.length),
  );
}

function misspelt(word, random) {
  const at = 1 + Math.floor(random() * (word.length - 2));
  const [before, letter, next, after] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
  const forms = [before + next + after, before + next + letter + after, before + letter + letter + next + after];
  const changed = forms.filter((form) => form !== word);
  return changed[Math.floor(random() * changed.length)];
}

const remove = () => '';

/** Where each can be made, and what it puts there. */
export const SLIPS = {
  'misspelt word': [/\b[A-Za-z]{4,}\b/g, misspelt],
  'missing full stop': [/\.(?=\s|$)/g, remove],
  'missing semicolon': [/;/g, remove],
  'missing colon': [/:(?=\s)/g, remove],
  'missing quotation mark': [/"/g, remove],
  'wrong indent': [/^\t(?=\t*\w)/gm, (_, random) => (random() < 0.5 ? '' : '\t\t')],
};

/** Makes one slip of the named sort, or gives undefined if the source has no place for one. */
export function withSlip(source, sort, random) {
  const [places, replacement] = SLIPS[sort];
  const matches = [...codeOf(source).matchAll(places)];
  if (matches.length === 0) return undefined;
  const { 0: found, index } = matches[Math.floor(random() * matches.length)];
  const before = source.slice(0, index);
  return {
    source: before + replacement(found, random) + source.slice(index + found.length),
    line: before.split('\n').length,
  };
}

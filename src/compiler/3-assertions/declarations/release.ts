import { pattern } from '../../language/pattern.js';
import { isQuoted, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { publishingProblems } from '../../problems/assertions/publishing.js';
import { refuse } from '../../problems/problem.js';
import type { Reader } from '../context.js';

const RELEASE = pattern('release along with ...');
const LOGGING = pattern('include|omit ... in|from the debugging log');

/** `T` stands for any quoted text. */
const SHAREABLE = /^(solution|source text|library card)$/;
const EXTRAS = new RegExp(
  '^(cover art( \\( T \\))?|existing story file( called T)?|file of T called T|file T in T|(T )?(website|interpreter)' +
    '|style sheet|javascript T|css T|introductory (booklet|postcard)|separated resources)$',
);

function checkExtra(words: Words): void {
  const shape = words.map((word) => (isQuoted(word) ? 'T' : word.text)).join(' ');
  const [, privacy, extra] = /^(public |private )?(.*)$/s.exec(shape) ?? [];
  if (SHAREABLE.test(extra)) return;
  if (privacy) refuse(publishingProblems.PM_NoSuchPublicRelease());
  if (/^separate (figures|sounds)$/.test(extra)) refuse(publishingProblems.PM_SeparateDeprecated());
  if (!EXTRAS.test(extra)) refuse(publishingProblems.PM_ReleaseAlong(rawText(words)));
  if (extra.startsWith('existing story file')) refuse(publishingProblems.PM_UnreleasedRelease());
}

/** Sentences about what is published with a story, or logged while it compiles. They change nothing in play. */
export const readRelease: Reader = ({ type, words }) => {
  if (type !== 'sentence') return undefined;
  const [extras] = RELEASE(words) ?? [];
  if (!extras) return LOGGING(words) && {};
  splitList(extras, 'and').map(withoutArticle).forEach(checkExtra);
  return {};
};

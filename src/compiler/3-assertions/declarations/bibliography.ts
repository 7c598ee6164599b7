import deprecatedLicences from 'spdx-license-ids/deprecated.json' with { type: 'json' };
import licences from 'spdx-license-ids/index.json' with { type: 'json' };
import { pattern } from '../../language/pattern.js';
import { scanWords, unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, type Word, type Words } from '../../language/words.js';
import { publishingProblems } from '../../problems/assertions/publishing.js';
import { refuse, Unsupported } from '../../problems/problem.js';
import type { Reader } from '../context.js';

const IN_LANGUAGE = pattern('... ( in ... )');
const EPISODE = pattern('this|the story is episode ...');
const EPISODE_OF = pattern('### of ###');
const LEGAL_DETAIL = pattern('the| ... for this story|extension is ...');
const FIRST_COPYRIGHT_YEAR = 1971;

function asText(words: Words): Word {
  if (words.length === 1 && isQuoted(words[0])) return words[0];
  const raw = `"${rawText(words).replaceAll('"', "'")}"`;
  return { ...words[0], text: raw, raw };
}

const readTitle: Reader = (item, context) => {
  if (item.type !== 'title') return undefined;
  const [[title, by, ...author], language] = IN_LANGUAGE(item.words) ?? [item.words];
  if (language && keyOf(language) !== 'english') throw new Unsupported(`a story in ${rawText(language)}`, language);
  if (by && (by.text !== 'by' || author.length === 0)) refuse(publishingProblems.PM_BadTitleSentence());
  const give = (variable: string, text: Word): void => {
    if (context.lexicon.find('variable', variable)) context.assert([...scanWords(`${variable} is`, title), text]);
  };
  const assert = (): void => {
    give('story title', title);
    if (by) give('story author', asText(author));
  };
  return { create: assert };
};

const readEpisode: Reader = ({ type, words }) => {
  const [episode] = (type === 'sentence' && EPISODE(words)) || [];
  if (!episode) return undefined;
  const [[number] = [], [series] = []] = EPISODE_OF(episode) ?? [];
  return isQuoted(series) && /^\d+$/.test(number.text) ? {} : refuse(publishingProblems.PM_BadEpisode());
};

function checkLicence(code: string): void {
  if (deprecatedLicences.includes(code)) refuse(publishingProblems.PM_DeprecatedLicence(code));
  if (code !== 'Unspecified' && !licences.includes(code)) refuse(publishingProblems.PM_NoSuchLicence(code));
}

function checkCopyright(notice: string): void {
  if (/copyright|\(c\)|©/i.test(notice)) refuse(publishingProblems.PM_CopyrightSaysCopyright());
  const [first, revised] = /(\d{4})(?:-(\d{4}))?$/.exec(notice)?.slice(1).map(Number) ?? [];
  if (first < FIRST_COPYRIGHT_YEAR) refuse(publishingProblems.PM_EarlyCopyrightDate(FIRST_COPYRIGHT_YEAR));
  if (revised <= first) refuse(publishingProblems.PM_BadRevisionDate());
}

function checkOrigin(address: string): void {
  if (!/^https?:\/\//.test(address)) refuse(publishingProblems.PM_BadOriginURL());
}

const LEGAL_CHECKS: ReadonlyMap<string, (text: string) => void> = new Map([
  ['licence', checkLicence],
  ['license', checkLicence],
  ['copyright', checkCopyright],
  ['origin', checkOrigin],
  ['origin url', checkOrigin],
  ['rights history', () => undefined],
]);

const readLegalDetail: Reader = ({ type, words }, { settings }) => {
  const [detail, value] = (type === 'sentence' && LEGAL_DETAIL(words)) || [];
  if (!detail) return undefined;
  const check = LEGAL_CHECKS.get(keyOf(detail)) ?? refuse(publishingProblems.PM_LicenceDetailUnknown(rawText(detail)));
  if (value.length > 1 || !isQuoted(value[0])) refuse(publishingProblems.PM_LicenceUnquoted());
  if (words[words.length - 3].text === 'extension' && settings.files[words[0].file].role === 'story') {
    refuse(publishingProblems.PM_ExtensionLicenceOutsideExtensions());
  }
  check(unquoted(value[0]));
  return {};
};

export const bibliographyReaders: readonly Reader[] = [readTitle, readEpisode, readLegalDetail];

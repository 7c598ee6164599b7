import type { Case } from '../cases/case.js';
import { folderNameOf } from '../cases/formats/extension.js';
import { type Clash, extensionsOf, findClashes, fullTitle } from '../extensions/clashes.js';
import { type Definition, definitionsOf } from '../extensions/definitions.js';
import type { Extension } from '../extensions/extension.js';
import { byCodePoint, distinctNames } from '../files/paths.js';
import { type CaseResult, failsGate, type Verdict, VERDICTS } from '../result.js';

export interface Checked {
  readonly case: Case;
  readonly result: CaseResult;
  readonly transcript?: string;
}

/** What the site says of one extension. */
export interface Entry {
  readonly extension: Extension;
  readonly title: string;
  /** The name of its page's file, and that as a link. */
  readonly page: string;
  readonly href: string;
  readonly rubric: string;
  readonly definitions: readonly Definition[];
  readonly clashes: readonly Clash[];
  readonly checked: readonly Checked[];
  /** The gravest of its cases' verdicts. */
  readonly status: Verdict;
}

function statusOf(checked: readonly Checked[]): Verdict {
  const present = VERDICTS.filter((verdict) => checked.some(({ result }) => result.verdict === verdict));
  return (
    present.find((verdict) => failsGate({ verdict })) ??
    (present.includes('known-failure') ? 'known-failure' : present[0])
  );
}

export function entriesOf(checked: readonly Checked[]): Entry[] {
  const extensions = extensionsOf(checked.map((item) => item.case));
  const clashes = findClashes(extensions);
  const pages = distinctNames(extensions.map((extension) => folderNameOf(extension).replace(/[\s/]+/g, '-')));
  const entries = extensions.map((extension, i) => {
    const own = checked.filter((item) => item.case.extension === extension.home);
    return {
      extension,
      title: fullTitle(extension),
      page: `${pages[i]}.html`,
      href: `${encodeURIComponent(pages[i])}.html`,
      rubric: /^\s*.+\n\s*["“]([^"”]*)["”]/.exec(extension.source)?.[1] ?? '',
      definitions: definitionsOf(extension.source),
      clashes: clashes.filter((clash) => clash.homes.includes(extension.home)),
      checked: own,
      status: statusOf(own),
    };
  });
  return entries.sort((a, b) => byCodePoint(a.title.toLowerCase(), b.title.toLowerCase()));
}

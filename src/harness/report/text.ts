import { diffWordsWithSpace } from 'diff';
import { type CaseResult, type Comparison, type RunReport, type TurnDifference, VERDICTS } from '../result.js';
import { oneLine, visible } from './escape.js';

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function indent(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}

/** A story's text, set off from ours. */
export function quoted(text: string): string {
  return visible(text.trim()).replace(/^/gm, '| ').replace(/ $/gm, '');
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A command line that does something to one case, with the options of the run. */
export function commandFor(verb: string, result: CaseResult, options: readonly string[] = []): string {
  if (options[0] === 'intest') {
    const action = verb === 'run' ? '-test' : verb === 'bless' ? '-rebless' : `-${verb}`;
    return oneLine(['casetest', ...options, action, result.name].map(shellWord).join(' '));
  }
  const selector = result.selector.startsWith('-') ? `./${result.selector}` : result.selector;
  return oneLine(['casetest', verb, selector, ...options].map(shellWord).join(' '));
}

export const COMPARISONS: Readonly<Record<Comparison, string>> = {
  strict: 'compared strictly',
  inform: "compared without the interpreter's frame",
  text: 'compared as whole text',
  sigils: 'compared by sigil and line',
  skein: 'compared with the blessed knots of the Skein',
  checks: 'held to its checks',
  compiles: 'compiled only',
};

/** "12 passed, 1 failed". */
export function tally(results: readonly CaseResult[]): string {
  return VERDICTS.map((verdict) => ({ verdict, count: results.filter((result) => result.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ verdict, count }) => `${count} ${verdict}`)
    .join(', ');
}

export function summaryLine({ cases, ms, shard, interrupted }: RunReport): string {
  const cached = cases.filter((result) => result.cached).length;
  return [
    interrupted ? 'Interrupted. ' : '',
    shard ? `Shard ${shard.index}/${shard.count}, ` : '',
    `${plural(cases.length, 'case')}${cases.length > 0 ? `: ${tally(cases)}` : ''}`,
    ` (${cached > 0 ? `${cached} from the cache, ` : ''}${duration(ms)})`,
  ].join('');
}

/** "41 failures: 39 from lower, 2 from stdlib", when failures were bisected. */
export function causesLine({ cases }: RunReport): string | undefined {
  const stages = cases.flatMap((result) => result.cause?.stage ?? []);
  if (stages.length === 0) return undefined;
  const counts = [...new Set(stages)].map((stage) => ({
    stage,
    count: stages.filter((other) => other === stage).length,
  }));
  const parts = counts.sort((a, b) => b.count - a.count).map(({ stage, count }) => `${count} from ${stage}`);
  return `${plural(stages.length, 'failure')}: ${parts.join(', ')}`;
}

export interface WordChange {
  readonly value: string;
  readonly added: boolean;
  readonly removed: boolean;
}

/** A turn's difference word by word. Changes parted only by a space are joined, since they read as one. */
export function wordChanges({ ideal, actual }: Pick<TurnDifference, 'ideal' | 'actual'>): WordChange[] {
  const parts = diffWordsWithSpace(ideal, actual, { maxEditLength: 600 }) ?? [
    { value: ideal, added: false, removed: true },
    { value: actual, added: true, removed: false },
  ];
  const changes: WordChange[] = [];
  let [removed, added] = ['', ''];
  const flush = (): void => {
    if (removed) changes.push({ value: removed, added: false, removed: true });
    if (added) changes.push({ value: added, added: true, removed: false });
    [removed, added] = ['', ''];
  };
  parts.forEach((part, i) => {
    const bridges = part.value === ' ' && removed !== '' && added !== '' && i < parts.length - 1;
    if (part.added || part.removed || bridges) {
      if (!part.added) removed += part.value;
      if (!part.removed) added += part.value;
    } else {
      flush();
      changes.push({ value: part.value, added: false, removed: false });
    }
  });
  flush();
  return changes;
}

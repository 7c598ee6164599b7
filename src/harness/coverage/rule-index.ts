import path from 'node:path';
import { FILTER_SCRIPT, filterControls, page } from '../report/html/page.js';
import { type Markup, markup } from '../report/markup.js';
import { plural } from '../report/text.js';
import type { CoverageSummary, Reached, RulebookOrder } from './tally.js';
import { coverageTotals } from './text.js';

const CASES_NAMED = 3;

const STYLE = `
table { table-layout: fixed; } th:nth-child(1) { width: 4rem; } th:nth-child(3) { width: 14rem; }
.library { color: var(--faint); } tr.unreached:not(.library) { background: var(--lost); } h2 .faint { font-size: .85rem; font-weight: 400; }
`;

function row({ name, file, line, count, library }: Reached, last: string | undefined): Markup {
  return markup`<tr class="${library && 'library '}${count === 0 && 'unreached'}"><td class="number">${count}<td>${name}<td title="${file}">${path.basename(file)}:${line}<td>${last}\n`;
}

function section(group: string, title: Markup, columns: readonly string[], rows: readonly Markup[]): Markup {
  return markup`<section data-row="${group}"><h2>${title}</h2><table><tr><th class="number">Runs${columns.map((column) => markup`<th>${column}`)}\n${rows}</table></section>\n`;
}

const isOwn = ({ rules }: RulebookOrder): boolean => rules.some(({ rule }) => !rule.library);

function rulebook(order: RulebookOrder, total: number): Markup {
  const { name, rules, cases } = order;
  const where = cases.length > CASES_NAMED ? plural(cases.length, 'case') : cases.join(', ');
  const title = markup`${name} ${cases.length < total && markup`<span class="faint">as in ${where}</span>`}`;
  const rows = rules.map(({ rule, reason }) => row(rule, reason));
  return section(isOwn(order) ? 'own' : 'library', title, ['Rule', 'Where', 'It precedes the next because'], rows);
}

/** Every rulebook in its sorted order, those with the user's own rules first, and then what is in no rulebook. */
export function ruleIndex(summary: CoverageSummary): string {
  const { rulebooks, items, cases } = summary;
  const listed = new Set(rulebooks.flatMap(({ rules }) => rules.map(({ rule }) => rule)));
  const others = Object.entries({ phrase: 'Phrases', room: 'Rooms', rule: 'Rules in no rulebook' }).map(
    ([kind, title]) => {
      const rows = items.filter((item) => item.kind === kind && !listed.has(item)).map((item) => row(item, undefined));
      return rows.length > 0 && section('own', markup`${title}`, ['Name', 'Where', ''], rows);
    },
  );
  const choices = [
    { value: 'own', label: 'with your rules' },
    { value: 'library', label: "with only the library's" },
  ];
  const body = markup`<h1>Rule index</h1>
<p class="faint">${coverageTotals(summary)} in ${plural(cases, 'case')}. A rule runs when its conditions hold; a room counts once for each case that enters it.</p>
${filterControls('Search rules and rulebooks', choices)}
${rulebooks.filter(isOwn).map((order) => rulebook(order, cases))}${others}
${rulebooks.filter((order) => !isOwn(order)).map((order) => rulebook(order, cases))}`;
  return page('Rule index', body, { style: STYLE, script: FILTER_SCRIPT });
}

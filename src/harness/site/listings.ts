import { byCodePoint } from '../files/paths.js';
import { badge } from '../report/html/badge.js';
import { FILTER_SCRIPT, filterControls } from '../report/html/page.js';
import { markup } from '../report/markup.js';
import { plural, tally } from '../report/text.js';
import { VERDICTS } from '../result.js';
import type { Entry } from './entry.js';
import { sitePage } from './layout.js';

export function indexPage(entries: readonly Entry[], toolchain: string): string {
  const choices = VERDICTS.flatMap((verdict) => {
    const count = entries.filter(({ status }) => status === verdict).length;
    return count > 0 ? [{ value: verdict, label: markup`${badge(verdict)} ${count}` }] : [];
  });
  const rows = entries.map(
    ({ extension, href, rubric, status, checked, clashes }) =>
      markup`<tr data-row="${status}"><td><a href="${href}">${extension.title}</a> <div class="faint">${extension.author}${extension.version && `, version ${extension.version}`}</div>
<td>${rubric} <td>${badge(status)} <td class="number faint">${tally(checked.map(({ result }) => result))}${clashes.length > 0 && markup`<br><a href="${href}#clashes">clashes with ${clashes.length}</a>`}\n`,
  );
  const body = markup`<h1>Extensions</h1><p class="faint">${plural(entries.length, 'extension')}, checked on the ${toolchain} toolchain.</p>
${filterControls('Filter this list', choices)}
<table class="listing"><tr><th>Extension<th>What it does<th>Status<th class="number">Cases\n${rows}</table>`;
  return sitePage('Extensions', body, FILTER_SCRIPT);
}

export function dictionaryPage(entries: readonly Entry[]): string {
  const words = entries
    .flatMap((entry) => entry.definitions.map((definition) => ({ ...definition, entry })))
    .sort((a, b) => byCodePoint(a.name.toLowerCase(), b.name.toLowerCase()));
  const choices = [...new Set(words.map(({ sort }) => sort))].sort().map((sort) => ({ value: sort, label: sort }));
  const rows = words.map(
    ({ name, sort, line, entry }) =>
      markup`<tr data-row="${sort}"><td>${name} <td class="faint">${sort} <td><a href="${entry.href}#line-${line}">${entry.title}</a>\n`,
  );
  const body = markup`<h1>Dictionary</h1>${filterControls('Filter these names', choices)}
<table><tr><th>Name<th>Sort<th>Defined by\n${rows}</table>`;
  return sitePage('Dictionary', body, FILTER_SCRIPT);
}

const SEARCH_SCRIPT = `
const box = document.querySelector('nav input');
box.value = new URLSearchParams(location.search).get('q') ?? '';
function search() {
  const words = box.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const has = (text) => words.length > 0 && words.every((word) => text.toLowerCase().includes(word));
  const hits = PAGES.filter((page) => has(page.title + page.text)).sort((a, b) => has(b.title) - has(a.title));
  document.querySelector('#count').textContent = hits.length + (hits.length === 1 ? ' extension' : ' extensions') + ' found';
  document.querySelector('#hits').replaceChildren(...hits.flatMap(({ title, href, text }) => {
    const at = Math.max(0, text.toLowerCase().indexOf(words[0]) - 60);
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    return [make('a', { href, textContent: title }), make('p', { textContent: '… ' + text.slice(at, at + 200) + ' …' })];
  }));
}
box.addEventListener('input', search);
search();
`;

/** The index is in the page, since a page that is opened from disk cannot fetch one. */
export function searchPage(entries: readonly Entry[]): string {
  const pages = entries.map(({ title, href, rubric, extension, definitions, checked }) => {
    const examples = checked.map((item) => `${item.case.part ?? ''} ${item.case.job.source}`);
    const text = [rubric, extension.documentation, ...definitions.map(({ name }) => `${name};`), ...examples].join(' ');
    return { title, href, text: text.replace(/\s+/g, ' ') };
  });
  const data = `const PAGES = ${JSON.stringify(pages).replaceAll('<', '\\u003c')};`;
  return sitePage(
    'Search',
    markup`<h1>Search</h1><p id="count" class="faint"></p><div id="hits" class="prose"></div>`,
    data + SEARCH_SCRIPT,
  );
}

import path from 'node:path';
import { baseName } from '../cases/case.js';
import { readText } from '../files/read.js';
import { NO_COLOURS, renderEvidence } from '../report/failure.js';
import { badge } from '../report/html/badge.js';
import { type Markup, markup } from '../report/markup.js';
import type { Checked, Entry } from './entry.js';
import { sitePage } from './layout.js';
import { renderProse } from './prose.js';

/** An example's title, its one-line description, and all its text. */
function writeUpOf(
  { extension }: Entry,
  { case: item }: Checked,
): { title: string; description?: string; text: string } {
  const inline = extension.examples.find(({ line }) => line === item.line);
  if (inline) return { ...inline, text: inline.lines.join('\n') };
  const { example, test, description } = item.job.header;
  const title = (example ?? test)?.replace(/^\*+\s*/, '') || baseName(item.name);
  if (example === undefined) return { title, text: item.job.source.replace(/^/gm, '\t') };
  return { title, description, text: readText(item.file).replace(/^[^]*?\n\s*?\n/, '') };
}

function exampleSection(entry: Entry, checked: Checked, id: string): Markup {
  const { result, transcript } = checked;
  const { title, description, text } = writeUpOf(entry, checked);
  const caption =
    result.verdict === 'passed' ? 'Transcript, checked against its ideal' : 'Transcript, not confirmed by an ideal';
  return markup`<h3 id="${id}">${title} ${badge(result.verdict)}</h3>${description && markup`<p class="faint">${description}</p>`}
<div class="pair"><div>${renderProse(text, id).body}</div><div>
${result.verdict !== 'passed' && markup`<pre class="wary">${renderEvidence(result, NO_COLOURS)}</pre>`}
${transcript !== undefined && markup`<p class="faint">${caption}</p><pre>${transcript.trim()}</pre>`}</div></div>`;
}

function clashList({ clashes, extension }: Entry, entries: readonly Entry[]): Markup[] {
  return clashes.map(({ homes, names }) => {
    const other = entries.find(({ extension: { home } }) => home !== extension.home && homes.includes(home));
    const shared = names.map(({ sort, name }) => `${sort} "${name}"`).join(', ');
    return markup`<li><a href="${other?.href}">${other?.title}</a> <span class="faint">also defines ${shared}</span>`;
  });
}

export function extensionPage(entry: Entry, entries: readonly Entry[]): string {
  const { extension, title, rubric, definitions, checked, status } = entry;
  const documentation = renderProse(extension.documentation, 'section');
  const link = (id: string, text: string, deeper = false): Markup =>
    markup`<li${deeper && markup` class="deeper"`}><a href="#${id}">${text}</a>`;
  const clashes = clashList(entry, entries);
  const rows = definitions.map(
    ({ sort, name, line }) =>
      markup`<tr id="line-${line}"><td>${name}<td class="faint">${sort}<td class="number">${line}\n`,
  );
  const body = markup`<h1>${title} ${badge(status)}</h1>
<p class="faint">${extension.version && `Version ${extension.version}. `}${path.basename(extension.home)}</p>
<p class="prose">${rubric}</p>
<h2>Contents</h2><ul class="contents">
${link('documentation', 'Documentation')}${documentation.headings.map(({ id, text }) => link(id, text, true))}
${link('examples', 'Examples and tests')}${checked.map((item, i) => link(`example-${i + 1}`, writeUpOf(entry, item).title, true))}
${link('definitions', 'What it defines')}${clashes.length > 0 && link('clashes', 'Clashes')}</ul>
<h2 id="documentation">Documentation</h2>
<div class="prose">${extension.documentation.trim() === '' ? 'It has none.' : documentation.body}</div>
<h2 id="examples">Examples and tests</h2>
${checked.map((item, i) => exampleSection(entry, item, `example-${i + 1}`))}
<h2 id="definitions">What it defines</h2>
<table><tr><th>Name<th>Sort<th class="number">Line\n${rows}</table>
${clashes.length > 0 && markup`<h2 id="clashes">Clashes</h2><ul>${clashes}</ul>`}`;
  return sitePage(title, body);
}

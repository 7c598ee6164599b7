import { Markup, markup } from '../markup.js';

const BASE_STYLE = `
:root { color-scheme: light dark; --ink: #1f2328; --paper: #fff; --faint: #59636e; --line: #d1d9e0; --well: #f6f8fa;
  --good: #1a7f37; --bad: #cf222e; --wary: #9a6700; --link: #0969da; --lost: #ffcecb; --gained: #aceebb; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --paper: #0d1117; --faint: #9198a1; --line: #3d444d;
  --well: #151b23; --good: #3fb950; --bad: #ff7b72; --wary: #d29922; --link: #58a6ff; --lost: #792e2d; --gained: #1d572d; } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 72rem;
  margin: 0 auto; padding: 1rem 1.5rem 4rem; overflow-wrap: anywhere; }
a { color: var(--link); }
h1 { font-size: 1.6rem; margin: .6rem 0 .2rem; } h2 { font-size: 1.2rem; margin: 1.8rem 0 .6rem; }
h3 { font-size: 1rem; margin: 1.2rem 0 .4rem; }
pre, code { font: 13px/1.45 ui-monospace, Menlo, Consolas, monospace; tab-size: 4; }
pre { white-space: pre-wrap; background: var(--well); border-radius: 6px; padding: .6rem .8rem; margin: .4rem 0; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .3rem .6rem; border-bottom: 1px solid var(--line); }
th, .number { white-space: nowrap; } .number { text-align: right; font-variant-numeric: tabular-nums; }
input[type=search] { font: inherit; color: inherit; background: none; padding: .3rem .6rem; width: min(100%, 20rem);
  border: 1px solid var(--line); border-radius: 6px; }
summary { cursor: pointer; }
.faint { color: var(--faint); } .good { color: var(--good); } .bad { color: var(--bad); } .wary { color: var(--wary); }
.badge { font-size: .8rem; font-weight: 600; white-space: nowrap; border: 1px solid; border-radius: 1rem; padding: 0 .5rem; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; margin: .8rem 0; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 .8rem; } .pair > * { min-width: 0; }
`;

/** Shows the `data-row` elements that hold the words in `#search` and whose value is not unticked. */
export const FILTER_SCRIPT = `
const rows = [...document.querySelectorAll('[data-row]')].map((row) => [row, row.textContent.toLowerCase()]);
function filter() {
  const words = document.querySelector('#search').value.toLowerCase().split(/\\s+/);
  const off = [...document.querySelectorAll('.controls input[type=checkbox]:not(:checked)')].map((box) => box.value);
  for (const [row, text] of rows) row.hidden = off.includes(row.dataset.row) || !words.every((word) => text.includes(word));
  document.querySelector('#shown').textContent = rows.filter(([row]) => !row.hidden).length + ' of ' + rows.length + ' shown';
}
document.querySelector('.controls').addEventListener('input', filter);
filter();
`;

/** The search box and tick boxes that `FILTER_SCRIPT` obeys. */
export function filterControls(what: string, choices: readonly { value: string; label: Markup | string }[]): Markup {
  const boxes = choices.map(
    ({ value, label }) => markup`<label><input type="checkbox" value="${value}" checked> ${label}</label>`,
  );
  return markup`<div class="controls"><input id="search" type="search" placeholder="${what}" aria-label="${what}">
${boxes}<span id="shown" class="faint" aria-live="polite"></span></div>`;
}

/** A whole page that needs no server. `style` and `script` are ours, never the user's text. */
export function page(title: string, body: Markup, { style = '', script = '' } = {}): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(BASE_STYLE + style)}</style>
${body}
<script>${new Markup(script)}</script>
</html>
`.text;
}

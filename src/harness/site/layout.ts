import { page } from '../report/html/page.js';
import { type Markup, markup } from '../report/markup.js';

const STYLE = `
nav { display: flex; gap: 1.2rem; align-items: center; padding-bottom: .7rem; border-bottom: 1px solid var(--line); }
nav form { margin-left: auto; } .prose { max-width: 48rem; } .contents { padding: 0; list-style: none; }
.contents .deeper { margin-left: 1.2rem; } :target { background: var(--well); } .listing td:first-child { min-width: 14rem; }
`;

export function sitePage(title: string, body: Markup, script = ''): string {
  const navigation = markup`<nav><a href="index.html">Extensions</a><a href="dictionary.html">Dictionary</a>
<form action="search.html"><input type="search" name="q" placeholder="Search the whole site" aria-label="Search the whole site"></form></nav>`;
  return page(title, markup`${navigation}\n${body}`, { style: STYLE, script });
}

import MarkdownIt from 'markdown-it';
import { visible } from '../report/escape.js';
import { Markup } from '../report/markup.js';

export interface Prose {
  readonly body: Markup;
  readonly headings: readonly { readonly id: string; readonly level: number; readonly text: string }[];
}

/** Rewrites the notation of single-file extensions, and Inform's own marks, as Markdown. */
function asMarkdown(text: string): string {
  return visible(text)
    .replace(
      /^(chapter|section) ?[:–-] *(.+)$/gim,
      (_, level: string, title) => `\n${/^c/i.test(level) ? '#' : '##'} ${title}\n`,
    )
    .replace(/^([^\S\n]*)(?:\{\*\*?\}|\*\*? ?:)[^\S\n]*/gm, (_, margin) => margin || '\t')
    .replace(/\^\^\{[^}\n]*\}/g, '')
    .replace(/^(\S.*)\n(?=\t)/gm, '$1\n\n');
}

/** Renders documentation, with its headings below the page's own. Raw HTML stays text, and no image is fetched. */
export function renderProse(text: string, idPrefix: string): Prose {
  const markdown = new MarkdownIt({ html: false, linkify: true }).disable(['image', 'lheading']);
  const tokens = markdown.parse(asMarkdown(text), {});
  const headings = tokens.flatMap((token, i) => {
    if (token.type !== 'heading_open') return [];
    const heading = { id: `${idPrefix}-${i}`, level: Number(token.tag[1]), text: tokens[i + 1].content };
    token.tag = tokens[i + 2].tag = `h${Math.min(heading.level + 2, 6)}`;
    token.attrSet('id', heading.id);
    return [heading];
  });
  return { body: new Markup(markdown.renderer.render(tokens, markdown.options, {})), headings };
}

import { visible } from './escape.js';

/** HTML or XML that is already safe to write. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(render).join('');
  return visible(`${content}`).replace(/[&<>"]/g, (char) => ENTITIES[char]);
}

/** A template in which every value is escaped, unless it is markup itself. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(template.map((part, i) => part + render(values[i])).join(''));
}

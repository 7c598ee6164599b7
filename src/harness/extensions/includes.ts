import { DOCUMENTATION, type ExtensionName, nameFrom } from './titling.js';

const QUOTED_OR_BRACKETED = /"[^"]*"|\(-[^]*?-\)|\[[^[\]]*\]/g;
const INCLUDE =
  /(?:^|[.;"\n])\s*include\s+(?:version\s+(\S+)\s+of\s+)?([^.;\n"]+?)\s+by\s+((?:[^.;\n"]|(?<=\s\p{Lu})\.)+)/giu;

/**
 * The extensions that a source may include, found without compiling it. One under a heading that is left out is
 * listed too, which does no harm: the compiler reads only those that it reaches.
 */
export function includesOf(source: string): ExtensionName[] {
  if (!/include/i.test(source)) return [];
  const [body] = source.split(DOCUMENTATION, 1);
  const sentences = body.replace(/[“”]/g, '"').replace(QUOTED_OR_BRACKETED, (text) => (text[0] === '[' ? ' ' : '""'));
  return [...sentences.matchAll(INCLUDE)].map(nameFrom);
}

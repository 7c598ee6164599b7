import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { UsageError } from '../../errors.js';
import { shownPath } from '../../files/paths.js';
import { plainLineEnds, readText } from '../../files/read.js';
import { digest } from '../../run/material-key.js';

export interface Thread {
  /** The label of its last knot, or else its last command and a digest of the rest, which other threads cannot change. */
  readonly label: string;
  readonly script: readonly string[];
  /** The blessed text of the opening and of each command; undefined where a knot is not blessed. */
  readonly replies: readonly (string | undefined)[];
}

type Text = readonly { readonly '#text'?: string }[];

interface Item {
  readonly '@_nodeId'?: string;
  readonly command?: Text;
  readonly commentary?: Text;
  readonly annotation?: Text;
  readonly children?: readonly { readonly child?: readonly { readonly '@_nodeId'?: string }[] }[];
}

interface Document {
  readonly Skein?: readonly { readonly '@_rootNode'?: string; readonly item?: readonly Item[] }[];
}

interface Knot {
  readonly command: string;
  readonly blessed?: string;
  readonly label: string;
  readonly parent?: Knot;
}

const textOf = (element: Text | undefined): string => plainLineEnds(element?.[0]?.['#text'] ?? '');

function parse(file: string): Document {
  const text = readText(file).trimStart();
  if (text === '')
    throw new UsageError(`${shownPath(file)} is empty. Restore it, or delete it if it held nothing blessed.`);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw new UsageError(`${shownPath(file)}:${verdict.err.line}: the Skein is damaged: ${verdict.err.msg}`);
  // With none declared, no entity can expand without limit.
  if (/<!ENTITY/i.test(text)) throw new UsageError(`${shownPath(file)}: a Skein cannot declare entities.`);
  return new XMLParser({
    ignoreAttributes: false,
    trimValues: false,
    parseTagValue: false,
    alwaysCreateTextNode: true,
    htmlEntities: true,
    processEntities: { enabled: true, maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  }).parse(text) as Document;
}

/** Every knot, parents before their children. */
function knotsOf(file: string): Knot[] {
  const skein = parse(file).Skein?.[0];
  if (!skein) throw new UsageError(`${shownPath(file)} is not a Skein: it has no <Skein> element.`);
  const items = new Map(skein.item?.map((item) => [item['@_nodeId'], item]));
  const knots: Knot[] = [];
  const waiting: { id?: string; parent?: Knot }[] = items.size > 0 ? [{ id: skein['@_rootNode'] }] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const item = items.get(next.id);
    if (!item)
      throw new UsageError(`${shownPath(file)}: the Skein is damaged: the knot "${next.id}" is missing or used twice.`);
    items.delete(next.id);
    const knot = {
      command: textOf(item.command),
      blessed: textOf(item.commentary) || undefined,
      label: textOf(item.annotation).trim(),
      parent: next.parent,
    };
    knots.push(knot);
    for (const child of item.children?.[0].child?.toReversed() ?? [])
      waiting.push({ id: child['@_nodeId'], parent: knot });
  }
  return knots;
}

function threadTo(end: Knot): Thread {
  const knots: Knot[] = [];
  for (let knot: Knot | undefined = end; knot; knot = knot.parent) knots.push(knot);
  knots.reverse();
  const script = knots.slice(1).map((knot) => knot.command);
  const words = (script.at(-1) ?? 'opening').trim().replace(/\s+/g, '-').slice(0, 40);
  return {
    label: end.label || `${words}-${digest(script.join('\n')).slice(0, 4)}`,
    script,
    replies: knots.map((knot) => knot.blessed),
  };
}

/** The threads that between them reach every blessed knot. Each ends at one with no other below it. */
export function blessedThreads(file: string): Thread[] {
  const knots = knotsOf(file);
  const aboveBlessed = new Set<Knot | undefined>();
  for (const knot of knots.toReversed()) if (knot.blessed || aboveBlessed.has(knot)) aboveBlessed.add(knot.parent);
  return knots.filter((knot) => knot.blessed && !aboveBlessed.has(knot)).map(threadTo);
}

import { KINDS } from '../../../image/kind.js';
import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine, Slot } from '../../machine.js';
import type { Closure } from '../../value.js';
import { regardList } from '../../values/names.js';
import { everyOfKind, looseHolderOf, playerOf } from '../holding.js';
import { forgetGroups, groupTogether } from './grouping.js';
import { OMISSION, sayWording, styleOf, styleWith, SUBJECT, type Listing, type Style } from './style.js';
import { listable, writeLevel } from './writer.js';

interface Lists {
  /** Set by "filter list recursion to". */
  filter?: Closure;
  /** The "listing contents" activities under way, innermost last. */
  readonly requests: { readonly holder: InstanceId; readonly listing: Listing }[];
}

const LISTS: Slot<Lists> = { name: 'lists being written', lasting: true, create: () => ({ requests: [] }) };

function matching(machine: Machine, objects: readonly InstanceId[], description: Closure): InstanceId[] {
  return objects.filter((object) => machine.call(description, [object]) !== 0);
}

function begin(machine: Machine, style: Style): Listing {
  const { filter } = machine.slot(LISTS);
  const permitted = filter && new Set(matching(machine, everyOfKind(machine, 'thing'), filter));
  return { style, depth: 0, margin: style.extraIndent ? 1 : 0, permitted };
}

function sayNothing(machine: Machine, style: Style): void {
  machine.slot(SUBJECT).objects = [];
  sayWording(machine, style.isAre ? 'W' : style.capitalized ? 'X' : 'Y');
  if (style.newlines) machine.out.write('\n');
}

function listContents(machine: Machine, holder: InstanceId, style: Style): void {
  const listing = begin(machine, style);
  const held = holder === NOTHING ? [] : machine.tree.children(holder);
  if (listable(machine, held, listing).length === 0) return sayNothing(machine, style);
  forgetGroups(machine);
  const { requests } = machine.slot(LISTS);
  requests.push({ holder, listing });
  machine.carryOut(machine.names.activity('listing contents'), holder);
  requests.pop();
}

function writeRequestedContents(machine: Machine): void {
  const request = machine.slot(LISTS).requests.at(-1);
  if (request === undefined) return;
  const objects = listable(machine, machine.tree.children(request.holder), request.listing);
  if (objects.length > 0) writeLevel(machine, objects, request.listing);
  machine.out.owed = true;
}

/** Objects that are all in one place are listed in their order there. */
function listMatches(machine: Machine, description: Closure, style: Style): void {
  const matches = matching(machine, machine.valuesOf(KINDS.object), description);
  const holder = looseHolderOf(machine, matches[0] ?? NOTHING);
  const together = holder !== NOTHING && matches.every((object) => looseHolderOf(machine, object) === holder);
  const ordered = together ? machine.tree.children(holder).filter((object) => matches.includes(object)) : matches;
  const listing = begin(machine, style);
  const objects = listable(machine, ordered, { ...listing, permitted: undefined });
  if (objects.length === 0) return sayNothing(machine, style);
  writeLevel(machine, objects, listing);
  machine.out.owed = true;
  regardList(machine, objects.length, objects[objects.length - 1]);
}

function saying(...options: (keyof Style)[]): Intrinsic {
  const style = styleWith('sentence', ...options);
  return (machine, [description]) => listMatches(machine, description as Closure, style);
}

export const listingIntrinsics: Intrinsics = {
  'list-contents': (machine, [holder, mask]) => listContents(machine, holder as InstanceId, styleOf(mask as number)),
  'write-requested-contents': writeRequestedContents,
  'holds-listable': (machine, [holder]) => {
    const listing: Listing = { style: styleWith('hideConcealed'), depth: 0, margin: 0 };
    return listable(machine, machine.tree.children(holder as InstanceId), listing).some(
      (object) => object !== playerOf(machine),
    );
  },
  'say-list': saying('noArticles'),
  'say-a-list': saying(),
  'say-capital-a-list': saying('capitalized'),
  'say-the-list': saying('definite'),
  'say-capital-the-list': saying('definite', 'capitalized'),
  'say-is-list': saying('isAre', 'noArticles'),
  'say-is-a-list': saying('isAre'),
  'say-is-the-list': saying('isAre', 'definite'),
  'say-list-with-contents': saying('contents', 'briefDetails', 'terse', 'hideConcealed'),
  'regard-listed'(machine) {
    const { objects } = machine.slot(SUBJECT);
    regardList(machine, objects.length, objects[0] ?? NOTHING);
  },
  'omit-contents': (machine) => void (machine.slot(OMISSION).omit = true),
  'filter-lists': (machine, [description]) => void (machine.slot(LISTS).filter = description as Closure | undefined),
  'group-together': (machine, [description]) => groupTogether(machine, description as Closure, {}),
  'group-with-articles': (machine, [description]) => groupTogether(machine, description as Closure, { articles: true }),
  'group-as': (machine, [description, label]) => groupTogether(machine, description as Closure, { label }),
};

import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import { sayName } from '../../values/names.js';
import { numberInWords } from '../../values/numbers.js';
import { give, holderOf, playerOf, withVariables } from '../holding.js';
import { conceals } from '../scope.js';
import { sayBriefDetails, sayInventoryDetails } from './details.js';
import { arrange, showsContents, type Group, type Grouping, type Likeness } from './grouping.js';
import { OMISSION, sayAnd, sayWording, SUBJECT, type Listing, type Style } from './style.js';

function isUnseen(machine: Machine, object: InstanceId): boolean {
  if (machine.has(object, 'undescribed')) return true;
  const holder = holderOf(machine, object);
  return holder !== NOTHING && holder !== playerOf(machine) && conceals(machine, holder, object);
}

function isHidden(machine: Machine, object: InstanceId): boolean {
  return machine.isA(object, 'thing') && (machine.has(object, 'scenery') || isUnseen(machine, object));
}

function looksEmpty(machine: Machine, contents: readonly InstanceId[]): boolean {
  return contents.every((object) => object !== playerOf(machine) && isUnseen(machine, object));
}

/** Those of the objects that belong at this level of the list. */
export function listable(machine: Machine, objects: readonly InstanceId[], listing: Listing): InstanceId[] {
  const { style, depth, permitted } = listing;
  return objects.filter(
    (object) =>
      (permitted?.has(object) ?? true) &&
      !(style.markedOnly && depth === 0 && !machine.has(object, 'marked for listing')) &&
      !(style.hideConcealed && isHidden(machine, object)),
  );
}

function sayIsAre(machine: Machine, objects: readonly InstanceId[]): void {
  machine.slot(SUBJECT).objects = objects;
  sayWording(machine, 'V', objects[0]);
}

function introduceContents(machine: Machine, holder: InstanceId, contents: InstanceId[], style: Style): void {
  if (style.allContents) {
    machine.out.write(' ');
    sayWording(machine, 'Q', holder);
    machine.out.write(' ');
  }
  if (showsContents(machine, holder, { ...style, allContents: false })) {
    if (style.terse) sayWording(machine, 'A', holder);
    const letters = machine.isA(holder, 'supporter') ? 'RS' : 'TU';
    sayWording(machine, letters[style.terse ? 0 : 1], holder);
  }
  sayIsAre(machine, contents);
  machine.out.write(' ');
}

/** What follows an entry's name: details in brackets, then its contents. */
function finishEntry(machine: Machine, object: InstanceId, listing: Listing): void {
  const omission = machine.slot(OMISSION);
  const inner: Listing = { ...listing, depth: listing.depth + 1, grouped: false };
  const held = machine.tree.children(object);
  const detail = (activity: string, say: typeof sayBriefDetails): void => {
    if (omission.omit) return;
    machine.carryOut(machine.names.activity(activity), object, () => say(machine, object, looksEmpty(machine, held)));
  };
  if (listing.style.briefDetails) detail('printing room description details', sayBriefDetails);
  if (listing.style.inventoryDetails) detail('printing inventory details', sayInventoryDetails);
  const style = omission.omit ? { ...listing.style, contents: false } : listing.style;
  const contents = showsContents(machine, object, style) ? listable(machine, held, inner) : [];
  if (contents.length > 0 && style.sentence) introduceContents(machine, object, contents, style);
  if (style.newlines) machine.out.write('\n');
  if (contents.length === 0) return;
  writeLevel(machine, contents, { ...inner, style: { ...style, capitalized: false } });
  if (style.terse) sayWording(machine, 'B', object);
}

function writeLikeness(machine: Machine, likeness: Likeness, listing: Listing, capital: boolean): void {
  const [object] = likeness;
  const { definite, noArticles } = listing.style;
  const omission = machine.slot(OMISSION);
  const outer = omission.omit;
  omission.omit = false;
  if (likeness.length === 1) {
    const article = definite ? (capital ? 'The' : 'the') : capital ? 'A' : 'a';
    sayName(machine, object, noArticles ? 'none' : article);
    finishEntry(machine, object, listing);
  } else {
    if (definite) machine.out.write(capital ? 'The ' : 'the ');
    withVariables(machine, { 'listing group size': likeness.length }, () =>
      machine.carryOut(machine.names.activity('printing a number'), object),
    );
    const plural = machine.has(object, 'plural-named');
    give(machine, object, 'plural-named', true);
    finishEntry(machine, object, listing);
    give(machine, object, 'plural-named', plural);
  }
  omission.omit = outer;
}

function writeGroupMembers(machine: Machine, members: InstanceId[], grouping: Grouping, listing: Listing): void {
  const { style } = listing;
  const inner: Listing = { ...listing, margin: listing.margin + 1, grouped: true };
  if (grouping.label === undefined) {
    const noArticles = style.noArticles || !grouping.articles;
    return writeLevel(machine, members, {
      ...inner,
      style: { ...style, sentence: true, newlines: false, indented: false, noArticles },
    });
  }
  machine.out.write(`${numberInWords(members.length)} ${grouping.label}`);
  if (style.sentence) machine.out.write(' (');
  if (style.indented) machine.out.write(':\n');
  writeLevel(machine, members, inner);
  if (style.sentence) machine.out.write(')');
}

function writeGroup(machine: Machine, { grouping, likenesses }: Group, listing: Listing, capital: boolean): void {
  const { style, depth, margin } = listing;
  if (style.indented) machine.out.write('  '.repeat(depth + margin));
  if (grouping === undefined || likenesses.length === 1) return writeLikeness(machine, likenesses[0], listing, capital);
  const members = likenesses.flat();
  const handled = withVariables(machine, { 'listing group size': likenesses.length }, () =>
    machine.carryOut(machine.names.activity('grouping together'), members[0], () =>
      writeGroupMembers(machine, members, grouping, listing),
    ),
  );
  if (style.newlines && (handled || grouping.label === undefined)) machine.out.write('\n');
}

/** Writes one or more objects, with what they contain if the style asks for it. */
export function writeLevel(machine: Machine, objects: readonly InstanceId[], outer: Listing): void {
  const listing: Listing = { ...outer, style: { ...outer.style, isAre: false } };
  const { sentence, newlines, capitalized } = listing.style;
  const groups = arrange(machine, objects, listing);
  if (outer.style.isAre) {
    sayIsAre(machine, objects);
    machine.out.write(newlines ? ':\n' : ' ');
  }
  for (const [index, group] of groups.entries()) {
    writeGroup(machine, group, listing, capitalized && index === 0);
    if (sentence && index < groups.length - 2) machine.out.write(', ');
    if (sentence && index === groups.length - 2) sayAnd(machine, groups.length > 2);
  }
}

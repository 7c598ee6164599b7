import type { Kind } from '../../image/kind.js';
import { isLibraryFile } from '../../image/story-image.js';
import type { Relation } from '../../image/symbols/world.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { Valency, Value } from '../value.js';
import { sayName, type Article } from '../values/names.js';
import { domain, partners, subjectAt, symbolOf, valencyOf, type Subject } from './lookups.js';

function declaration(machine: Machine, { name, left, right, form }: Relation, valency: Valency): string {
  const { kinds, properties } = machine.data.symbols;
  const side = (count: Valency['left'], { id }: Kind): string =>
    `${count} ${kinds[id][count === 'one' ? 'name' : 'plural']}`;
  const property = form.type === 'stored' ? form.property : undefined;
  const calling = property === undefined ? '' : ` ( called the ${properties[property].name} )`;
  const title = `${name[0].toUpperCase()}${name.slice(1)} relates`;
  if (valency.symmetric && valency.left === 'one') return `${title} ${side('one', left)} to another${calling}`;
  if (valency.symmetric) return `${title} ${kinds[left.id].plural} to each other${valency.groups ? ' in groups' : ''}`;
  const [before, after] = valency.right === 'various' ? [calling, ''] : ['', calling];
  return `${title} ${side(valency.left, left)}${before} to ${side(valency.right, right)}${after}`;
}

function sayTerm(machine: Machine, value: Value, kind: Kind, article: Article): void {
  if (machine.isObjectKind(kind)) sayName(machine, value as number, article);
  else machine.say(value, kind);
}

function showGroups(machine: Machine, subject: Subject, members: readonly Value[], finite: boolean): void {
  const { out } = machine;
  const shown = new Set<Value>();
  let alone = 0;
  for (const member of members) {
    const group = shown.has(member) ? [] : partners(machine, subject, 'right', member);
    if (group.length === 1) alone++;
    if (group.length <= 1) continue;
    out.write('  { ');
    for (const [i, other] of group.entries()) {
      shown.add(other);
      if (i > 0) out.write(finite && i === group.length - 1 ? ' and ' : ', ');
      machine.say(other, subject.left);
    }
    out.write(' }\n');
  }
  if (finite && alone > 0)
    out.write(`  ${shown.size > 0 ? 'and ' : ''}${alone} single-member group${alone > 1 ? 's' : ''}\n`);
}

function show(machine: Machine, subject: Subject): void {
  const { out } = machine;
  const valency = valencyOf(machine, subject.relation);
  const symbol = symbolOf(machine, subject.relation);
  const lefts = domain(machine, subject, 'left');
  const finite = [subject.left, subject.right].every((kind) => machine.valuesOf(kind).length > 0);
  const heading = symbol && (finite ? declaration(machine, symbol, valency) : symbol.name.toLowerCase());
  if (heading) out.write(`${heading}${lefts.length > 0 ? ':' : ''}\n`);
  if (valency.groups) return showGroups(machine, subject, lefts, finite);
  const arrow = !valency.symmetric ? '>=>' : valency.left === 'one' ? '==' : '<=>';
  for (const [i, left] of lefts.entries()) {
    for (const right of partners(machine, subject, 'right', left)) {
      if (valency.symmetric && (valency.left === 'one' ? lefts.indexOf(right) < i : lefts.indexOf(right) > i)) continue;
      out.write('  ');
      sayTerm(machine, left, subject.left, 'The');
      out.write(finite ? `  ${arrow}  ` : ` ${arrow} `);
      sayTerm(machine, right, subject.right, valency.right === 'one' && !valency.symmetric ? 'none' : 'the');
      out.write('\n');
    }
  }
}

export const showRelationIntrinsics: Intrinsics = {
  'show-relation': (machine, args, site) => show(machine, subjectAt(machine, args, site, 0)),
  'show-relations'(machine) {
    const { symbols, files } = machine.data;
    for (const [relation, { form, left, right, place }] of symbols.relations.entries()) {
      const isOwn = place !== undefined && !isLibraryFile(files[place.file]);
      if (form.type === 'stored' && isOwn) show(machine, { relation, left, right });
    }
  },
};

import { KINDS, type Kind } from '../../image/kind.js';
import { isLibraryFile } from '../../image/story-image.js';
import type { Relation } from '../../image/symbols/world.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { Valency, Value } from '../value.js';
import { sayName } from '../values/names.js';
import { domain, partners, subjectAt, symbolOf, valencyOf, type Subject } from './lookups.js';

function declaration(machine: Machine, { name, left, right }: Relation, valency: Valency): string {
  const side = (count: Valency['left'], { id }: Kind): string =>
    `${count} ${machine.data.symbols.kinds[id][count === 'one' ? 'name' : 'plural']}`;
  const title = `${name[0].toUpperCase()}${name.slice(1)} relates`;
  if (!valency.symmetric) return `${title} ${side(valency.left, left)} to ${side(valency.right, right)}`;
  if (valency.left === 'one') return `${title} ${side('one', left)} to another`;
  return `${title} ${machine.data.symbols.kinds[left.id].plural} to each other${valency.groups ? ' in groups' : ''}`;
}

function sayTerm(machine: Machine, value: Value, kind: Kind, article: 'The' | 'the'): void {
  const isObject = kind.id === KINDS.object.id || machine.data.symbols.kinds[kind.id].form === 'object';
  if (isObject) sayName(machine, value as number, article);
  else machine.say(value, kind);
}

function showGroups(machine: Machine, subject: Subject, members: readonly Value[]): void {
  const shown = new Set<Value>();
  for (const member of members) {
    if (shown.has(member)) continue;
    machine.out.write('  { ');
    for (const [i, other] of partners(machine, subject, 'right', member).entries()) {
      shown.add(other);
      if (i > 0) machine.out.write(', ');
      machine.say(other, subject.left);
    }
    machine.out.write(' }\n');
  }
}

function show(machine: Machine, subject: Subject): void {
  const { out } = machine;
  const valency = valencyOf(machine, subject.relation);
  const symbol = symbolOf(machine, subject.relation);
  const lefts = domain(machine, subject, 'left');
  if (symbol) out.write(`${declaration(machine, symbol, valency)}${lefts.length > 0 ? ':' : ''}\n`);
  if (valency.groups) return showGroups(machine, subject, lefts);
  const arrow = !valency.symmetric ? '>=>' : valency.left === 'one' ? '==' : '<=>';
  for (const [i, left] of lefts.entries()) {
    for (const right of partners(machine, subject, 'right', left)) {
      if (valency.symmetric && lefts.indexOf(right) < i) continue;
      out.write('  ');
      sayTerm(machine, left, subject.left, 'The');
      out.write(`  ${arrow}  `);
      sayTerm(machine, right, subject.right, 'the');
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

import { construct, KINDS, type Kind } from '../../image/kind.js';
import { isLibraryFile } from '../../image/story-image.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { Value } from '../value.js';
import { sayName, type Article } from '../values/names.js';
import { domain, partners, subjectAt, symbolOf, valencyOf, type Subject } from './lookups.js';

const MOST_NAMED_ALONE = 3;

function sayTerm(machine: Machine, value: Value, kind: Kind, article: Article): void {
  if (!machine.isObjectKind(kind)) return machine.say(value, kind);
  sayName(machine, value as number, article);
  machine.out.owed = true;
}

function showGroups(machine: Machine, subject: Subject, members: readonly Value[], finite: boolean): void {
  const { out } = machine;
  const sayAll = (values: readonly Value[]): void => {
    if (finite) return machine.say([...values], construct(KINDS.list, subject.left));
    for (const [i, value] of values.entries()) {
      if (i > 0) out.write(', ');
      machine.say(value, subject.left);
    }
  };
  const groups = members.map((member) => partners(machine, subject, 'right', member));
  const shared = groups.filter((group, i) => group.length > 1 && group[0] === members[i]);
  for (const group of shared) {
    out.write('  { ');
    sayAll(group);
    out.write(' }\n');
  }
  const alone = groups.filter((group) => group.length === 1).flat();
  if (!finite || alone.length === 0) return;
  out.write(shared.length > 0 ? '  and ' : '  ');
  if (alone.length > MOST_NAMED_ALONE) return out.write(`${alone.length} single-member groups\n`);
  sayAll(alone);
  out.write(alone.length > 1 ? ' in single-member groups\n' : ' in a single-member group\n');
}

function show(machine: Machine, subject: Subject): void {
  const { out } = machine;
  const valency = valencyOf(machine, subject.relation);
  const symbol = symbolOf(machine, subject.relation);
  const lefts = domain(machine, subject, 'left');
  const finite =
    symbol !== undefined && [subject.left, subject.right].every((kind) => machine.valuesOf(kind).length > 0);
  const heading = symbol && (finite ? (symbol.declaration ?? symbol.name) : symbol.name.toLowerCase());
  if (heading && lefts.length > 0) out.write(`${heading}:\n`);
  if (!symbol) out.write('an anonymous relation:\n');
  if (valency.groups) return showGroups(machine, subject, lefts, finite);
  const arrow = !valency.symmetric ? '>=>' : valency.left === 'one' ? '==' : '<=>';
  for (const [i, left] of lefts.entries()) {
    for (const right of partners(machine, subject, 'right', left)) {
      if (valency.symmetric && (valency.left === 'one' ? lefts.indexOf(right) < i : lefts.indexOf(right) > i)) continue;
      out.write('  ');
      sayTerm(machine, left, subject.left, symbol ? 'The' : 'none');
      out.write(finite ? `  ${arrow}  ` : ` ${arrow} `);
      sayTerm(
        machine,
        right,
        subject.right,
        !symbol || (valency.right === 'one' && !valency.symmetric) ? 'none' : 'the',
      );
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

import type { Response } from '../../../image/linkage.js';
import type { Machine } from '../../machine.js';

const EVERY_SET = 0;

/** The extension that a file belongs to. The parts of the library count as the extension that includes them. */
function setName(path: string): string {
  const [, part, title] = /(?:^|\/)(?:stdlib\/(basic|standard)\/)?([^/]*)\.i7x$/.exec(path) ?? [];
  if (part) return part === 'basic' ? 'Basic Inform' : 'Standard Rules';
  return title ?? 'source text';
}

function responseSets({ data }: Machine): Map<string, Response[]> {
  const sets = new Map<string, Response[]>();
  for (const response of data.linkage.responses) {
    const name = setName(data.files[data.symbols.rules[response.rule].place?.file ?? 0]);
    sets.set(name, [...(sets.get(name) ?? []), response]);
  }
  return sets;
}

/** The RESPONSES command: one set by its number, every set, or else a menu of the sets. */
export function showResponses(machine: Machine, wanted: number): void {
  const { out, data } = machine;
  const sets = [...responseSets(machine)];
  out.owed = true;
  if (wanted !== EVERY_SET && sets[wanted - 1] === undefined) {
    out.write('>--> The following sets of responses are available:\n    RESPONSES ALL\n');
    return sets.forEach(([name], index) => out.write(`    RESPONSES ${index + 1}: ${name}\n`));
  }
  for (const [name, responses] of wanted === EVERY_SET ? sets : [sets[wanted - 1]]) {
    out.write(`${name}:\n`);
    for (const { rule, letter, wording } of responses) {
      out.write(`    ${data.symbols.rules[rule].name} response (${letter}): "${wording}"\n`);
    }
  }
}

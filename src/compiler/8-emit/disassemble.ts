import { OPERANDS, type CodeSegment } from '../../image/bytecode.js';
import type { StoryImage } from '../../image/story-image.js';

/** The top layer's bytecode as text. Addresses count from the start of each routine. */
export function disassemble({ segments }: StoryImage): string {
  const segment = segments[segments.length - 1];
  return segment.routines
    .map(({ role, name, entry }, i) => {
      const end = segment.routines[i + 1]?.entry ?? segment.code.length;
      return [`${role} ${name}`, ...instructions(segment, entry, end), ''].join('\n');
    })
    .join('\n');
}

function* instructions({ code, constants, sites, kinds }: CodeSegment, entry: number, end: number): Iterable<string> {
  let pc = entry;
  const operand = (letter: string): string => {
    const value = code[pc++];
    switch (letter) {
      case 'r':
        return `r${value}`;
      case 'c':
        return JSON.stringify(constants[value]);
      case 's':
        return sites[value].name;
      case 'k':
        return `kind ${kinds[value].id}`;
      case 'j':
        return `-> ${value - entry}`;
      case '*':
        return `(${Array.from({ length: value }, () => operand('r')).join(', ')})`;
      default:
        return String(value);
    }
  };
  while (pc < end) {
    const address = String(pc - entry).padStart(6);
    const [name, layout] = OPERANDS[code[pc++]];
    yield [`${address} `, name, ...[...layout].map(operand)].join(' ');
  }
}

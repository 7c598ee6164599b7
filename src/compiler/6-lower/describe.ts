import type { Symbols } from '../../image/symbols/index.js';
import type { Ir, Node } from './ir.js';

const LINE_WIDTH = 100;

/** The IR as nested lists, with symbols by name and no line numbers, so that two builds' dumps compare well. */
export function describeIr({ routines, firstRoutine, data }: Ir): string {
  const label = (node: Node): string =>
    (node.op === 'call' || node.op === 'closure') && node.index >= firstRoutine
      ? `${node.op} <${routines[node.index - firstRoutine].name}>`
      : labelOf(node, data.symbols);
  const layOut = (node: Node, indent: string): string => {
    if (node.op === 'at') return layOut(node.args[0], indent);
    const parts = [label(node), ...node.args.map((arg) => layOut(arg, `${indent}  `))];
    const flat = `(${parts.join(' ')})`;
    return indent.length + flat.length <= LINE_WIDTH ? flat : `(${parts.join(`\n${indent}  `)})`;
  };
  return routines.map(({ role, name, body }) => `${role} ${name}\n  ${layOut(body, '  ')}\n`).join('\n');
}

function labelOf(node: Node, symbols: Symbols): string {
  switch (node.op) {
    case 'constant':
      return JSON.stringify(node.value);
    case 'print':
      return `print ${JSON.stringify(node.text)}`;
    case 'intrinsic':
      return `@${node.name}`;
    case 'say':
      return `say <${symbols.kinds[node.kind.id].name}>`;
    case 'variable':
    case 'set-variable':
      return `${node.op} <${symbols.variables[node.index].name}>`;
    case 'property':
    case 'set-property':
      return `${node.op} <${symbols.properties[node.index].name}>`;
    case 'is-kind':
    case 'values':
      return `${node.op} <${symbols.kinds[node.index].name}>`;
    default:
      return 'index' in node ? `${node.op} ${node.index}` : node.op;
  }
}

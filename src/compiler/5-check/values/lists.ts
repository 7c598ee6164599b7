import { construct, KINDS, type Kind } from '../../../image/kind.js';
import { commonKind } from '../../language/kinds/index.js';
import { rawText, splitList, withoutBrackets, type Words } from '../../language/words.js';
import { valueProblems } from '../../problems/check/values.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Expression } from '../tree.js';
import { aKind, convert } from './convert.js';

function isFixed(value: Expression, frame: Frame): boolean {
  if (value.type === 'variable') return frame.world.variables[value.variable].constant === true;
  if (value.type === 'intrinsic') return value.name === 'make-action';
  return value.type === 'constant' || value.type === 'closure' || value.type === 'list';
}

/** Whether the words are one pair of braces and what lies between. */
export function isBraced(words: Words): boolean {
  if (words.length < 2 || words[0].text !== '{' || words[words.length - 1].text !== '}') return false;
  let depth = 0;
  return (
    words.findIndex(({ text }) => (depth += Number(text === '{') - Number(text === '}')) === 0) === words.length - 1
  );
}

/** "{1, 2, 3}". Given `wanted`, the entries must be of that kind. */
export function listLiteral(source: Words, wanted: Kind | undefined, frame: Frame): Expression | undefined {
  const { world } = frame;
  const words = withoutBrackets(source);
  const items: Expression[] = [];
  let kind: Kind | undefined;
  for (const entry of splitList(words.slice(1, -1))) {
    const item = wanted ? frame.value(entry, wanted) : first(frame.readings(entry));
    const text = rawText(entry);
    if (!item) return frame.fail(words, () => frame.faultIn(entry) ?? valueProblems.PM_BadConstantListEntry(text));
    if (!isFixed(item, frame)) return frame.fail(words, () => valueProblems.PM_NonconstantConstantListEntry(text));
    const earlier: Kind = kind ?? item.kind;
    kind = commonKind(earlier, item.kind, world);
    if (!kind) {
      const kinds = [aKind(item.kind, world), aKind(earlier, world)] as const;
      return frame.fail(words, () => valueProblems.PM_IncompatibleConstantListEntry(text, ...kinds));
    }
    items.push(item);
  }
  const entries = wanted?.id === KINDS.realNumber.id ? wanted : (kind ?? KINDS.value);
  const converted = items.map((item) => convert(item, entries, world));
  return { type: 'list', kind: construct(KINDS.list, entries), items: converted };
}

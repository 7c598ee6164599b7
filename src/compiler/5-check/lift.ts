import type { RoutineId } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import { placeOf, rawText, type Words } from '../language/words.js';
import type { Frame } from './frame.js';
import type { Block, LocalId, Routine } from './tree.js';

const LONGEST_NAME = 60;
const WITHOUT_LOCALS: ReadonlySet<string> = new Set(['kind', 'place', 'quantifier']);

function renumber(tree: unknown, map: (local: LocalId) => LocalId): unknown {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((part) => renumber(part, map));
  const copy: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(tree)) {
    if (key === 'local') copy[key] = map(part as LocalId);
    else if (key === 'captures') copy[key] = (part as LocalId[]).map(map);
    else copy[key] = WITHOUT_LOCALS.has(key) ? part : renumber(part, map);
  }
  return copy;
}

export interface Lifting {
  readonly words: Words;
  readonly role: Routine['role'];
  readonly result: Kind;
  readonly parameter?: Kind;
  /** A number reserved for it. */
  readonly id?: RoutineId;
  /** The locals to capture, where that is not just those that the code uses. */
  readonly captures?: readonly LocalId[];
}

/** Checks code where it stands, then moves it to a routine of its own that has copies of the locals that it uses. */
export function lift(
  { words, role, result, parameter, id, captures: fixed }: Lifting,
  frame: Frame,
  build: (parameter: LocalId) => Block,
): { routine: RoutineId; captures: readonly LocalId[] } {
  const mark = frame.locals.length;
  const parameters = parameter ? [frame.declare(parameter)] : [];
  const block = frame.within(() => build(parameters[0]));
  const used = new Set<LocalId>();
  renumber(block, (local) => (used.add(local), local));
  const isOuter = (local: LocalId): boolean =>
    local < mark && (frame.locals[local].name !== '' || local < frame.heading.parameters.length);
  const captures = [...new Set([...(fixed ?? []), ...[...used].filter(isOuter)])];
  const order = [...new Set([...parameters, ...captures, ...used])];
  const routine = frame.program.add(
    {
      name: rawText(words).slice(0, LONGEST_NAME),
      role,
      locals: order.map((local) => frame.locals[local]),
      parameters: parameters.length,
      captures: captures.length,
      result,
      body: used.size === 0 ? block : (renumber(block, (local) => order.indexOf(local)) as Block),
      place: placeOf(words),
    },
    id,
  );
  return { routine, captures };
}

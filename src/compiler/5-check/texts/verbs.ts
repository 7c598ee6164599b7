import { KINDS } from '../../../image/kind.js';
import { verbNamed } from '../../language/verbs/values.js';
import { keyOf, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { constant, flag, intrinsic } from '../build.js';
import type { Expression } from '../tree.js';

interface VerbUse {
  readonly modal?: string;
  readonly verb?: string;
  readonly negated?: boolean;
  readonly contracted?: boolean;
}

const MODALS: ReadonlySet<string> = new Set(['can', 'could', 'may', 'might', 'must', 'should', 'would', 'will']);
const SHORT_FORMS: ReadonlyMap<string, VerbUse> = new Map([
  ["'re", { verb: 'be', contracted: true }],
  ["'ve", { verb: 'have', contracted: true }],
  ["aren't", { verb: 'be', negated: true, contracted: true }],
  ["haven't", { verb: 'have', negated: true, contracted: true }],
  ["don't", { verb: 'do', negated: true, contracted: true }],
  ["can't", { modal: 'can', negated: true, contracted: true }],
  ["won't", { modal: 'will', negated: true, contracted: true }],
  ['cannot', { modal: 'can', negated: true }],
]);

function readUse(words: Words): VerbUse | undefined {
  const head = words[0].text;
  const stem = head.replace(/n't$/, '');
  const negated = words[1]?.text === 'not';
  const rest = keyOf(words.slice(negated ? 2 : 1)) || undefined;
  const short =
    SHORT_FORMS.get(head) ??
    (stem !== head && MODALS.has(stem) ? { modal: stem, negated: true, contracted: true } : undefined);
  if (short) return short.modal ? { ...short, verb: rest } : rest === undefined ? short : undefined;
  if (MODALS.has(head)) return { modal: head, negated, verb: rest };
  if (negated && head === 'do' && rest) return { verb: rest, negated };
  if (!negated) return { verb: keyOf(words) };
  return rest === undefined ? { verb: head, negated } : undefined;
}

/** "[are]", "[do not carry]", "[can't see]": a verb that adapts to the story's tense and to its subject. */
export function adaptiveVerb(words: Words, { verbs }: World): Expression | undefined {
  const use = words.length <= 3 ? readUse(words) : undefined;
  if (!use) return undefined;
  const { modal = '', verb, negated = false, contracted = false } = use;
  const id =
    verb === undefined ? -1 : (verbNamed(verbs, verb) ?? (modal ? verbNamed(verbs, `can ${verb}`) : undefined));
  if (id === undefined) return undefined;
  const args = [constant(KINDS.verb, id), constant(KINDS.text, modal), flag(negated), flag(contracted)];
  return intrinsic('say-verb', KINDS.nothing, ...args);
}

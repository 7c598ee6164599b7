import { KINDS, type Kind } from '../../../image/kind.js';
import type { Place } from '../../../image/place.js';
import type { Rulebook, RuleId } from '../../../image/symbols/declarations.js';
import { isDefinite, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { scanWords } from '../../language/quoted-text.js';
import { keyOf, placeOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { ruleNameProblems } from '../../problems/assertions/rules.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';
import { asSoonAsPossible } from './timing.js';

const DECLARATION = pattern('... is|are a|an| *** rulebook|rulebooks ***');
const SUFFIXED = pattern('... rules|rulebook');
const VARYING = /^(varies|vary|variable|variables)$/;

const RESERVED_OPENINGS = new Map([
  ['at', ruleNameProblems.PM_RulebookWithAt],
  ['to', ruleNameProblems.PM_RulebookWithTo],
  ['definition', ruleNameProblems.PM_RulebookWithDefinition],
]);

export interface NewRulebook extends Pick<Rulebook, 'action' | 'activity'> {
  /** Without "rules" or "rulebook". */
  readonly name: string;
  readonly basis: Kind;
  readonly place?: Place;
  readonly defaultOutcome?: Rulebook['defaultOutcome'];
}

export function addRulebook(
  { name, basis, place, defaultOutcome = 'none', ...owner }: NewRulebook,
  { world, lexicon }: AssertionContext,
): RuleId {
  const rulebook = { ...owner, defaultOutcome, outcomes: [] };
  const id = world.rules.push({ name: `${name} rulebook`, basis, produces: KINDS.nothing, rulebook, place }) - 1;
  const key = name.toLowerCase();
  for (const suffix of ['rulebook', 'rules']) lexicon.add({ key: `${key} ${suffix}`, type: 'rule', id });
  return id;
}

/** The words before "based", which may be joined to it by a hyphen. */
function basisWords(words: Words): Words | undefined {
  const last = words.at(-1);
  if (!last) return [];
  if (last.text === 'based') return words.length > 1 ? words.slice(0, -1) : undefined;
  return last.text.endsWith('-based') ? [...words.slice(0, -1), ...scanWords(last.raw.slice(0, -6), last)] : undefined;
}

function readKind(words: Words, { world, lexicon }: AssertionContext): Kind {
  const kind = parseKind(words, world, lexicon) ?? refuse(ruleNameProblems.PM_RulebookKindUnknown(rawText(words)));
  return isDefinite(kind) ? kind : refuse(ruleNameProblems.PM_RulebookIndefinite(rawText(words)));
}

function declare(subject: Words, context: AssertionContext): RuleId {
  const written = withoutArticle(subject);
  const [name] = SUFFIXED(written) ?? [written];
  const key = keyOf(name);
  const reserved = RESERVED_OPENINGS.get(name[0].text);
  if (reserved) refuse(reserved());
  const earlier = context.lexicon.find('rule', `${key} rulebook`);
  if (earlier) return earlier.id;
  const id = addRulebook({ name: rawText(name), basis: KINDS.action, place: placeOf(subject) }, context);
  context.lexicon.add({ key, type: 'rule', id });
  return id;
}

export const readRulebook: Reader = (item, context) => {
  const match = item.type === 'sentence' && DECLARATION(item.words);
  if (!match || VARYING.test(item.words[item.words.length - 1].text)) return undefined;
  const [subject, before, after] = match;
  const basis = basisWords(before);
  if (!basis || (after.length > 0 && (after.length < 2 || after[0].text !== 'producing'))) return undefined;
  const plural = item.words[item.words.length - after.length - 1].text === 'rulebooks';
  const ids = (plural ? splitList(subject, 'and') : [subject]).map((name) => declare(name, context));
  return asSoonAsPossible(() => {
    const { rules } = context.world;
    for (const id of ids) {
      rules[id] = {
        ...rules[id],
        basis: basis.length > 0 ? readKind(basis, context) : rules[id].basis,
        produces: after.length > 0 ? readKind(after.slice(1), context) : rules[id].produces,
      };
    }
  });
};

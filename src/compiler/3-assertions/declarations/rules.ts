import { KINDS } from '../../../image/kind.js';
import { pattern } from '../../language/pattern.js';
import { isArticle, isQuoted, keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { ruleNameProblems } from '../../problems/assertions/rules.js';
import { refuse } from '../../problems/problem.js';
import type { Reader } from '../context.js';

const ONLY_NAME = pattern('this is ...');
const NAMED = pattern('... ( this is ... ) ***');
const EVENT = pattern('at the time when ...');

function checkName(naming: Words): Words {
  const last = naming[naming.length - 1].text;
  const name = withoutArticle(naming);
  if (last === 'rules') refuse(ruleNameProblems.PM_PluralisedRule());
  if (naming[0].text !== 'the') refuse(ruleNameProblems.PM_UnarticledRule());
  if (keyOf(name) === 'rule') refuse(ruleNameProblems.PM_NamelessRule());
  const punctuated = name.some((word) => isQuoted(word) || /^[(){},.]$/.test(word.text));
  if (punctuated || (name.length === 2 && isArticle(name[0]))) refuse(ruleNameProblems.PM_RuleWithComma());
  return name;
}

function splitName(words: Words): { preamble: Words; name?: Words } {
  const [only] = ONLY_NAME(words) ?? [];
  if (only && /^rules?$/.test(only[only.length - 1].text)) return { preamble: [], name: checkName(only) };
  const [before, naming, after] = NAMED(words) ?? [];
  if (!before) return { preamble: words };
  if (EVENT(before)) refuse(ruleNameProblems.PM_NamedTimedEvent());
  return { preamble: [...before, ...after], name: checkName(naming) };
}

/** Claims every preamble, so it comes after the readers of phrases and definitions. */
export const readRule: Reader = (item, context) => {
  if (item.type !== 'imperative') return undefined;
  const { world, lexicon } = context;
  const { preamble, name } = splitName(item.words);
  const event = EVENT(preamble)?.map(withoutArticle)[0];
  const known = name ?? event;
  if (known && lexicon.find('rule', keyOf(known))) refuse(ruleNameProblems.PM_DuplicateRuleName(rawText(known)));
  const rule = world.rules.length;
  world.rules[rule] = {
    name: name ? rawText(name) : '',
    preamble: preamble.length > 0 ? rawText(item.words) : undefined,
    basis: KINDS.action,
    produces: KINDS.nothing,
    place: placeOf(item.words),
  };
  if (known) lexicon.add({ key: keyOf(known), type: 'rule', id: rule });
  if (event) lexicon.add({ key: `${keyOf(event)} rule`, type: 'rule', id: rule });
  context.deferred.push({ type: 'rule', rule, preamble, body: item.body });
  return {};
};

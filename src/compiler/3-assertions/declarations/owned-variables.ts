import type { Variable } from '../../../image/symbols/world.js';
import { isDefinite, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { ownedVariableProblems as faults } from '../../problems/assertions/owned-variables.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Declaration, Reader } from '../context.js';
import { kindDescribed } from './described-kind.js';
import { declareOutcomes } from './outcomes.js';
import { asSoonAsPossible, unlessOrdinary } from './timing.js';

type Owner = NonNullable<Variable['owner']>;

const HAS = pattern('... has|have ...');
const CALLED = pattern('... called ...');
const MATCHED = pattern('... ( matched as ### )');
const OWNER_WORDS = ['action', 'activity', 'rulebook', 'rules'];

const FAULTS = {
  action: {
    nameless: faults.PM_ActionVarUncalled,
    and: faults.PM_ActionVarAnd,
    described: faults.PM_ActionVarOverspecific,
    unknown: faults.PM_ActionVarUnknownKOV,
    vague: faults.PM_ActionVarValue,
  },
  activity: {
    nameless: faults.PM_ActivityVariableNameless,
    and: faults.PM_ActivityVarAnd,
    described: faults.PM_ActivityVarOverspecific,
    unknown: faults.PM_ActivityVarUnknownKOV,
    vague: faults.PM_ActivityVarValue,
  },
  rulebook: {
    nameless: faults.PM_RulebookVarUncalled,
    and: faults.PM_RulebookVariableAnd,
    described: faults.PM_RulebookVariableTooSpecific,
    unknown: faults.PM_RulebookVariableKindless,
    vague: faults.PM_RulebookVariableVague,
  },
};

function ownerNamed(subject: Words, { world, lexicon }: AssertionContext): Owner | undefined {
  const type = subject[subject.length - 1].text;
  if (type === 'action' || type === 'activity') {
    const id = lexicon.find(type, subject.slice(0, -1))?.id;
    return id === undefined ? undefined : { type, id };
  }
  const id = lexicon.find('rule', subject)?.id;
  return id !== undefined && world.rules[id].rulebook ? { type: 'rulebook', id } : undefined;
}

function declareVariable(owner: Owner, words: Words, context: AssertionContext): void {
  const { world, lexicon } = context;
  const fault = FAULTS[owner.type];
  const [kindWords, naming] = CALLED(words) ?? [words];
  const kind = parseKind(kindWords, world, lexicon);
  if (!naming) refuse(!kind && owner.type === 'rulebook' ? faults.PM_NonOutcomeProperty() : fault.nameless());
  const [name, [matching] = []] = MATCHED(naming) ?? [naming];
  if (name.some(({ text }) => text === '(')) refuse(faults.PM_BadMatchingSyntax());
  if (positionsOf(name, 'and').length > 0) refuse(fault.and());
  if (!kind) {
    if (kindDescribed(kindWords, context)) refuse(fault.described());
    const isValue = owner.type === 'rulebook' && context.constant(kindWords);
    refuse((isValue ? faults.PM_RulebookVariableBadKind : fault.unknown)(rawText(kindWords)));
  }
  if (!isDefinite(kind)) refuse(fault.vague());
  const matchedAs = isQuoted(matching) ? unquoted(matching).trim().toLowerCase() : undefined;
  if (matchedAs?.includes(' ')) refuse(faults.PM_MatchedAsTooLong());
  context.createVariable(withoutArticle(name), kind, { owner, matchedAs });
}

/** "The going action has a room called…", and the like for activities and rulebooks, which also have outcomes. */
export const readPossession: Reader = (item, context) => {
  const [subject, object] = (item.type === 'sentence' && HAS(item.words)) || [];
  if (!subject) return undefined;
  const declare = (): Declaration | undefined => {
    const owner = ownerNamed(subject, context);
    if (!owner) return undefined;
    if (owner.type === 'rulebook' && declareOutcomes(owner.id, object, context)) return {};
    return asSoonAsPossible(() => declareVariable(owner, object, context));
  };
  const isSuffixed = subject.length > 1 && OWNER_WORDS.includes(subject[subject.length - 1].text);
  if (isSuffixed) return declare() ?? unlessOrdinary(item.words, context, declare);
  const isActivity = context.lexicon.find('activity', subject) !== undefined;
  if (!isActivity && !ownerNamed(subject, context)) return undefined;
  // A bare name may also be that of a kind or an object.
  const isShared = (): boolean =>
    context.lexicon.lookup(subject).some(({ type }) => type === 'kind' || type === 'instance');
  return unlessOrdinary(item.words, context, () => {
    if (isShared()) return undefined;
    if (CALLED(object)) refuse(isActivity ? faults.PM_BadActivityRef() : faults.PM_BadRulebookRef());
    return declare();
  });
};

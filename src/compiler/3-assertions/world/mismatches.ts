import { isObjectKind, matchKind } from '../../language/kinds/index.js';
import { keyOf, rawText, withoutArticle } from '../../language/words.js';
import { identityProblems as problems } from '../../problems/assertions/identity.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse, type Message } from '../../problems/problem.js';
import { looksLikeAction } from './names.js';
import { isUniversal, type DescriptionNoun, type Noun } from './nouns.js';
import type { WorldContext } from './state.js';

function descriptionIs(left: DescriptionNoun, right: Noun, context: WorldContext): Message {
  const [one, other] = [rawText(left.words), rawText(right.words)];
  if (isUniversal(left)) return isUniversal(right) ? problems.PM_EveryEquated() : problems.PM_BadEvery(one);
  if (left.quantifier === 'vague') return relationProblems.PM_ComplexDeterminer();
  if (!left.kind) return problems[right.type === 'value' ? 'PM_AdjectiveIsValue' : 'PM_AdjectiveIsObject'](one, other);
  if (left.having && right.having) return problems.PM_WithIsWith();
  if (right.type === 'description') {
    return left.kind.id === right.kind?.id
      ? problems.PM_SameKindEquated(one)
      : problems.PM_DescriptionsEquated(one, other);
  }
  if (right.type === 'property') return problems.PM_DescriptionIsOther(one, other);
  if (right.type === 'value' && isObjectKind(left.kind, context.world)) return problems.PM_CommonIsProper(one, other);
  return problems.PM_IdentityUnclear(one, other);
}

function valueIs(left: Noun, right: Noun, context: WorldContext): Message {
  const [one, other] = [rawText(left.words), rawText(right.words)];
  if (right.type === 'property') return problems.PM_BadXofY();
  const kind = context.constant(left.words)?.kind;
  if (right.type === 'description' && kind) {
    if (right.kind && matchKind(kind, right.kind, context.world) === 'always') return problems.PM_Sarcasm1(one);
    return problems[left.words[0].text.startsWith('"') ? 'PM_Sarcasm3' : 'PM_Sarcasm2'](one, other);
  }
  if (right.type !== 'value') return problems.PM_ObjectAndValueEquated(one, other);
  const same = kind?.id === context.constant(right.words)?.kind.id;
  return problems[same ? 'PM_SimilarValuesEquated' : 'PM_DissimilarValuesEquated'](one, other);
}

function nameIs(left: Noun, right: Noun, context: WorldContext): Message {
  const { world } = context;
  const [one, other] = [rawText(left.words), rawText(right.words)];
  if (isUniversal(right)) return problems.PM_BadEvery2(other);
  if (right.type === 'property') return problems.PM_ObjectIsProperty(one, other);
  if (right.type === 'value') return problems.PM_ObjectIsValue(one, other);
  if (right.type === 'description') return relationProblems.PM_ComplexDeterminer();
  if (right.type === 'new' && looksLikeAction(right.words, context)) return problems.PM_ObjectIsAction(one, other);
  const same = left.type === 'instance' && right.type === 'instance' && left.id === right.id;
  if (same || keyOf(withoutArticle(left.words)) === keyOf(withoutArticle(right.words))) {
    return problems.PM_ProperIsItself(one);
  }
  const known = [...world.kinds, ...world.properties].map(({ name }) => name);
  return problems.PM_ChalkCheese(one, other, didYouMean(keyOf(withoutArticle(right.words)), known));
}

/** Refuses "X is Y" where Y is nothing that X could be, choosing the problem by what each side is. */
export function refuseEquation(left: Noun, right: Noun, context: WorldContext): never {
  if (left.type === 'description') refuse(descriptionIs(left, right, context));
  return refuse(left.type === 'value' ? valueIs(left, right, context) : nameIs(left, right, context));
}

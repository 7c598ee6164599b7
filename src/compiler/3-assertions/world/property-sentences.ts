import { KINDS } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { scanWords } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, type Words } from '../../language/words.js';
import { propertyProblems as problems } from '../../problems/assertions/properties.js';
import { refuse } from '../../problems/problem.js';
import { certaintyFor, isNegative } from './generalisations.js';
import { ownerOf } from './having.js';
import { isBareKind, isPosition, type Noun } from './nouns.js';
import { assignProperty, valuedProperty } from './property-values.js';
import { knownMeaning } from './resolve.js';
import type { Sentence } from './sentence.js';
import { subjectOf, type WorldContext } from './state.js';
import { discuss } from './topics.js';
import { objectNamed } from './variables.js';

type PropertyNoun = Noun & { readonly type: 'property' };

/** A specification is a note for the index, on a kind or an action. It has no part in play. */
function checkSpecification({ owner }: PropertyNoun, value: Words, context: WorldContext): void {
  if (value.length > 1 || !isQuoted(value[0])) refuse(problems.PM_SpecNotText());
  if (owner?.type === 'value' && context.constant(owner.words)?.kind.id !== KINDS.actionName.id) {
    refuse(problems.PM_Unspecifiable(rawText(owner.words)));
  }
}

/** "The description of the rope in the Yard" says more than which thing is meant. */
function checkOwner({ name, owner }: PropertyNoun, context: WorldContext): void {
  if (owner?.type === 'new') {
    const { words } = owner;
    const overspecified = words.some(
      (_, at) =>
        at > 0 &&
        context.verbs
          .prepositionsAt(words, at)
          .some(
            ({ length }) =>
              at + length < words.length &&
              [words.slice(0, at), words.slice(at + length)].every(
                (part) => knownMeaning(part, 'term', context)?.type === 'instance',
              ),
          ),
    );
    if (overspecified) refuse(problems.PM_OverspecifiedSpec(rawText(words)));
  }
  const known = valuedProperty(name, context);
  if (
    owner?.type === 'description' &&
    !isBareKind(owner) &&
    known !== undefined &&
    context.world.properties[known].adjectival
  ) {
    refuse(problems.PM_EOOwnerMutable(rawText(owner.words)));
  }
}

/** "The weight of the anvil is 50." */
export function giveValue(noun: PropertyNoun, { object, adverb }: Sentence, context: WorldContext): void {
  const { name } = noun;
  if (keyOf(name) === 'specification') return checkSpecification(noun, object, context);
  if (isNegative(adverb)) refuse(problems.PM_PropWithNegativeCertainty());
  if (object.length > 1 && object[0].raw === 'not' && !context.lexicon.find('instance', object)) {
    refuse(noun.owner ? problems.PM_NonValue(rawText(name)) : problems.PM_NonValue2(rawText(name)));
  }
  checkOwner(noun, context);
  const owner = noun.owner ? ownerOf(noun.owner, context) : context.topic.subject;
  if (!owner) return refuse(problems.PM_NothingDiscussed(rawText(name)));
  const known = valuedProperty(name, context);
  if (known !== undefined && isObjectKind(context.world.properties[known].kind, context.world)) {
    discuss([], objectNamed(object, context), context);
  }
  context.later(() => {
    const property = valuedProperty(name, context) ?? refuse(problems.PM_NothingDiscussed(rawText(name)));
    const subject = subjectOf(owner, context);
    assignProperty(subject, property, object, certaintyFor(subject, adverb), context);
  });
}

/** Whether what follows "is" could be a value. If not, as in "The label is in the box", the words are a name. */
export function takesValue({ owner }: PropertyNoun, said: Noun): boolean {
  return owner !== undefined || !(isBareKind(said) || isPosition(said));
}

/** "The screen is 16:9" sets the property that has the name of that value's kind. */
export function propertyNamedAfterKind(value: Words, context: WorldContext): Words | undefined {
  const kind = parseLiteral(value, context.world)?.kind;
  const name = kind && scanWords(context.world.kinds[kind.id].name, value[0]);
  return name && valuedProperty(name, context) !== undefined ? name : undefined;
}

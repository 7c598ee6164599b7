import { KINDS, sameKind, type Kind } from '../../../image/kind.js';
import { NOTHING, type Variable, type VariableId } from '../../../image/symbols/world.js';
import { isDefinite, isObjectKind, kindName, matchKind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { valueProblems } from '../../problems/assertions/values.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { realise } from './creation.js';
import { checkName, looksLikeAction } from './names.js';
import { listItems, parseNounPhrase } from './noun-phrases.js';
import type { Noun } from './nouns.js';
import { knownMeaning, objectMeant, resolve, variableNamed } from './resolve.js';
import type { Adverb, Sentence } from './sentence.js';
import { infer, type WorldContext } from './state.js';

const VARYING = [pattern('... that|which varies|vary'), pattern('*** variable|variables')];

/** For "a number that varies" and "a number variable", the words of the kind. */
export function varyingKind(words: Words): Words | undefined {
  return VARYING.map((match) => match(words)?.[0]).find((kind) => kind !== undefined);
}

export function createVariable(
  words: Words,
  kind: Kind,
  context: WorldContext,
  details: Pick<Variable, 'owner' | 'matchedAs' | 'constant'> = {},
): VariableId {
  const name = withoutArticle(words);
  checkName(name);
  const id =
    context.world.variables.push({ name: rawText(name), kind, ...details, place: placeOf(context.sentence) }) - 1;
  context.lexicon.add({ key: keyOf(name), type: 'variable', id });
  return id;
}

function kindThatVaries(words: Words, context: WorldContext): Kind {
  const { world, lexicon } = context;
  if (words.length === 0 || /^(a|an|global|a global)$/.test(keyOf(words))) refuse(valueProblems.PM_VagueVariable());
  const kind = parseKind(words, world, lexicon);
  if (!kind) {
    const meaning = knownMeaning(withoutArticle(words), 'complement', context);
    if (meaning?.type === 'description') refuse(valueProblems.PM_TypeUnmaintainable(rawText(words)));
    const known = world.kinds.map(({ name }) => name);
    return refuse(valueProblems.PM_TypeCantVary(rawText(words), didYouMean(keyOf(withoutArticle(words)), known)));
  }
  if (kind.id === KINDS.topic.id) refuse(valueProblems.PM_NoTopicsThatVary());
  if (!isDefinite(kind) || (kind.id === KINDS.relation.id && !kind.args)) {
    refuse(valueProblems.PM_IndefiniteVariable(rawText(words)));
  }
  return kind;
}

/** "The tally and the limit are numbers that vary." */
export function declareVariables({ subject }: Sentence, kindWords: Words, context: WorldContext): void {
  const { world, lexicon } = context;
  const kind = kindThatVaries(kindWords, context);
  for (const name of listItems(subject)) {
    const same = varyingKind(name);
    if (same && parseKind(same, world, lexicon)) refuse(valueProblems.PM_VariablesEquated(rawText(name)));
    const id = variableNamed(name, context);
    if (id === undefined) {
      if (lexicon.find('kind', name)) refuse(valueProblems.PM_VarKOVClash(rawText(name)));
      const object = objectMeant(name, context);
      if (object !== undefined) {
        const { name: taken, place } = world.instances[object];
        refuse(kindProblems.PM_CantUncreate(taken, 'a variable'), context.sentence, place);
      }
      createVariable(name, kind, context);
    } else if (!sameKind(world.variables[id].kind, kind)) {
      const earlier = world.variables[id];
      refuse(
        valueProblems.PM_GlobalRedeclared(earlier.name, kindName(earlier.kind, world)),
        context.sentence,
        earlier.place,
      );
    }
  }
}

/** An unknown name given as the value of something that holds objects is a new object. */
export function objectNamed(words: Words, context: WorldContext): Noun[] {
  const known = knownMeaning(words, 'term', context);
  return known
    ? [known]
    : resolve(parseNounPhrase(words, 'none', context.verbs), 'term', context).flatMap((noun) =>
        noun.type === 'new' || noun.type === 'called' ? realise(noun, context) : [],
      );
}

function refuseInitialValue(id: VariableId, words: Words, context: WorldContext): never {
  const { name, kind } = context.world.variables[id];
  const other = variableNamed(words, context);
  if (other !== undefined)
    refuse(other === id ? valueProblems.PM_InitialiseQ2(name) : valueProblems.PM_InitialiseQ1(name));
  return refuse(valueProblems.PM_GlobalKindWrong(name, kindName(kind, context.world), rawText(words)));
}

export function initialiseVariable(
  id: VariableId,
  words: Words,
  adverb: Adverb | undefined,
  context: WorldContext,
): void {
  const { world } = context;
  const { name, kind } = world.variables[id];
  if (adverb && adverb !== 'usually' && adverb !== 'initially')
    refuse(valueProblems.PM_CantQualifyVariableValues(adverb));
  if (isObjectKind(kind, world)) objectNamed(words, context);
  const player = name === 'player' && isObjectKind(kind, world) ? knownMeaning(words, 'term', context) : undefined;
  if (player?.type === 'instance') return void (context.player = player.id);
  context.later(() => {
    const constant = context.constant(words, kind);
    if (!constant || matchKind(constant.kind, kind, world) === 'never') return refuseInitialValue(id, words, context);
    if (constant.value === NOTHING && kind.id !== KINDS.object.id && isObjectKind(kind, world)) {
      refuse(valueProblems.PM_QuantityKindNothing(name, kindName(kind, world)));
    }
    infer(
      context,
      { type: 'variable', variable: id, value: constant.value },
      adverb === 'usually' ? 'likely' : 'certain',
    );
  });
}

/** "The limit is always 55" and "the wind is initially north" take their kind from the value. */
export function defineByValue({ subject, object, adverb }: Sentence, context: WorldContext): void {
  const { lexicon } = context;
  const isConstant = adverb === 'always';
  if (lexicon.find('phrase', object)) refuse(valueProblems.PM_IndefiniteVariable2(rawText(subject)));
  if (!knownMeaning(object, 'term', context) && looksLikeAction(object, context)) {
    refuse(valueProblems.PM_ObjectIsAction2(rawText(subject)));
  }
  const known = context.constant(object);
  if (!known) objectNamed(object, context);
  const { kind, value } = known ?? context.constant(object) ?? refuse(valueProblems.PM_InitialiseQ1(rawText(subject)));
  if (!isDefinite(kind)) refuse(valueProblems.PM_IndefiniteVariable2(rawText(subject)));
  for (const name of listItems(subject)) {
    const variable = createVariable(name, kind, context, isConstant ? { constant: true } : {});
    if (isConstant) context.constants[variable] = value;
    infer(context, { type: 'variable', variable, value });
  }
}

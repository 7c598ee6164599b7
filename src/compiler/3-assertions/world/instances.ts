import { KINDS, type KindId } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { isObjectKind, isSubkind, kindName } from '../../language/kinds/index.js';
import { keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { refuse } from '../../problems/problem.js';
import { settleDirection } from './directions.js';
import { checkName, splitArticle } from './names.js';
import { infer, isA, kindIsA, libraryKind, type WorldContext } from './state.js';

/** Records a guess, which any sentence may override, at one of the library's properties. */
export function suggest(instance: InstanceId, name: string, value: number | string, context: WorldContext): void {
  const property = context.lexicon.find('property', name)?.id;
  if (property === undefined) return;
  infer(context, { type: 'property', subject: { type: 'instance', id: instance }, property, value }, 'likely');
}

/** Values of these kinds stand for files, so only the sentence that names the file can make one. */
const RESOURCES = new Map([
  ['figure name', kindProblems.PM_BackdoorFigureCreation],
  ['sound name', kindProblems.PM_BackdoorSoundCreation],
  ['external file', kindProblems.PM_BackdoorFileCreation],
]);

export function checkNotResource(name: Words, kind: KindId, { world, settings }: WorldContext): void {
  const message = RESOURCES.get(world.kinds[kind].name);
  if (message && settings.files[name[0].file].role !== 'stdlib') refuse(message(rawText(name)));
}

function nextValue(kind: KindId, context: WorldContext): number {
  const { world } = context;
  const symbol = world.kinds[kind];
  if (symbol.form === 'unit') refuse(kindProblems.PM_MixedConstants(symbol.name));
  if (symbol.form === 'built-in') refuse(kindProblems.PM_NoNewInstances(symbol.name));
  if (symbol.tabulated) refuse(kindProblems.PM_TableOfExistingKind2(symbol.name));
  if (symbol.form === 'undecided') world.kinds[kind] = { ...symbol, form: 'enumeration' };
  return (world.instances.findLast((instance) => instance.kind === kind)?.value ?? 0) + 1;
}

/** Adds an instance. `key` is how source text can name it, if it can. */
export function addInstance(name: string, key: string | undefined, kind: KindId, context: WorldContext): InstanceId {
  const { world, lexicon } = context;
  const id = world.instances.length;
  const isObject = isObjectKind(kind, world);
  world.instances.push({
    name,
    kind,
    value: isObject ? id : nextValue(kind, context),
    place: context.sentence.length > 0 ? placeOf(context.sentence) : undefined,
  });
  if (key !== undefined) {
    lexicon.add({ key, type: 'instance', id, partial: isObject && !kindIsA(kind, 'abstract object', context) });
  }
  if (isA(id, 'direction', context)) settleDirection(id, context);
  context.unassembled.push(id);
  return id;
}

/** After "called", any name is allowed, and "the" is kept as the indefinite article. */
export function createInstance(words: Words, kind: KindId, context: WorldContext, called = false): InstanceId {
  const { article, name } = splitArticle(words, context);
  checkName(name);
  const isObject = isObjectKind(kind, context.world);
  if (isObject && !called && name.some((word, i) => i > 0 && (word.raw === 'when' || word.raw === 'while'))) {
    refuse(nameProblems.PM_ObjectIncWhen(rawText(name)));
  }
  const id = addInstance(rawText(name), keyOf(withoutArticle(name)), kind, context);
  if (!isObject) return id;
  if (article === undefined) suggest(id, 'proper-named', 1, context);
  if (article === 'some') suggest(id, 'plural-named', 1, context);
  if (article === 'the' && called) suggest(id, 'indefinite article', 'the', context);
  return id;
}

export function narrowKind(id: InstanceId, kind: KindId, context: WorldContext): void {
  const { world } = context;
  const instance = world.instances[id];
  if (isSubkind(instance.kind, kind, world) || kind === KINDS.value.id) return;
  const name = instance.name || kindName({ id: instance.kind }, world);
  const [was, wanted] = [world.kinds[instance.kind].name, world.kinds[kind].name];
  if (!isObjectKind(instance.kind, world)) refuse(kindProblems.PM_ChangedKind(name, was, wanted));
  if (!isObjectKind(kind, world)) {
    refuse(kindProblems.PM_CantUncreate(name, `a value of the kind '${wanted}'`), context.sentence, instance.place);
  }
  if (!isSubkind(kind, instance.kind, world)) {
    refuse(kindProblems.PM_KindsIncompatible(name, was, wanted), context.sentence, instance.place);
  }
  world.instances[id] = { ...instance, kind };
  if (isA(id, 'direction', context)) settleDirection(id, context);
  context.unassembled.push(id);
}

/** Narrows to one of the library's kinds. */
export function narrowTo(id: InstanceId, name: string, context: WorldContext): void {
  const kind = libraryKind(name, context);
  if (kind !== undefined) narrowKind(id, kind, context);
}

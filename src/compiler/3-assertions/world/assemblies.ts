import type { KindId } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { isObjectKind, isSubkind } from '../../language/kinds/index.js';
import { isArticle, withoutArticle, type Words } from '../../language/words.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import { impliedKinds } from '../../language/implied-kinds.js';
import { place, realiseDescription } from './creation.js';
import { addInstance, narrowKind } from './instances.js';
import type { DescriptionNoun, Noun } from './nouns.js';
import { infer, intrinsicOf, type Assembly, type WorldContext } from './state.js';

/** More generations than this mean that kinds are making each other for ever. */
const MOST_GENERATIONS = 100;
const MOST_INSTANCES = 20000;
const POSSESSIVES = /^(its|his|her|their)$/;
const PRONOUNS = /^(it|he|she|they|him|them)$/;

function nameOf(instance: InstanceId, { world }: WorldContext): string {
  const { name, kind } = world.instances[instance];
  return name || world.kinds[kind].name;
}

function possessiveOf(owner: InstanceId, context: WorldContext): string {
  return owner === context.player ? 'your' : `${nameOf(owner, context)}'s`;
}

function expand(calling: Words, owner: InstanceId, context: WorldContext): string {
  if (calling.length === 1 && isArticle(calling[0])) refuse(nameProblems.PM_CalledArticle(), calling);
  const words = withoutArticle(calling).flatMap(({ text, raw }) => {
    if (POSSESSIVES.test(text)) return context.world.instances[owner].name === '' ? [] : possessiveOf(owner, context);
    return PRONOUNS.test(text) ? nameOf(owner, context) : raw;
  });
  return words.join(' ');
}

function makeFor(
  owner: InstanceId,
  kind: KindId,
  term: DescriptionNoun,
  assembly: Assembly,
  context: WorldContext,
): InstanceId {
  const { world, lexicon } = context;
  const single = (term.quantifier ?? 1) === 1;
  const isPart = intrinsicOf(assembly.relation, context) === 'incorporation' && !assembly.reversed;
  const owned = `${possessiveOf(owner, context)} ${world.kinds[kind].name}`;
  const called = term.calling && expand(term.calling, owner, context);
  if (!isObjectKind(kind, world)) {
    let name = called ?? owned;
    for (let n = 1; lexicon.find('instance', name.toLowerCase()); n++) name = `${called ?? owned} ${n}`;
    return addInstance(name, name.toLowerCase(), kind, context);
  }
  const name = single ? (called ?? (isPart && world.instances[owner].name !== '' ? owned : '')) : '';
  const id = addInstance(name, name === '' ? undefined : name.toLowerCase(), kind, context);
  const possessed = term.calling ? POSSESSIVES.test(withoutArticle(term.calling)[0].text) : true;
  if (name !== '' && possessed) infer(context, { type: 'named-after', object: id, owner }, 'likely');
  return id;
}

function assemble(assembly: Assembly, owner: InstanceId, context: WorldContext): void {
  const terms = assembly.terms.flatMap((noun): Noun[] => {
    const term =
      noun.type === 'called' && noun.what.type === 'description' ? { ...noun.what, calling: noun.name } : noun;
    if (term.type !== 'description') return [term];
    if (term.kind && isSubkind(term.kind, assembly.kind, context.world)) {
      refuse(relationProblems.PM_AssemblyRegress(context.world.kinds[assembly.kind].name), assembly.place);
    }
    return realiseDescription(term, context, (kind) => makeFor(owner, kind, term, assembly, context));
  });
  const { sentence: words } = context;
  place({ type: 'instance', words, id: owner }, { type: 'related', words, ...assembly, terms }, context);
}

/** Applies every "every" to the instances that have newly come within its kind. */
export function applyAssemblies(context: WorldContext): void {
  const { world, assemblies, unassembled } = context;
  const waiting = unassembled.splice(0);
  if (assemblies.length === 0 || waiting.length === 0) return;
  const depth = (kind: KindId | undefined): number => (kind === undefined ? 0 : 1 + depth(world.kinds[kind].parent));
  const narrowestFirst = assemblies.toSorted((a, b) => depth(b.kind) - depth(a.kind));
  const apply = (owner: InstanceId, generation: number): void => {
    for (const assembly of narrowestFirst) {
      if (!isSubkind(world.instances[owner].kind, assembly.kind, world) || assembly.done.includes(owner)) continue;
      if (generation > MOST_GENERATIONS || world.instances.length > MOST_INSTANCES) {
        assemblies.length = 0;
        refuse(relationProblems.PM_AssemblyLoop(world.kinds[assembly.kind].name), assembly.place);
      }
      assembly.done.push(owner);
      assemble(assembly, owner, context);
      for (const made of unassembled.splice(0)) apply(made, generation + 1);
    }
  };
  for (const owner of waiting) apply(owner, 0);
}

/** A room known only from the map, or a thing by default, gets its share too. */
export function assembleImpliedKinds(context: WorldContext): void {
  for (let count = 0; context.assemblies.length > 0 && count < context.world.instances.length;) {
    count = context.world.instances.length;
    for (const { instance, kind } of impliedKinds(context).kinds) {
      const wanted = context.assemblies.some((assembly) => isSubkind(kind, assembly.kind, context.world));
      if (wanted) narrowKind(instance, kind, context);
    }
    applyAssemblies(context);
  }
}

import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Heading, Item, SyntaxTree } from '../2-syntax/tree.js';
import type { Deferred } from '../language/declared.js';
import { Lexicon } from '../language/lexicon.js';
import { VerbIndex } from '../language/verbs/index.js';
import { draftOver, type World } from '../language/world.js';
import type { Problems } from '../problems/problem.js';
import type { Settings } from '../source.js';
import type { Declaration } from './context.js';
import { completeDeclarations } from './declarations/index.js';
import { Passes } from './passes.js';
import { READERS } from './readers.js';
import { declareUnderstoodVariables } from './understood.js';
import { applyAssemblies, assembleImpliedKinds } from './world/assemblies.js';
import { readAssertion } from './world/index.js';
import { createInstance } from './world/instances.js';
import { checkDeclaredName } from './world/names.js';
import { provideStage } from './world/stage.js';
import { infer, type Knowledge, type WorldContext } from './world/state.js';
import { pendingValue, readConstant } from './world/values.js';
import { createVariable } from './world/variables.js';

/** What the source says of the world. All but `deferred` is cumulative over layers. */
export interface Assertions extends Knowledge {
  readonly settings: Settings;
  readonly headings: readonly Heading[];
  readonly world: World;
  readonly player: InstanceId;
  readonly deferred: readonly Deferred[];
}

function createContext(
  tree: SyntaxTree,
  base: Assertions | undefined,
  problems: Problems,
  passes: Passes,
): WorldContext {
  const world = draftOver(base?.world);
  world.extensions.push(...tree.extensions.slice(world.extensions.length));
  world.characters.push(...(tree.settings.characters ?? []));
  const context: WorldContext = {
    settings: tree.settings,
    headings: tree.headings,
    world,
    lexicon: new Lexicon(world.names),
    verbs: new VerbIndex(world),
    problems,
    deferred: [],
    tableTexts: new Map(),
    inferences: [...(base?.inferences ?? [])],
    implications: [...(base?.implications ?? [])],
    assemblies: (base?.assemblies ?? []).map((assembly) => ({ ...assembly, done: [...assembly.done] })),
    discussed: [...(base?.discussed ?? [])],
    constants: { ...base?.constants },
    player: base?.player ?? NOTHING,
    propertyNames: new Set(),
    unassembled: [],
    topic: {},
    get sentence() {
      return passes.sentence;
    },
    later: (work) => passes.later(work),
    afterCreation: (work) => passes.afterCreation(work),
    constant: (words, expected) => readConstant(words, expected, context),
    assert: (words) => readAssertion(words, context).create?.(),
    pending: (words, kind) => pendingValue(words, kind, context),
    createInstance: (name, kind) => createInstance(checkDeclaredName(name), kind, context),
    createVariable: (name, kind, details) => createVariable(name, kind, context, details),
    setProperty: (subject, property, value) => infer(context, { type: 'property', subject, property, value }),
  };
  return context;
}

function declarationOf(item: Item, context: WorldContext): Declaration {
  for (const reader of READERS) {
    const declaration = reader(item, context);
    if (!declaration) continue;
    if (item.type !== 'table') context.verbs.update();
    return declaration;
  }
  return readAssertion(item.words, context);
}

/** A pass that finds a problem is the last, since the next would only meet the gaps that it left. */
function runPasses(items: readonly Item[], context: WorldContext, passes: Passes): void {
  const { problems } = context;
  const declarations: Declaration[] = [];
  const each = (work: (declaration: Declaration, at: number) => void): void =>
    items.forEach(({ words }, at) => passes.run(at, words, () => work(declarations[at], at)));

  each((_, at) => (declarations[at] = declarationOf(items[at], context)));
  if (problems.failed) return;
  each(({ create }, at) => {
    if (items[at].heading !== items[at - 1]?.heading) context.topic = {};
    create?.();
  });
  if (problems.failed) return;
  passes.endCreation();
  declareUnderstoodVariables(context);
  if (problems.failed) return;
  each(({ relate }, at) => {
    relate?.();
    passes.resume(at);
  });
  passes.run(items.length, items.at(-1)?.words ?? [], () => {
    provideStage(context);
    assembleImpliedKinds(context);
  });
  if (problems.failed) return;
  each(({ finish }) => finish?.());
  completeDeclarations(context);
}

export function assertions(tree: SyntaxTree, base: Assertions | undefined, problems: Problems): Assertions {
  const passes = new Passes(problems, () => applyAssemblies(context));
  const context: WorldContext = createContext(tree, base, problems, passes);
  runPasses(tree.items, context, passes);
  const { settings, headings, world, player, deferred } = context;
  const { inferences, implications, assemblies, discussed, constants } = context;
  return { settings, headings, world, player, deferred, inferences, implications, assemblies, discussed, constants };
}

import type { RoutineId } from '../../image/constant.js';
import type { Linkage } from '../../image/linkage.js';
import type { Symbols } from '../../image/symbols/index.js';
import type { Model } from '../4-model/model.js';
import type { World } from '../language/world.js';
import type { Problems } from '../problems/problem.js';
import { checkDefinition, checkPending, checkRelation } from './definitions.js';
import { checkDialogue } from './dialogue/index.js';
import { CheckEngine } from './engine.js';
import { checkPhrase, mainRoutine } from './phrases/routines.js';
import { Program, type Registry } from './program.js';
import { checkRules, type CheckedRules } from './rules/index.js';
import { registerResponses, replaceResponses } from './texts/responses.js';
import type { CheckedProgram } from './tree.js';
import { Understanding } from './understand/index.js';

export interface Checked extends CheckedProgram {
  readonly registry: Registry;
  readonly rules: CheckedRules;
}

function symbolsOf(world: World): Symbols {
  const { names, plurals, phrases, adjectives, namedActions, pendingKinds, ...symbols } = world;
  return symbols;
}

/** Turns one layer's bodies into typed trees, files its rules and reads its grammar. */
export function check(model: Model, base: Checked | undefined, problems: Problems): Checked {
  const { deferred, settings, world, initial } = model;
  const program = new Program(model, base?.registry);
  const engine: CheckEngine = new CheckEngine(program, problems, (words) => understanding.topic(words));
  const understanding = new Understanding(base?.data.grammar, engine);
  const pendingValues = [...(base?.data.linkage.pendingValues ?? [])];
  const relationTests: Record<number, RoutineId> = { ...base?.data.linkage.relationTests };

  for (const item of deferred) if (item.type === 'adjective') program.definitions[item.adjective] = item;
  registerResponses(deferred, engine);
  understanding.read(deferred);
  for (const item of deferred) {
    if (item.type === 'phrase') checkPhrase(item.phrase, item.body, engine);
    else if (item.type === 'adjective') checkDefinition(item, engine);
    else if (item.type === 'relation') relationTests[item.relation] = checkRelation(item, engine);
  }
  const rules = checkRules(deferred, base?.rules, engine);
  for (const item of deferred) if (item.type === 'value') pendingValues[item.pending] = checkPending(item, engine);
  replaceResponses(deferred, rules.homes, engine);

  const beats = deferred.find((item) => item.type === 'dialogue')?.beats;
  const dialogue = beats && checkDialogue(beats, engine);
  const linkage: Linkage = {
    dialogue,
    main: mainRoutine(engine),
    pendingValues,
    relationTests,
    responses: program.responses,
  };
  const files = settings.files.map(({ path }) => path);
  const grammar = understanding.finish();
  return {
    data: { vm: settings.vm, files, symbols: symbolsOf(world), initial, linkage, rules: rules.tables, grammar },
    firstRoutine: program.firstRoutine,
    routines: program.routines,
    registry: program.registry(),
    rules,
  };
}

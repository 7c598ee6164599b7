import type { RoutineId } from '../../image/constant.js';
import { KINDS, type Kind } from '../../image/kind.js';
import type { Response } from '../../image/linkage.js';
import type { Model } from '../4-model/model.js';
import type { Deferred } from '../language/declared.js';
import { isSubkind } from '../language/kinds/index.js';
import { Lexicon } from '../language/lexicon.js';
import { VerbIndex } from '../language/verbs/index.js';
import type { Local } from './locals.js';
import { Phrasebook } from './phrases/phrasebook.js';
import type { Expression, Routine } from './tree.js';

export type Definition = Extract<Deferred, { type: 'adjective' }>;

/** What a layer needs to know of the routines in the layers below. */
export interface Registry {
  readonly routineCount: number;
  /** The routines of phrases and adjectives, by a key that for a generic one includes its kinds. */
  readonly routineIds: Readonly<Record<string, RoutineId>>;
  /** By adjective. They are checked afresh for each kind of a vague domain, and for `now`. */
  readonly definitions: Readonly<Record<number, Definition>>;
  readonly responses: readonly Response[];
  /** By response: the locals that its wording may use. */
  readonly responseLocals: readonly (readonly Local[])[];
}

/** What all the routines of one layer share. */
export class Program {
  readonly lexicon: Lexicon;
  readonly verbs: VerbIndex;
  readonly phrasebook: Phrasebook;
  readonly firstRoutine: RoutineId;
  readonly routines: Routine[] = [];
  readonly definitions: Record<number, Definition>;
  readonly responses: Response[];
  readonly responseLocals: (readonly Local[])[];
  /** The first words of the names of actions. */
  readonly participles: ReadonlySet<string>;
  private readonly routineIds: Record<string, RoutineId> = {};
  private reserved = 0;

  constructor(
    readonly model: Model,
    private readonly base: Registry | undefined,
  ) {
    const { world } = model;
    this.lexicon = new Lexicon([...world.names]);
    this.verbs = new VerbIndex(world);
    this.phrasebook = new Phrasebook(world.phrases);
    this.firstRoutine = base?.routineCount ?? 0;
    this.definitions = { ...base?.definitions };
    this.responses = [...(base?.responses ?? [])];
    this.responseLocals = [...(base?.responseLocals ?? [])];
    this.participles = new Set(world.actions.map(({ name }) => name.split(' ', 1)[0].toLowerCase()));
  }

  reserve(): RoutineId {
    return this.firstRoutine + this.reserved++;
  }

  add(routine: Routine, id = this.reserve()): RoutineId {
    this.routines[id - this.firstRoutine] = routine;
    return id;
  }

  /** The routine filed under a key. The first to ask for it gets to `make` it, by which time it can call itself. */
  routineFor(key: string, make?: (id: RoutineId) => void): RoutineId {
    const known = this.routineIds[key] ?? this.base?.routineIds[key];
    if (known !== undefined) return known;
    const id = (this.routineIds[key] = this.reserve());
    make?.(id);
    return id;
  }

  variable(name: string): Expression | undefined {
    const variable = this.lexicon.find('variable', name)?.id;
    if (variable === undefined) return undefined;
    return { type: 'variable', variable, kind: this.model.world.variables[variable].kind };
  }

  /** One of the library's kinds of object, or plain object where there is no such library. */
  objectKind(name: string): Kind {
    const id = this.lexicon.find('kind', name)?.id;
    return id === undefined ? KINDS.object : { id };
  }

  isOfKind(kind: Kind, name: string): boolean {
    const id = this.lexicon.find('kind', name)?.id;
    return id !== undefined && isSubkind(kind, id, this.model.world);
  }

  isLibrary(file: number): boolean {
    return this.model.settings.files[file]?.role === 'stdlib';
  }

  registry(): Registry {
    const { definitions, responses, responseLocals } = this;
    const routineIds = { ...this.base?.routineIds, ...this.routineIds };
    return { routineCount: this.firstRoutine + this.reserved, routineIds, definitions, responses, responseLocals };
  }
}

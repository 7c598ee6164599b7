import { isTopicKind, KINDS } from '../../image/kind.js';
import type { ActionId } from '../../image/symbols/declarations.js';
import { NOTHING, type VariableId } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import type { StoredAction, Value } from '../value.js';

const NOUNS = ['noun', 'second noun'] as const;

/** The library's variables that hold the current action. A value that is not an object stands in "K understood". */
export class ActionVariables {
  private readonly places = new Map<ActionId, readonly VariableId[]>();

  constructor(private readonly core: Core) {}

  /** Makes it the current action, and gives a way to put the former one back. */
  assume({ action, actor, noun, second }: StoredAction): () => void {
    const { variables, names } = this.core;
    const changed: [VariableId, Value][] = [];
    const put = (variable: VariableId, value: Value): void => {
      if (variable < 0) return;
      changed.push([variable, variables[variable]]);
      variables[variable] = value;
    };
    const [nounPlace, secondPlace] = this.placesOf(action);
    put(names.variable('action name in play'), action);
    put(names.variable('person asked'), actor);
    put(names.variable('actor'), actor);
    for (const name of NOUNS) put(names.variable(name), NOTHING);
    put(nounPlace, noun);
    put(secondPlace, second);
    put(names.variable('item described'), this.core.get('noun'));
    return () => changed.reverse().forEach(([variable, value]) => (variables[variable] = value));
  }

  /** A topic is turned into text, since the command that it is part of will not last. */
  read(request: boolean): StoredAction {
    const { core } = this;
    const action = core.get('action name in play') as ActionId;
    const [noun, second] = this.placesOf(action).map((variable, slot) => {
      const kind = core.data.symbols.actions[action]?.slots[slot]?.kind;
      const value = core.variables[variable] ?? 0;
      return kind && isTopicKind(kind) ? core.out.capture(() => core.say(value, KINDS.snippet)) : value;
    });
    return { action, actor: core.get('person asked') as number, noun, second, request };
  }

  private placesOf(action: ActionId): readonly VariableId[] {
    const { data, kinds, names } = this.core;
    let places = this.places.get(action);
    if (places) return places;
    places = NOUNS.map((name, slot) => {
      const kind = data.symbols.actions[action]?.slots[slot]?.kind;
      if (!kind || kinds.isObjectKind(kind.id)) return names.variable(name);
      return names.variable(
        `${isTopicKind(kind) ? 'topic' : data.symbols.kinds[kind.id].name.toLowerCase()} understood`,
      );
    });
    this.places.set(action, places);
    return places;
  }
}

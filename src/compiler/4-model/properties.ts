import type { Constant } from '../../image/constant.js';
import type { KindId } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import { NOTHING, type InstanceId, type PropertyId, type Subject } from '../../image/symbols/world.js';
import type { Certainty, Implication } from '../3-assertions/facts.js';
import { isSubkind } from '../language/kinds/index.js';
import { modelValueProblems as problems } from '../problems/model/values.js';
import type { Survey } from './survey.js';

export interface Setting {
  readonly value: Constant;
  readonly certainty: Certainty;
  readonly place?: Place;
}

type Settings = Map<PropertyId, Setting>;

/** What is known of the properties of each kind and instance. */
export class PropertyTable {
  private readonly settings: Record<Subject['type'], (Settings | undefined)[]> = { kind: [], instance: [] };
  private readonly provided = new Map<KindId, PropertyId[]>();
  private readonly extras = new Map<InstanceId, PropertyId[]>();

  constructor(private readonly survey: Survey) {
    survey.world.properties.forEach(({ owners }, property) => {
      for (const { type, id } of owners) {
        if (type === 'instance') this.extras.set(id, [...(this.extras.get(id) ?? []), property]);
      }
    });
  }

  /** The properties that it may have, in order. */
  propertiesOf({ type, id }: Subject): readonly PropertyId[] {
    const { world } = this.survey;
    const kind = type === 'kind' ? id : world.instances[id].kind;
    let inherited = this.provided.get(kind);
    if (!inherited) {
      inherited = world.properties.flatMap(({ owners }, property) =>
        owners.some((owner) => owner.type === 'kind' && isSubkind(kind, owner.id, world)) ? [property] : [],
      );
      this.provided.set(kind, inherited);
    }
    const own = type === 'instance' ? this.extras.get(id) : undefined;
    return own ? [...new Set([...inherited, ...own])].sort((a, b) => a - b) : inherited;
  }

  own({ type, id }: Subject, property: PropertyId): Setting | undefined {
    return this.settings[type][id]?.get(property);
  }

  /** What the nearest of its kinds says. */
  inherited(instance: InstanceId, property: PropertyId): Setting | undefined {
    const { kinds, instances } = this.survey.world;
    for (let kind: KindId | undefined = instances[instance].kind; kind !== undefined; kind = kinds[kind].parent) {
      const setting = this.settings.kind[kind]?.get(property);
      if (setting) return setting;
    }
    return undefined;
  }

  setting(instance: InstanceId, property: PropertyId): Setting | undefined {
    const [own, inherited] = [this.settings.instance[instance]?.get(property), this.inherited(instance, property)];
    // A guess made from the wording of a name gives way to what is certain of the kind.
    return own?.certainty === 'likely' && inherited?.certainty === 'certain' ? inherited : (own ?? inherited);
  }

  /** The value of one of the library's properties. */
  named(instance: InstanceId, name: string): Constant | undefined {
    const property = this.survey.property(name);
    return property === undefined ? undefined : this.setting(instance, property)?.value;
  }

  /** The surer setting wins, or else the later. Two certain ones must agree. */
  set(subject: Subject, property: PropertyId, setting: Setting): void {
    const settings = (this.settings[subject.type][subject.id] ??= new Map());
    const earlier = settings.get(property);
    if (earlier?.certainty !== 'certain') settings.set(property, setting);
    else if (setting.certainty === 'certain' && !this.survey.same(setting.value, earlier.value)) {
      const message = problems.PM_PropertyContradiction(this.survey.world.properties[property].name);
      this.survey.problems.report(message, setting.place, earlier.place);
    }
  }

  /** Gives one of the library's properties a value, unless the instance has its own. */
  suggest(id: InstanceId, name: string, value: Constant): void {
    const property = this.survey.property(name);
    const subject = { type: 'instance', id } as const;
    if (property !== undefined && !this.own(subject, property))
      this.set(subject, property, { value, certainty: 'likely' });
  }

  private holds(instance: InstanceId, { kind, given }: Implication): boolean {
    const { world } = this.survey;
    if (kind !== undefined && !isSubkind(world.instances[instance].kind, kind, world)) return false;
    const provided = this.propertiesOf({ type: 'instance', id: instance });
    return given.every(({ property, value }) => {
      const unset = world.properties[property].eitherOr ? 0 : 1;
      return provided.includes(property) && (this.setting(instance, property)?.value ?? unset) === value;
    });
  }

  /** What an implication decides is final, so a chain of them cannot go round in a circle. */
  applyImplications(): void {
    const { implications } = this.survey.assertions;
    for (let id = NOTHING + 1; id < this.survey.world.instances.length; id++) {
      const subject = { type: 'instance', id } as const;
      for (let changed = true; changed;) {
        changed = false;
        for (const implication of implications) {
          if (!this.holds(id, implication)) continue;
          for (const { property, value } of implication.then) {
            const current = this.setting(id, property);
            if (current?.certainty === 'certain' || (current?.value ?? 0) === value) continue;
            this.set(subject, property, { value, certainty: 'certain', place: implication.place });
            changed = true;
          }
        }
      }
    }
  }
}

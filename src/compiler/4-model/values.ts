import type { Constant } from '../../image/constant.js';
import type { InitialState } from '../../image/initial-state.js';
import { KINDS, type Kind } from '../../image/kind.js';
import { NOTHING, type InstanceId, type Subject } from '../../image/symbols/world.js';
import { isObjectKind, isSubkind, kindName } from '../language/kinds/index.js';
import { valueProblems } from '../problems/assertions/values.js';
import { modelValueProblems as problems } from '../problems/model/values.js';
import type { PropertyTable } from './properties.js';
import type { FactOf, Survey } from './survey.js';

/** An object in the value whose final kind is not the one wanted. */
export function misfit(value: Constant, kind: Kind, survey: Survey): InstanceId | undefined {
  const { world } = survey;
  if (Array.isArray(value) && kind.args) {
    const [entries] = kind.args;
    return value.map((entry: Constant) => misfit(entry, entries, survey)).find((id) => id !== undefined);
  }
  if (typeof value !== 'number' || value === NOTHING || !isObjectKind(kind, world)) return undefined;
  return isSubkind(world.instances[value].kind, kind, world) ? undefined : value;
}

function subjectName({ type, id }: Subject, survey: Survey): string {
  return type === 'kind' ? survey.world.kinds[id].name : `the ${survey.kindOf(id)} ${survey.nameOf(id)}`;
}

export function recordProperties(survey: Survey, table: PropertyTable): void {
  const { world } = survey;
  const facts = survey.facts('property');
  for (const fact of facts) table.set(fact.subject, fact.property, fact);
  const report = survey.problems.report.bind(survey.problems);
  for (const { subject, property, value, certainty, place } of facts) {
    const { name, kind } = world.properties[property];
    const wrong = misfit(value, kind, survey);
    const general =
      subject.type === 'instance' && certainty === 'certain' ? table.inherited(subject.id, property) : undefined;
    if (!table.propertiesOf(subject).includes(property)) {
      // A default for a kind is of use if some narrower kind, or one instance, has the property.
      const partly =
        subject.type === 'kind' &&
        world.properties[property].owners.some(({ type, id }) =>
          isSubkind(type === 'kind' ? id : world.instances[id].kind, subject.id, world),
        );
      if (!partly) report(problems.PM_PropertyNotPermitted(subjectName(subject, survey), name), place);
    } else if (wrong !== undefined && name !== 'opposite') {
      report(
        problems.PM_LateInferenceProblem(name, kindName(kind, world), survey.nameOf(wrong), survey.kindOf(wrong)),
        place,
      );
    } else if (general?.certainty === 'certain' && !survey.same(general.value, value)) {
      report(problems.PM_InstanceContradiction(name), place, general.place);
    }
  }
}

/** A lone text describes a room, a scene or scenery, and is the initial appearance of any other thing. */
export function recordAppearances(survey: Survey, table: PropertyTable): void {
  const [description, initial, scenery] = ['description', 'initial appearance', 'scenery'].map((name) =>
    survey.property(name),
  );
  const seen = new Map<string, FactOf<'appearance'>>();
  for (const fact of survey.facts('appearance')) {
    const { subject, place } = fact;
    const key = `${subject.type} ${subject.id}`;
    const earlier = seen.get(key);
    seen.set(key, fact);
    const provided = table.propertiesOf(subject);
    const setting =
      scenery === undefined
        ? undefined
        : subject.type === 'kind'
          ? table.own(subject, scenery)
          : table.setting(subject.id, scenery);
    const announced = initial !== undefined && provided.includes(initial);
    const property = announced && setting?.value !== 1 ? initial : description;
    if (earlier) survey.problems.report(problems.PM_TwoAppearances(), place, earlier.place);
    else if (property === undefined || !provided.includes(property)) {
      survey.problems.report(problems.PM_IndefiniteTextMeaningless(subjectName(subject, survey)), place);
    } else if (announced && property === description && table.own(subject, property)?.certainty === 'certain') {
      survey.problems.report(problems.PM_SceneryDoublyDescribed(), place, table.own(subject, property)?.place);
    } else table.set(subject, property, fact);
  }
}

/** Whether a value of the kind could be found to start with. */
function hasDefault(kind: Kind, { world }: Survey): boolean {
  const { form } = world.kinds[kind.id];
  if (form === 'undecided') return false;
  if (form !== 'object' || kind.id === KINDS.object.id) return true;
  return world.instances.some((instance, id) => id !== NOTHING && isSubkind(instance.kind, kind, world));
}

export function initialProperties(survey: Survey, table: PropertyTable): InitialState['properties'] {
  const { world, assertions } = survey;
  const relational = new Set(world.relations.map(({ form }) => (form.type === 'stored' ? form.property : undefined)));
  const fallbacks = world.properties.map(({ kind, eitherOr }, id) =>
    eitherOr || (relational.has(id) && isObjectKind(kind, world)) ? 0 : null,
  );
  const unset = new Set<number>();
  const properties = world.instances.map((_, id) =>
    (id === NOTHING ? [] : table.propertiesOf({ type: 'instance', id })).map((property) => {
      const value = table.setting(id, property)?.value ?? fallbacks[property];
      if (value === null) unset.add(property);
      return [property, value] as const;
    }),
  );
  for (const { name, kind, place } of [...unset].map((id) => world.properties[id])) {
    if (assertions.settings.final && world.kinds[kind.id].form === 'undecided') {
      survey.problems.report(problems.PM_PropertyUninitialisable(name, kindName(kind, world)), place);
    }
  }
  return properties;
}

export function initialVariables(survey: Survey): InitialState['variables'] {
  const { world, assertions } = survey;
  const settings: (FactOf<'variable'> | undefined)[] = [];
  for (const fact of survey.facts('variable')) {
    const { name, kind } = world.variables[fact.variable];
    const earlier = settings[fact.variable];
    const wrong = misfit(fact.value, kind, survey);
    if (wrong !== undefined) {
      survey.problems.report(
        valueProblems.PM_GlobalKindWrong(
          name,
          kindName(kind, world),
          world.instances[wrong].name || survey.kindOf(wrong),
        ),
        fact.place,
      );
    } else if (earlier?.certainty !== 'certain') settings[fact.variable] = fact;
    else if (fact.certainty === 'certain' && !survey.same(fact.value, earlier.value)) {
      survey.problems.report(problems.PM_VariableContradiction(name), fact.place, earlier.place);
    }
  }
  return world.variables.map(({ name, kind, owner, place }, id) => {
    if (name === 'player' && assertions.player !== NOTHING) return assertions.player;
    const own = place !== undefined && assertions.settings.files[place.file].role !== 'stdlib';
    if (!settings[id] && own && !owner && assertions.settings.final && !hasDefault(kind, survey)) {
      const message = isObjectKind(kind, world) ? problems.PM_EmptyKind2 : problems.PM_EmptyDataType;
      survey.problems.report(message(name, kindName(kind, world)), place);
    }
    return settings[id]?.value ?? null;
  });
}

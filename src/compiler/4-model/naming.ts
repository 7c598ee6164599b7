import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { isObjectKind } from '../language/kinds/index.js';
import type { PropertyTable } from './properties.js';
import type { Survey } from './survey.js';

/** The kinds too general for their plural to stand for a group of things. */
const UNGROUPED: ReadonlySet<string> = new Set(['object', 'thing', 'room']);

function nameObject(id: InstanceId, survey: Survey, table: PropertyTable): void {
  const instance = survey.world.instances[id];
  const kind = survey.world.kinds[instance.kind];
  if (table.named(id, 'printed name') === undefined) {
    table.suggest(id, 'printed name', instance.name || kind.name);
  }
  if (survey.isA(id, 'direction') && !table.named(id, 'proper-named') && !table.named(id, 'indefinite article')) {
    table.suggest(id, 'indefinite article', 'the');
  }
  if (table.named(id, 'printed plural name') === undefined && !UNGROUPED.has(kind.name)) {
    table.suggest(id, 'printed plural name', kind.plural);
  }
}

/** When the player starts as someone else, "yourself" is printed as the library says a former self is. */
function nameFormerSelf(survey: Survey, table: PropertyTable): void {
  const { world, assertions } = survey;
  const yourself = world.instances.findIndex(({ name }) => name === 'yourself');
  if (yourself < 0 || yourself === assertions.player) return;
  const name = survey
    .facts('variable')
    .findLast(({ variable }) => world.variables[variable].name === 'former-self name');
  if (name) table.suggest(yourself, 'printed name', name.value);
}

/** Fills in how objects are printed, where the source has not said. */
export function completeNames(survey: Survey, table: PropertyTable): void {
  const { world, assertions } = survey;
  for (const { object, owner } of survey.facts('named-after')) {
    if (owner === assertions.player || table.named(owner, 'proper-named') === 1)
      table.suggest(object, 'proper-named', 1);
    // A part is printed under the name that its owner is printed under.
    const [printed, prefix] = [table.named(owner, 'printed name'), world.instances[owner].name];
    const { name } = world.instances[object];
    if (
      typeof printed === 'string' &&
      name.startsWith(`${prefix}'s `) &&
      table.named(object, 'printed name') === undefined
    ) {
      table.suggest(object, 'printed name', printed + name.slice(prefix.length));
    }
  }
  nameFormerSelf(survey, table);
  world.instances.forEach(({ kind }, id) => {
    if (id !== NOTHING && isObjectKind(kind, world)) nameObject(id, survey, table);
  });
}

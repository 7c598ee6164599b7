import { KINDS, type Kind } from '../../image/kind.js';
import { isLibraryFile } from '../../image/story-image.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import { STORED_PAIRS } from '../relations/forms.js';
import { valueOf } from '../relations/pairs.js';
import type { StoredAction, Value } from '../value.js';
import { plainText } from '../values/say.js';
import type { Change } from './records.js';

/** The library's variables that tell of the story, rather than of the turn in hand. */
const STORY_VARIABLES: ReadonlySet<string> = new Set(['player', 'location', 'score', 'turn count', 'time of day']);
/** Properties that the library uses as scratch paper. */
const WORKING_PROPERTIES: ReadonlySet<string> = new Set(['mentioned', 'marked for listing', 'list grouping key']);

/** Each fact about the world, by its subject. */
export type Facts = ReadonlyMap<string, string>;

function objectName({ data: { symbols } }: Core, object: InstanceId): string {
  if (object === NOTHING) return 'nothing';
  const { name, kind } = symbols.instances[object];
  return name || `${symbols.kinds[kind].name} ${object}`;
}

/** Runs none of the story's code, so that looking changes nothing. */
function describeValue(core: Core, value: Value, kind: Kind): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') {
    return core.kinds.isObjectKind(kind.id) ? objectName(core, value) : plainText(core, value, kind);
  }
  if (Array.isArray(value)) {
    return `{${value.map((entry) => describeValue(core, entry, kind.args?.[0] ?? KINDS.number)).join(', ')}}`;
  }
  if ('action' in value) return describeAction(core, value);
  return 'routine' in value ? core.routineName(value.routine) : 'a temporary relation';
}

export function describeAction(core: Core, { action, actor, noun, second, request }: StoredAction): string {
  const { name, slots } = core.data.symbols.actions[action];
  const operands = slots.map(({ kind }, slot) =>
    describeValue(core, [noun, second][slot], kind.id === KINDS.topic.id ? KINDS.snippet : kind),
  );
  const words = name.split(' ').map((word) => (word === 'it' ? (operands.shift() ?? word) : word));
  const doer = request
    ? ['asking', objectName(core, actor), 'to try']
    : actor === core.get('player')
      ? []
      : [objectName(core, actor)];
  return [...doer, ...words, ...operands].join(' ');
}

function position(core: Core, object: InstanceId): string {
  const holder = core.tree.parent(object);
  if (holder === NOTHING) return 'nowhere';
  const attachment = core.tree.attachment(object);
  const held = core.isA(holder, 'person') ? 'carried by' : core.isA(holder, 'supporter') ? 'on' : 'in';
  return `${{ held, worn: 'worn by', part: 'part of' }[attachment]} ${objectName(core, holder)}`;
}

export function factsOf(core: Core): Facts {
  const { symbols, files, initial } = core.data;
  const facts = new Map<string, string>();
  for (const [id, { name, kind, owner, constant, place }] of symbols.variables.entries()) {
    const shown = STORY_VARIABLES.has(name) || (place && !isLibraryFile(files[place.file]));
    if (shown && !owner && !constant) facts.set(name, describeValue(core, core.variables[id], kind));
  }
  for (const [owner, values] of initial.properties.entries()) {
    const subject = objectName(core, owner);
    if (core.isA(owner, 'thing')) facts.set(`${subject}: position`, position(core, owner));
    for (const [property] of values) {
      const { name, kind } = symbols.properties[property];
      if (!WORKING_PROPERTIES.has(name))
        facts.set(`${subject}: ${name}`, describeValue(core, core.property(owner, property), kind));
    }
  }
  for (const [id, { rights }] of Object.entries(core.slot(STORED_PAIRS))) {
    const { name, left, right } = symbols.relations[Number(id)];
    for (const [key, partners] of rights) {
      const related = [...partners].map((partner) => describeValue(core, valueOf(partner), right));
      facts.set(`${describeValue(core, valueOf(key), left)}: ${name.toLowerCase()}`, related.join(', '));
    }
  }
  return facts;
}

export function changesBetween(before: Facts, after: Facts): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((subject) => ({ subject, from: before.get(subject) ?? 'nothing', to: after.get(subject) ?? 'nothing' }))
    .filter(({ from, to }) => from !== to);
}

/** A line for each variable and each object, leaving out what is false, empty or nothing. */
export function describeFacts(facts: Facts): string {
  const lines = new Map<string, string[]>();
  for (const [fact, value] of facts) {
    const [subject, aspect] = fact.split(': ');
    if (aspect !== undefined && ['false', '""', 'nothing', '{}'].includes(value)) continue;
    const entry =
      aspect === undefined || aspect === 'position' ? value : value === 'true' ? aspect : `${aspect} ${value}`;
    lines.set(subject, [...(lines.get(subject) ?? []), entry]);
  }
  return [...lines].map(([subject, entries]) => `${subject}: ${entries.join('; ')}\n`).join('');
}

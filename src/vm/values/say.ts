import { KINDS, type Kind } from '../../image/kind.js';
import { kindName } from '../../image/kind-name.js';
import type { StoryData } from '../../image/story-image.js';
import { ruleName } from '../../image/symbols/declarations.js';
import { sayInBraces } from '../basic/saying.js';
import { realText } from '../basic/numbers/reals.js';
import { unitText } from '../basic/numbers/units.js';
import type { Core } from '../core.js';
import { snippetText } from '../parser/index.js';
import type { StoredAction, Value } from '../value.js';
import { sayAction } from './actions.js';
import { sayList } from './lists.js';
import { sayName } from './names.js';
import { clockTime, LAST_NUMBER, timePeriod } from './numbers.js';

/** The name of a value that is a symbol's id. */
function symbolName({ symbols, linkage }: StoryData, id: number, kind: Kind): string | undefined {
  switch (kind.id) {
    case KINDS.rule.id:
    case KINDS.rulebook.id:
      return id < 0 ? 'little-used do nothing rule' : ruleName(symbols.rules[id]);
    case KINDS.tableName.id:
      return symbols.tables[id]?.name ?? '(the empty table)';
    case KINDS.tableColumn.id:
      return symbols.columns[id].name;
    case KINDS.equationName.id:
      return symbols.equations[id].name;
    case KINDS.useOption.id:
      return `${symbols.useOptions[id].written} option`;
    case KINDS.verb.id:
      return `verb ${symbols.verbs[id].infinitive}`;
    case KINDS.rulebookOutcome.id:
      return symbols.outcomes[id] ?? '(no outcome)';
    case KINDS.actionName.id:
      return symbols.actions[id]?.name ?? '';
    case KINDS.activity.id:
      return symbols.activities[id].name;
    case KINDS.relation.id:
      return `${symbols.relations[id].name.toLowerCase()} relation`;
    case KINDS.eitherOrProperty.id:
    case KINDS.valuedProperty.id:
      return symbols.properties[id].name;
    case KINDS.response.id:
      return `${ruleName(symbols.rules[linkage.responses[id].rule])} response (${linkage.responses[id].letter})`;
    default:
      return undefined;
  }
}

/** For a value held as a number, other than an object. */
export function plainText(core: Core, value: number, kind: Kind): string {
  switch (kind.id) {
    case KINDS.truthState.id:
      return value === 0 ? 'false' : 'true';
    case KINDS.unicodeCharacter.id:
      return value >= 0 && value <= 0x10ffff ? String.fromCodePoint(value) : '?';
    case KINDS.realNumber.id:
      return realText(value);
    case KINDS.time.id:
      return clockTime(value);
    case KINDS.timePeriod.id:
      return timePeriod(value);
    case KINDS.snippet.id:
      return snippetText(core, value);
  }
  const { form, name } = core.data.symbols.kinds[kind.id];
  if (form === 'unit') return unitText(core.data.symbols, value, kind);
  if (form !== 'enumeration') return symbolName(core.data, value, kind) ?? String(value);
  const instance = core.instanceOf(value, kind);
  return instance > 0 ? core.data.symbols.instances[instance].name : `<illegal ${name}>`;
}

/** Says any value but a text with substitutions. */
export function sayValue(core: Core, value: Value, kind: Kind): void {
  if (typeof value === 'string') return core.out.write(value);
  if (Array.isArray(value)) {
    const entryKind = kind.args?.[0] ?? KINDS.number;
    return sayList(core, value, (entry) =>
      Array.isArray(entry) ? sayInBraces(core, entry, entryKind) : core.say(entry, entryKind),
    );
  }
  if (typeof value === 'object') {
    return 'action' in value ? sayAction(core, value as StoredAction) : core.out.write('anonymous relation');
  }
  if (kind.id === KINDS.phrase.id)
    return core.out.write(`default value of ${kindName(kind, core.data.symbols).toLowerCase()}`);
  if (core.kinds.isObjectKind(kind.id)) return sayName(core, value, 'none');
  if (kind.id !== KINDS.number.id) return core.out.write(plainText(core, value, kind));
  core.slot(LAST_NUMBER).value = value;
  core.out.write(String(value));
}

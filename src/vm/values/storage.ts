import { KINDS, type Kind } from '../../image/kind.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import { Exhausted, LARGEST_VALUE } from '../execution/stops.js';
import { emptyRelation } from '../relations/pairs.js';
import { clone } from '../state/clone.js';
import type { Value } from '../value.js';

const NINE_AM = 540;

export function defaultValue(core: Core, { id }: Kind): Value {
  switch (id) {
    case KINDS.object.id:
      return NOTHING;
    case KINDS.text.id:
    case KINDS.topic.id:
      return '';
    case KINDS.list.id:
      return [];
    case KINDS.time.id:
      return NINE_AM;
    case KINDS.unicodeCharacter.id:
      return ' '.charCodeAt(0);
    case KINDS.snippet.id:
      return 101;
    case KINDS.relation.id:
      return emptyRelation({});
    case KINDS.rule.id:
    case KINDS.rulebook.id:
      return core.names.rule('little-used do nothing rule');
    case KINDS.tableName.id:
    case KINDS.phrase.id:
    case KINDS.description.id:
      return -1;
    case KINDS.actionName.id:
      return core.names.action('waiting');
    case KINDS.action.id: {
      const actor = Math.max(NOTHING, core.names.instance('yourself'));
      return { action: core.names.action('waiting'), actor, noun: 0, second: 0, request: false };
    }
  }
  const { form } = core.data.symbols.kinds[id];
  return form === 'object' ? core.kinds.firstOf(id) : form === 'enumeration' ? 1 : 0;
}

/** Lists and temporary relations are copied. No other value ever changes. */
export function copyValue(value: Value): Value {
  if (typeof value !== 'object') return value;
  if (!Array.isArray(value)) return 'rights' in value ? clone(value) : value;
  let size = 0;
  const copyList = (list: readonly Value[]): Value[] => {
    if ((size += list.length) > LARGEST_VALUE) throw new Exhausted('memory');
    return list.map((entry) => (Array.isArray(entry) ? copyList(entry) : copyValue(entry)));
  };
  return copyList(value);
}

import type { NameLine, Token, VisibleProperty } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import { withVariables } from '../world/holding.js';
import type { Context, NameMatch } from './context.js';
import { ARTICLES } from './descriptors.js';
import { holds, matchLine, matchToken, matchValue, wordAt } from './tokens.js';
import { endOfText } from './values.js';
import { vocabularyOf, type Naming } from './vocabulary.js';

/** One stretch of a name. A property that only refers is not `enough` to name the object. */
interface Step extends NameMatch {
  readonly enough: boolean;
}

type RelatedToken = Extract<Token, { type: 'related' }>;

function relativesOf(machine: Machine, { relation, reversed }: RelatedToken, object: InstanceId): InstanceId[] {
  return machine
    .valuesOf(KINDS.object)
    .filter((other) =>
      reversed ? machine.related(relation, other, object) : machine.related(relation, object, other),
    );
}

function endOfRelated(token: RelatedToken, object: InstanceId, start: number, context: Context): number {
  const { machine, typed } = context;
  const at = ARTICLES.has(typed.words[start]?.text) ? start + 1 : start;
  let longest = -1;
  for (const other of at < typed.words.length ? relativesOf(machine, token, object) : []) {
    const { end } = matchName(other, at, context);
    if (end > at) longest = Math.max(longest, end);
  }
  return longest;
}

function endOfLine(line: NameLine, object: InstanceId, start: number, context: Context): number {
  const [first] = line.tokens;
  if ((first.type === 'word' && !first.optional && !wordAt(first, start, context)) || !holds(line, context)) return -1;
  let at = start;
  for (const [index, token] of line.tokens.entries()) {
    if (token.type === 'noun' && at >= context.typed.words.length) return -1;
    if (token.type === 'related') at = endOfRelated(token, object, at, context);
    else {
      const found = matchToken(line.tokens, index, at, context);
      at = found.type === 'match' || found.type === 'which' ? found.end : -1;
    }
    if (at < 0) return -1;
  }
  return at;
}

/** Where each way of typing the property's present value ends. */
function endsOfProperty(visible: VisibleProperty, object: InstanceId, at: number, context: Context): number[] {
  const { machine, typed } = context;
  if (!holds(visible, context)) return [];
  const { eitherOr, name, opposite, kind } = machine.data.symbols.properties[visible.property];
  const value = machine.property(object, visible.property);
  if (kind.id === KINDS.text.id) return [endOfText(machine, typed, at, machine.text(value)) ?? -1];
  if (!eitherOr) {
    const found = matchValue(kind, at, context);
    return found?.value === value ? [found.end] : [];
  }
  const synonyms = machine.data.grammar.adjectives
    .filter(({ property, truth }) => property === visible.property && truth === Boolean(value))
    .map((line) => matchLine(line, at, context))
    .map((found) => (found.type === 'match' ? found.end : -1));
  return [endOfText(machine, typed, at, (value ? name : opposite) ?? '') ?? -1, ...synonyms];
}

function stepsFrom(at: number, object: InstanceId, naming: Naming, context: Context): Step[] {
  const { key } = context.typed.words[at];
  const steps: Step[] = [];
  if (naming.words.has(key)) {
    steps.push({ end: at + 1, plural: vocabularyOf(context.machine).isPlural(key), enough: true });
  }
  for (const line of naming.lines) {
    steps.push({ end: endOfLine(line, object, at, context), plural: line.plural, enough: true });
  }
  for (const visible of naming.properties) {
    for (const end of endsOfProperty(visible, object, at, context)) {
      steps.push({ end, plural: false, enough: visible.describes });
    }
  }
  return steps.filter(({ end }) => end > at);
}

function longestName(object: InstanceId, start: number, naming: Naming, context: Context): NameMatch {
  const reached = new Map<number, Step>([[start, { end: start, plural: false, enough: false }]]);
  let best: NameMatch = { end: start, plural: false };
  for (let at = start; at <= context.typed.words.length; at++) {
    const here = reached.get(at);
    if (here?.enough) best = here;
    if (!here || at === context.typed.words.length) continue;
    for (const { end, plural, enough } of stepsFrom(at, object, naming, context)) {
      const step = { end, plural: plural || here.plural, enough: enough || here.enough };
      const rival = reached.get(end);
      if (!rival || (step.enough && !rival.enough)) reached.set(end, step);
    }
  }
  return best;
}

/** How far the words from `at` can be read as naming the object: any of its words and phrases, in any order. */
export function matchName(object: InstanceId, at: number, context: Context): NameMatch {
  const { machine, typed, reaches } = context;
  const naming = vocabularyOf(machine).naming(object);
  const none = { end: at, plural: false };
  if (naming.lines.length === 0 && naming.properties.length === 0) {
    return naming.words.has(typed.words[at]?.key) ? longestName(object, at, naming, context) : none;
  }
  const key = `${object} ${at}`;
  const known = reaches.get(key);
  if (known) return known;
  reaches.set(key, none);
  const found = withVariables(machine, { 'item described': object }, () => longestName(object, at, naming, context));
  reaches.set(key, found);
  return found;
}

function looksOf(machine: Machine, object: InstanceId, { when, property }: VisibleProperty): unknown {
  const shows = when === undefined || withVariables(machine, { 'item described': object }, () => machine.call(when));
  if (!shows) return undefined;
  const value = machine.property(object, property);
  return machine.data.symbols.properties[property].kind.id === KINDS.text.id ? machine.text(value) : value;
}

function sameItems<T>(first: readonly T[], second: readonly T[]): boolean {
  return first.length === second.length && first.every((item, i) => item === second[i]);
}

/** Whether the player has no words for one of these that would not do for the other. */
export function indistinguishable(machine: Machine, first: InstanceId, second: InstanceId): boolean {
  if (first === second) return true;
  if (machine.isA(first, 'direction') || machine.isA(second, 'direction')) return false;
  const [a, b] = [first, second].map((object) => vocabularyOf(machine).naming(object));
  return (
    a.words.size === b.words.size &&
    [...a.words].every((word) => b.words.has(word)) &&
    sameItems(a.lines, b.lines) &&
    sameItems(a.properties, b.properties) &&
    a.properties.every((visible) => looksOf(machine, first, visible) === looksOf(machine, second, visible))
  );
}

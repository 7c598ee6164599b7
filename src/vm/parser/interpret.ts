import type { CommandLine, NounToken } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import { everyOfKind, playerOf } from '../world/holding.js';
import { bestNamed } from './candidates.js';
import { canBeAddressed } from './choosing.js';
import { endsCommand, LineMatcher, type LineOutcome } from './command-line.js';
import type { Context } from './context.js';
import { noDescriptors } from './descriptors.js';
import { actionBy, likelihoodOf } from './supposing.js';
import { matchNoun } from './nouns.js';
import { failure, rankOf, type Failure, type Match } from './outcome.js';
import { noticePronoun } from './pronouns.js';
import { snippetAt } from './snippets.js';
import { NO_MATCH } from './tokens.js';
import type { Typed } from './typed.js';
import { vocabularyOf } from './vocabulary.js';

export const AGAIN_WORDS: ReadonlySet<string> = new Set(['again', 'g']);
const ADDRESSEE: NounToken = { type: 'noun', role: 'person' };
const NO_VERB = failure('not a verb I recognise');

export interface Interpretation {
  readonly outcome: LineOutcome;
  readonly actor: InstanceId;
  /** Where the command starts, after the name of anyone addressed. */
  readonly start: number;
  /** Empty if the command starts with a token, and absent if it is only a direction. */
  readonly verb?: string;
}

export function contextFor(machine: Machine, typed: Typed, actor: InstanceId): Context {
  return { machine, typed, actor, noun: matchNoun, reaches: new Map(), met: { several: false } };
}

/** A line for a command that the parser knows without any grammar. */
function impliedLine(machine: Machine, action: string): CommandLine {
  const meaning = { type: 'action', action: machine.names.action(action), reversed: false } as const;
  return { tokens: [], precedence: { scores: [], terms: [] }, meaning };
}

function objectMatch(object: InstanceId, end: number): Match {
  return { type: 'match', end, value: object, kind: KINDS.object, piece: { type: 'object', object } };
}

function tryLines(lines: readonly CommandLine[], start: number, context: Context, allAt?: number): LineOutcome {
  let worst: Failure = NO_MATCH;
  for (const line of lines) {
    const metSeveral = context.met.several;
    const outcome = new LineMatcher(line, start, context, allAt).run();
    if (context.met.several && !metSeveral && worst.error === "can't use multiple objects") worst = NO_MATCH;
    if (outcome.type !== 'failure') return outcome;
    if (rankOf(outcome) >= rankOf(worst)) worst = outcome;
    if (outcome.final) break;
  }
  return worst;
}

function tryDirection(start: number, context: Context): LineOutcome | undefined {
  const { machine } = context;
  const { objects, end } = bestNamed(everyOfKind(machine, 'direction'), noDescriptors(start), context);
  if (end === start) return undefined;
  const line = impliedLine(machine, 'going');
  const going = machine.names.action('going');
  const scores = objects.map((way) =>
    objects.length > 1 ? likelihoodOf(machine, actionBy(machine, context.actor, going, way)) : 0,
  );
  const [best, rival] = objects.filter((_, i) => scores[i] === Math.max(...scores));
  if (rival !== undefined) {
    const groups = objects.map((way) => [way]);
    return { type: 'question', question: { type: 'which', role: 'thing', at: start, end, groups }, line, matches: [] };
  }
  const match = objectMatch(best, end);
  if (!endsCommand(end, context)) return failure('only understood as far as', { pieces: [match.piece] });
  return { type: 'understood', end, line, matches: [match] };
}

/** An order that makes no sense as a command is something said to the person. */
function asRemark({ machine, typed, actor }: Context, start: number): Interpretation {
  const end = typed.words.length;
  const value = snippetAt({ from: start, to: end });
  const topic: Match = { type: 'match', end, value, kind: KINDS.snippet, piece: { type: 'unsaid' } };
  const line = impliedLine(machine, 'answering it that');
  const outcome: LineOutcome = { type: 'understood', end, line, matches: [objectMatch(actor, start), topic] };
  return { outcome, actor: playerOf(machine), start: 0 };
}

/** "Jo, take the lamp". */
function interpretOrder(start: number, comma: number, context: Context, allAt?: number): Interpretation {
  const { machine, typed, actor } = context;
  const result = (outcome: LineOutcome): Interpretation => ({ outcome, actor, start });
  if (comma === start) return result(failure("comma can't begin"));
  const name = contextFor(machine, { text: typed.text, words: typed.words.slice(0, comma) }, actor);
  const found = matchNoun(ADDRESSEE, start, name, {});
  if (found.type === 'which') {
    return result({ type: 'question', question: found, line: impliedLine(machine, 'answering it that'), matches: [] });
  }
  const thing = found.type === 'match' ? found : matchNoun({ type: 'noun', role: 'thing' }, start, name, {});
  const [object] = thing.type === 'which' ? thing.groups[0] : thing.type === 'match' ? [thing.value as InstanceId] : [];
  if (object === undefined) return result(failure("can't see whom to talk to"));
  if (!canBeAddressed(machine, object)) return result(failure("can't talk to inanimate things", { object }));
  if (thing.type === 'match' && thing.end < comma) return result(failure("didn't understand addressee's last name"));
  noticePronoun(machine, object);
  if (object === actor && AGAIN_WORDS.has(typed.words[comma + 1]?.text)) {
    return result(failure("can't again the addressee"));
  }
  return interpret(contextFor(machine, typed, object), comma + 1, allAt);
}

function interpretWords(context: Context, start: number, allAt?: number): Interpretation {
  const { machine, typed, actor } = context;
  const vocabulary = vocabularyOf(machine);
  const first = typed.words[start];
  if (!first) return { outcome: NO_MATCH, actor, start };
  const verb = vocabulary.verb(first.key);
  if (verb) return { outcome: tryLines(verb.lines, start + 1, context, allAt), actor, start, verb: first.key };
  const going = tryDirection(start, context);
  if (going || actor !== playerOf(machine)) return { outcome: going ?? NO_VERB, actor, start };

  const comma = typed.words.findIndex(({ text }, at) => at >= start && text === ',');
  if (comma >= 0) return interpretOrder(start, comma, context, allAt);
  const verbless = vocabulary.verb('');
  const outcome = verbless ? tryLines(verbless.lines, start, context, allAt) : NO_VERB;
  const isUnknown = outcome.type === 'failure' && outcome.error === "can't see any such thing";
  return { outcome: isUnknown ? NO_VERB : outcome, actor, start, verb: '' };
}

/** Makes what sense it can of the words from `start`. It prints nothing and asks nothing. */
export function interpret(context: Context, start = 0, allAt?: number): Interpretation {
  const { machine, actor } = context;
  machine.set('person asked', actor);
  const found = interpretWords(context, start, allAt);
  return found.outcome.type === 'failure' && actor !== playerOf(machine) ? asRemark(context, start) : found;
}

import type { Machine } from '../machine.js';
import type { Value } from '../value.js';
import { playerOf } from '../world/holding.js';
import type { Context } from './context.js';
import { contextFor } from './interpret.js';
import { commandOf, snippetAt, spanOf, type Span } from './snippets.js';
import { matchLine } from './tokens.js';
import { divide, textBetween } from './typed.js';

/** Words after the span are hidden, so that no token runs on into them. */
function reading(machine: Machine, subject: Value): { context: Context; span: Span } {
  const isSnippet = typeof subject === 'number';
  const { text, words } = isSnippet ? commandOf(machine) : divide(machine, machine.text(subject));
  const span = isSnippet ? spanOf(subject) : { from: 0, to: words.length };
  return { context: contextFor(machine, { text, words: words.slice(0, span.to) }, playerOf(machine)), span };
}

function* endsOf(topic: number, at: number, context: Context): Generator<number> {
  for (const line of context.machine.data.grammar.topics[topic] ?? []) {
    const found = matchLine(line, at, context);
    if ((found.type === 'match' || found.type === 'which') && found.end > at) yield found.end;
  }
}

/** Whether a snippet or a text is, as a whole, one of the topic's wordings. */
export function topicMatches(machine: Machine, subject: Value, topic: number): boolean {
  const { context, span } = reading(machine, subject);
  for (const end of endsOf(topic, span.from, context)) if (end === span.to) return true;
  return false;
}

/** The first run of words in the snippet that matches the topic, as a snippet. */
export function findTopic(machine: Machine, snippet: Value, topic: number): Value | undefined {
  const { context, span } = reading(machine, snippet);
  for (let from = span.from; from < span.to; from++) {
    const [to] = endsOf(topic, from, context);
    if (to === undefined) continue;
    return typeof snippet === 'number' ? snippetAt({ from, to }) : textBetween(context.typed, from, to);
  }
  return undefined;
}

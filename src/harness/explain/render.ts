import { describeTurn } from '../compare/turns.js';
import { oneLine } from '../report/escape.js';
import { type Colours, renderDifference } from '../report/failure.js';
import type { SourcePlace, TracedText, TracedTurn } from '../toolchain.js';
import type { Explanation } from './index.js';
import { joined } from './pieces.js';

const LONGEST_TEXT = 70;
const MOST_RULES = 8;

function section(title: string, rows: readonly string[], colours: Colours): string[] {
  return rows.length === 0 ? [] : [`${colours.bold(title)}\n${rows.map((row) => `  ${row}`).join('\n')}`];
}

function at(place: SourcePlace | undefined, colours: Colours): string {
  return place
    ? `  ${colours.cyan(oneLine(place.file ? `${place.file}:${place.line}` : `source text, line ${place.line}`))}`
    : '';
}

function textRows(texts: readonly TracedText[], colours: Colours): string[] {
  return texts.map(({ text, place, rule }) => {
    const words = oneLine(text.replace(/\s+/g, ' ').trim());
    const clipped = words.length > LONGEST_TEXT ? `${words.slice(0, LONGEST_TEXT)}…` : words;
    return `"${clipped}"${at(place, colours)}${rule ? colours.dim(` (${oneLine(rule)})`) : ''}`;
  });
}

/** The library's rules are many, so they are named only where they printed something. */
function turnSections({ actions, rules, texts, changes }: TracedTurn, printed: string[], colours: Colours): string[] {
  const shown = rules.filter(
    ({ name, library }) => !library || texts.some((text) => text.rule === name && /[^\s>]/.test(text.text)),
  );
  const others = rules.length - shown.length;
  const actionRows = actions.map(
    ({ action, depth, succeeded }) => `${'  '.repeat(depth)}${oneLine(action)}: ${succeeded ? 'succeeded' : 'failed'}`,
  );
  const ruleRows = shown.map(({ name, place, library }) => oneLine(name) + (library ? '' : at(place, colours)));
  return [
    ...section('Actions', actionRows, colours),
    ...section(
      'Rules that ran',
      [...new Set(ruleRows), ...(others > 0 ? [colours.dim(`and ${others} silent library rules`)] : [])],
      colours,
    ),
    ...printed,
    ...section(
      'Changes in the world',
      changes.map(({ subject, from, to }) => oneLine(`${subject}: ${from} -> ${to}`)),
      colours,
    ),
  ];
}

export function renderTrace(turn: TracedTurn, colours: Colours): string {
  const texts = joined(turn.texts).filter(({ text }) => /[^\s>]/.test(text));
  return turnSections(turn, section('Text', textRows(texts, colours), colours), colours).join('\n\n');
}

export function renderExplanation(
  { case: name, difference, turn, changed, earlier }: Explanation,
  colours: Colours,
): string {
  const onlyIn = (one: TracedTurn, other: TracedTurn): string[] => [
    ...new Set(
      one.rules.filter((rule) => !other.rules.some(({ name }) => name === rule.name)).map((rule) => oneLine(rule.name)),
    ),
  ];
  const printed = section('Changed text', textRows(changed, colours), colours);
  const since = earlier && [
    ...section(`Text that was printed in ${oneLine(earlier.label)}`, textRows(earlier.lost, colours), colours),
    ...section('Rules that ran then and not now', onlyIn(earlier.turn, turn).slice(0, MOST_RULES), colours),
    ...section('Rules that run now and did not then', onlyIn(turn, earlier.turn).slice(0, MOST_RULES), colours),
  ];
  const opening = `${oneLine(name)} first differs in ${oneLine(describeTurn(difference))}:\n${renderDifference(difference, colours)}`;
  return `${[opening, ...turnSections(turn, printed, colours), ...(since ?? [])].join('\n\n')}\n`;
}

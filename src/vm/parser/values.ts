import { KINDS, type Kind } from '../../image/kind.js';
import { readDecimal, readNotation } from '../../image/units/read.js';
import type { Machine } from '../machine.js';
import type { Value } from '../value.js';
import { countOf, readPeriod, readTime, type NumberReading } from './numbers.js';
import { divide, textBetween, type Typed } from './typed.js';

/** A notation can run over several words, and a full stop in it counts as one. */
const LONGEST_NOTATION = 12;

function longestReading(typed: Typed, at: number, read: (text: string) => number | undefined): NumberReading | undefined {
  for (let end = Math.min(typed.words.length, at + LONGEST_NOTATION); end > at; end--) {
    const value = read(textBetween(typed, at, end).replace(/\s+/g, ' '));
    if (value !== undefined) return { value, end };
  }
  return undefined;
}

function realOf(text: string): number | undefined {
  const decimal = readDecimal(text.toLowerCase().replace(/(?<=\d)e(?=[-+]?\d)/, 'x10^'));
  if (!decimal || !/^[-−]?[\d.]+(e[-+]?\d+| ?x ?10\^[-−+]?\d+)?$/i.test(text) || text.endsWith('.')) return undefined;
  return Math.fround(decimal.negative ? -decimal.value : decimal.value);
}

function readWhole(machine: Machine, { words }: Typed, at: number): NumberReading | undefined {
  const value = /^-\d+$/.test(words[at].text) ? Number(words[at].text) : countOf(words[at]);
  return value !== undefined && machine.wrap(value) === value ? { value: value || 0, end: at + 1 } : undefined;
}

/** The position after the text, if it is typed here in full. */
export function endOfText(machine: Machine, typed: Typed, at: number, text: string): number | undefined {
  const { words } = divide(machine, text);
  return words.length > 0 && words.every(({ key }, i) => typed.words[at + i]?.key === key) ? at + words.length : undefined;
}

function readNamed(machine: Machine, typed: Typed, at: number, kind: Kind): NumberReading | undefined {
  let best: NumberReading | undefined;
  for (const instance of machine.data.symbols.instances) {
    const end = instance.kind === kind.id ? endOfText(machine, typed, at, instance.name) : undefined;
    if (end !== undefined && end > (best?.end ?? at)) best = { value: instance.value, end };
  }
  return best;
}

function readUnit(machine: Machine, typed: Typed, at: number, kind: Kind): NumberReading | undefined {
  const notations = machine.data.symbols.notations.filter((notation) => notation.kind === kind.id);
  return longestReading(typed, at, (text) =>
    notations.map((notation) => readNotation(notation, text)).find((reading) => reading && !reading.fault)?.value,
  );
}

/** Reads a value as its kind is normally written. */
export function readValue(machine: Machine, typed: Typed, at: number, kind: Kind): NumberReading | undefined {
  if (at >= typed.words.length) return undefined;
  switch (kind.id) {
    case KINDS.number.id:
      return readWhole(machine, typed, at);
    case KINDS.realNumber.id:
      return longestReading(typed, at, realOf) ?? readWhole(machine, typed, at);
    case KINDS.time.id:
      return readTime(typed.words, at);
    case KINDS.timePeriod.id:
      return readPeriod(typed.words, at);
    case KINDS.truthState.id: {
      const value = ['false', 'true'].indexOf(typed.words[at].text);
      return value < 0 ? undefined : { value, end: at + 1 };
    }
    default:
      return (machine.data.symbols.kinds[kind.id].form === 'unit' ? readUnit : readNamed)(machine, typed, at, kind);
  }
}

/** Sets the variable, such as "the number understood", that holds the latest value of its kind. */
export function noteUnderstood(machine: Machine, kind: Kind, value: Value): void {
  const name = kind.id === KINDS.snippet.id ? 'topic' : machine.data.symbols.kinds[kind.id].name.toLowerCase();
  const variable = machine.names.variable(`${name} understood`);
  if (variable >= 0) machine.variables[variable] = value;
}

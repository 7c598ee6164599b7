import { KINDS, type Kind } from '../../../image/kind.js';
import type { Notation } from '../../../image/symbols/quantities.js';
import { valueCountOf } from '../../../image/units/parts.js';
import { readNotation } from '../../../image/units/read.js';
import { benchmarkOf } from '../../../image/units/scale.js';
import { parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isQuoted, keyOf, positionsOf, rawText, type Words } from '../../language/words.js';
import { notationProblems } from '../../problems/assertions/notations.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';
import { baseNamed, readParts } from './parts.js';
import { declareNotationPhrases } from './phrases.js';
import { readPrototype } from './prototype.js';

const WITH_PARTS = pattern('... with parts|part ...');
const IN_BASE = pattern('... in ...');
const SCALING = /^(scaled up by|scaled down by|scaled at|equivalent to|offset by) /;

type Scaling = Pick<Notation, 'scale' | 'offset' | 'printed'>;

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

function updateNotations(
  { world }: AssertionContext,
  kind: Kind,
  change: (notation: Notation) => Partial<Notation>,
): void {
  world.notations.forEach((notation, i) => {
    if (notation.kind === kind.id) world.notations[i] = { ...notation, ...change(notation) };
  });
}

function readFactor(words: Words, real: boolean, { world }: AssertionContext): number {
  const factor = parseLiteral(words, world);
  const plain = factor?.kind.id === KINDS.number.id || factor?.kind.id === KINDS.realNumber.id;
  if (!factor || !plain || factor.value <= 0) refuse(notationProblems.PM_LPNonpositiveScaling());
  if (factor.kind.id === KINDS.realNumber.id && !real) refuse(notationProblems.PM_LPNeedsReal());
  return factor.value;
}

/** Applies one clause such as "scaled down by 100", which may make the kind's stored values finer. */
function applyClause(scaling: Scaling, clause: Words, kind: Kind, real: boolean, context: AssertionContext): Scaling {
  const how = SCALING.exec(`${keyOf(clause)} `)?.[1] ?? '';
  const operand = clause.slice(how.split(' ').length);
  const benchmark = benchmarkOf(context.world, kind);
  if (!how.startsWith('scaled')) {
    const literal = parseLiteral(operand, context.world);
    const fault = how === 'offset by' ? notationProblems.PM_BadLPOffset : notationProblems.PM_BadLPEquivalent;
    if (literal?.kind.id !== kind.id) refuse(fault(context.world.kinds[kind.id].name));
    if (how === 'offset by') return { ...scaling, offset: literal.value };
    if (literal.value <= 0) refuse(notationProblems.PM_LPNonpositiveScaling());
    return { ...scaling, scale: literal.value, printed: false };
  }
  const factor = readFactor(operand, real, context);
  if (how === 'scaled at')
    return benchmark || real ? refuse(notationProblems.PM_LPCantScaleTwice()) : { ...scaling, scale: factor };
  if (!benchmark) refuse(notationProblems.PM_LPCantScaleYet());
  if (how === 'scaled up by') return { ...scaling, scale: benchmark.scale * factor };
  const finer = real ? 1 : factor / greatestDivisor(factor, benchmark.scale);
  updateNotations(context, kind, ({ scale, offset }) => ({ scale: scale * finer, offset: offset * finer }));
  return { ...scaling, scale: (benchmark.scale * finer) / factor };
}

/** Divides "a weight scaled up by 1000" into the kind's name and its clauses. */
function clausesOf(words: Words): Words[] {
  const starts = positionsOf(words, 'scaled', 'equivalent', 'offset').filter(
    (at) => at > 0 && SCALING.test(keyOf(words.slice(at))),
  );
  return [0, ...starts].map((start, i) => words.slice(start, starts[i]));
}

function unitNamed(name: Words, { world, lexicon }: AssertionContext): Kind {
  const kind = parseKind(name, world, lexicon) ?? refuse(notationProblems.PM_LPNotKOV(rawText(name)));
  const symbol = world.kinds[kind.id];
  if (symbol.form === 'enumeration') refuse(notationProblems.PM_LPEnumeration(symbol.name));
  if (symbol.form !== 'unit' && symbol.form !== 'undecided') refuse(notationProblems.PM_LPBuiltInKOV(symbol.name));
  world.kinds[kind.id] = { ...symbol, form: 'unit' };
  return kind;
}

function meansValue(words: Words, kind: Kind, { world }: AssertionContext): boolean {
  const builtIn = parseLiteral(words, { ...world, notations: [] });
  if (isQuoted(words[0]) || (builtIn && builtIn.kind.id !== KINDS.timePeriod.id && !/^\d+e\d+$/.test(keyOf(words))))
    return true;
  const text = rawText(words);
  return world.notations.some(
    (other) =>
      other.kind !== kind.id && other.texts.every((fixed) => text.includes(fixed)) && readNotation(other, text),
  );
}

/** "1 tonne (singular) or 2 tonnes (plural) specifies a weight scaled up by 1000". */
export function declareNotations(examples: Words, meaning: Words, context: AssertionContext): void {
  const { world } = context;
  const [scaled, partNames] = WITH_PARTS(meaning) ?? [meaning];
  const [head, ...clauses] = clausesOf(scaled);
  const [bare, baseName] = IN_BASE(head) ?? [];
  const base = baseName && baseNamed(keyOf(baseName));
  const kind = unitNamed(base && bare ? bare : head, context);

  const cuts = [-1, ...positionsOf(examples, 'or')];
  const prototypes = cuts.map((cut, i) => readPrototype(examples.slice(cut + 1, cuts[i + 1]), base ?? 10));
  const real = benchmarkOf(world, kind)?.real ?? prototypes[0].real;
  const scaling = clauses.reduce<Scaling>((sofar, clause) => applyClause(sofar, clause, kind, real, context), {
    scale: benchmarkOf(world, kind)?.scale ?? 1,
    offset: 0,
    printed: true,
  });
  const benchmarkScale = benchmarkOf(world, kind)?.scale ?? scaling.scale;

  prototypes.forEach(({ words, examples: digits, ...prototype }, i) => {
    if (meansValue(words, kind, context)) refuse(notationProblems.PM_DuplicateUnitSpec(rawText(words)));
    const parts = readParts(digits, base ?? 10, partNames, context);
    const printed =
      scaling.printed && (i === 0 || (prototype.number !== undefined && prototypes[0].number !== undefined));
    const notation: Notation = { ...prototype, ...scaling, kind: kind.id, parts, real, printed };
    if (valueCountOf({ ...notation, parts: parts.slice(1) }) > 2 ** 31) refuse(notationProblems.PM_LPElementTooLarge());
    declareNotationPhrases(notation, words, context);
    world.notations.push(notation);
  });
  if (real || scaling.scale !== benchmarkScale) updateNotations(context, kind, () => ({ signed: true }));
}

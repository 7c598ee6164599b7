import { KINDS, type Kind } from '../../image/kind.js';
import type { EquationSymbol, Formula } from '../../image/symbols/quantities.js';
import { isReal } from '../../image/units/scale.js';
import { parseFormula } from '../language/equations/formula.js';
import { solveFor, symbolsIn } from '../language/equations/solve.js';
import { readSymbolClauses, splitAtWhere, type SymbolClause } from '../language/equations/symbols.js';
import { checkDimensions, termOf, usesReals, type Term } from '../language/equations/terms.js';
import { parseKind } from '../language/kinds/index.js';
import { isArithmetic } from '../language/quantities/index.js';
import { keyOf, placeOf, type Words } from '../language/words.js';
import { equationProblems } from '../problems/assertions/equations.js';
import { refuse } from '../problems/problem.js';
import type { Checker, Scope } from './checker.js';
import type { Block, Expression } from './tree.js';

/** What is known of a symbol at one use of an equation. */
interface Binding {
  readonly kind: Kind;
  readonly value?: Expression;
}

function bindingOf({ kind, constant, variable }: EquationSymbol): Binding {
  if (variable !== undefined) return { kind, value: { type: 'variable', kind, variable } };
  return constant === undefined ? { kind } : { kind, value: { type: 'constant', kind, value: constant } };
}

function suits(given: Kind, wanted: Kind): boolean {
  return given.id === wanted.id || (given.id === KINDS.number.id && wanted.id === KINDS.realNumber.id);
}

/** `declared` holds the symbols of a named equation, to which a clause can only give values. */
function readClause(
  { name, meaning, equals }: SymbolClause,
  declared: ReadonlyMap<string, Binding> | undefined,
  checker: Checker,
  scope: Scope,
): Binding {
  const { world, lexicon } = checker;
  const wanted = declared && (declared.get(name)?.kind ?? refuse(equationProblems.PM_EquationSymbolSpurious(name)));
  const kind = scope.find(meaning) ? undefined : parseKind(meaning, world, lexicon);
  if (kind && equals) refuse(equationProblems.PM_EquationSymbolEqualsKOV(name));
  if (kind && wanted) refuse(equationProblems.PM_EquationSymbolVague(name));
  const value = kind ? undefined : checker.tryValue(meaning, undefined, scope);
  const given = kind ?? value?.kind ?? refuse(equationProblems.PM_EquationSymbolNonValue(name));
  if (!isArithmetic(world, given)) refuse(equationProblems.PM_EquationSymbolNonNumeric(name));
  if (wanted && !suits(given, wanted))
    refuse(equationProblems.PM_EquationSymbolBadSub(name, world.kinds[wanted.id].name));
  return { kind: wanted ?? given, value };
}

function expressionOf(term: Term, valueOf: (symbol: string) => Expression): Expression {
  if (term.type === 'constant') return term;
  if (term.type === 'symbol') return { type: 'cast', kind: term.kind, value: valueOf(term.name) };
  return { ...term, args: term.args.map((arg) => expressionOf(arg, valueOf)) };
}

/** "let X be given by …", with an equation's name or the equation itself. */
export function solveEquation(target: Words, source: Words, checker: Checker, scope: Scope): Block {
  const { world, lexicon } = checker;
  const [words, clauses] = splitAtWhere(source);
  const named = world.equations[lexicon.find('equation', words)?.id ?? -1];
  const declared = named && new Map(named.symbols.map((symbol) => [symbol.name, bindingOf(symbol)]));
  const bindings = new Map(declared);
  for (const clause of readSymbolClauses(clauses))
    bindings.set(clause.name, readClause(clause, declared, checker, scope));

  const localNamed = (name: string): Expression | undefined => scope.find([{ ...target[0], text: name, raw: name }]);
  const kindOf = (name: string): Kind | undefined => bindings.get(name)?.kind ?? localNamed(name)?.kind;
  const isSymbol = (name: string): boolean => isArithmetic(world, kindOf(name) ?? KINDS.nothing);
  const equation: Formula = named?.formula ?? parseFormula(words, isSymbol);
  checkDimensions(equation, kindOf, world);

  const unknown = keyOf(target);
  const kind = symbolsIn(equation).includes(unknown) && kindOf(unknown);
  if (!kind) refuse(equationProblems.PM_EquationBadTarget(unknown));
  if (bindings.get(unknown)?.value) refuse(equationProblems.PM_EquationConstantTarget(unknown));
  const solution = solveFor(unknown, equation) ?? refuse(equationProblems.PM_EquationInsoluble(unknown));

  const valueOf = (name: string): Expression => {
    const value =
      bindings.get(name)?.value ?? localNamed(name) ?? refuse(equationProblems.PM_EquationSymbolMissing(name));
    const wanted = kindOf(name) ?? value.kind;
    if (suits(value.kind, wanted)) return value;
    return refuse(equationProblems.PM_EquationSymbolWrongKOV(name, world.kinds[wanted.id].name));
  };
  const result = expressionOf(termOf(solution, kindOf, usesReals(equation, kindOf, world), world), valueOf);
  const rounded = isReal(world, result.kind) && !isReal(world, kind);
  const value: Expression = rounded ? { type: 'intrinsic', kind, name: 'int', args: [result] } : result;
  const local: Expression = localNamed(unknown)
    ? valueOf(unknown)
    : { type: 'local', kind, local: scope.declare(kind, target) };
  return [{ type: 'assign', target: local, value, place: placeOf(source) }];
}

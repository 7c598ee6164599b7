import type { Kind } from '../../../image/kind.js';
import type { EquationSymbol } from '../../../image/symbols/quantities.js';
import { parseFormula } from '../../language/equations/formula.js';
import { readSymbolClauses, splitAtWhere, type SymbolClause } from '../../language/equations/symbols.js';
import { checkDimensions } from '../../language/equations/terms.js';
import { parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { cardinalOf, isArithmetic, parseLiteral } from '../../language/quantities/index.js';
import { keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { equationProblems } from '../../problems/assertions/equations.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';

const NAMED = pattern('equation *** - ...');

function readSymbol({ name, meaning, equals }: SymbolClause, context: AssertionContext): EquationSymbol {
  const { world, lexicon } = context;
  const kind = parseKind(meaning, world, lexicon);
  if (kind && equals) refuse(equationProblems.PM_EquationSymbolEqualsKOV(name));
  if (kind) return { name, kind };
  const variable = lexicon.find('variable', meaning)?.id;
  if (variable !== undefined) return { name, kind: world.variables[variable].kind, variable };
  const constant = context.constant(meaning) ?? refuse(equationProblems.PM_EquationSymbolNonValue(name));
  return { name, kind: constant.kind, constant: constant.value };
}

function complete(id: number, text: Words, context: AssertionContext): void {
  const { world } = context;
  const [words, clauses] = splitAtWhere(text);
  const symbols = readSymbolClauses(clauses).map((clause) => readSymbol(clause, context));
  const wordy = symbols.find(({ kind }) => !isArithmetic(world, kind));
  if (wordy) refuse(equationProblems.PM_EquationSymbolNonNumeric(wordy.name));
  const kindOf = (name: string): Kind | undefined => symbols.find((symbol) => symbol.name === name)?.kind;
  const formula = parseFormula(words, (name) => kindOf(name) !== undefined);
  checkDimensions(formula, kindOf, world);
  world.equations[id] = { ...world.equations[id], symbols, formula };
}

export const readEquation: Reader = (item, context) => {
  if (item.type !== 'equation') return undefined;
  const { world, lexicon } = context;
  const [number, name] = NAMED(item.words) ?? [item.words.slice(1)];
  const numbered = number.length === 1 && (cardinalOf(number[0].text) !== undefined || /^[\d.]+$/.test(number[0].text));
  if (!numbered && (number.length > 0 || !name)) refuse(equationProblems.PM_EquationMisnumbered());
  if (name && (parseLiteral(name, world) || lexicon.lookup(name).length > 0)) {
    refuse(equationProblems.PM_EquationMisnamed(rawText(name)));
  }
  const id = world.equations.push({ name: rawText(item.words), symbols: [], place: placeOf(item.words) }) - 1;
  if (numbered) lexicon.add({ type: 'equation', id, key: `equation ${keyOf(number)}` });
  if (name) lexicon.add({ type: 'equation', id, key: keyOf(withoutArticle(name)) });
  return { finish: () => complete(id, item.text, context) };
};

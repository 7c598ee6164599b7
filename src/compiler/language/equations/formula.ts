import type { Formula } from '../../../image/symbols/quantities.js';
import { equationProblems } from '../../problems/assertions/equations.js';
import { literalProblems } from '../../problems/assertions/literals.js';
import { refuse } from '../../problems/problem.js';
import { largestNumber } from '../quantities/literals.js';
import { rawText, type Words } from '../words.js';

const MOST_TOKENS = 100;
const MOST_WHOLE = largestNumber('glulx');
const INVERTIBLE = ['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'];

/** Each function that can be undone by another, with that other. */
export const INVERSES: ReadonlyMap<string, string> = new Map(
  [['log', 'exp'], ...INVERTIBLE.map((name) => [name, `arc${name}`])].flatMap(([a, b]) => [
    [a, b] as const,
    [b, a] as const,
  ]),
);
const FUNCTIONS: ReadonlySet<string> = new Set(['abs', 'root', 'ceiling', 'floor', 'int', ...INVERSES.keys()]);
const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

/** An operand, or the text of an operator, bracket or function. */
type Token = Formula | string;

/** Symbols may be written side by side, as in "mgh". The longest that fits is taken. */
function tokenAt(text: string, isSymbol: (name: string) => boolean): [Token, number] {
  const number = /^\d+(\.\d+(?: ?x ?10\^-?\d+)?)?/.exec(text);
  if (number) {
    if (/^0\d/.test(text)) refuse(equationProblems.PM_EquationLeadingZero(number[0]));
    const value = Number(number[0].replace(/ ?x ?10\^/, 'e'));
    if (!number[1] && value > MOST_WHOLE) refuse(literalProblems.PM_LiteralOverflow(number[0], MOST_WHOLE));
    return [{ type: 'number', value, real: number[1] !== undefined }, number[0].length];
  }
  if ('=+-*/^()'.includes(text[0])) return [text[0], 1];
  const word = /^\p{L}+\d*/u.exec(text)?.[0] ?? refuse(equationProblems.PM_EquationOperatorUnrecognised(text[0]));
  for (let length = word.length; length > 0; length--) {
    const name = word.slice(0, length);
    const value = CONSTANTS.get(name);
    if (isSymbol(name)) return [{ type: 'symbol', name }, length];
    if (value !== undefined) return [{ type: 'number', value, real: true }, length];
    if (FUNCTIONS.has(name)) return [name, length];
  }
  return refuse(equationProblems.PM_EquationTokenUnrecognised(word));
}

function tokensOf(words: Words, isSymbol: (name: string) => boolean): Token[] {
  const tokens: Token[] = [];
  for (let text = rawText(words).toLowerCase(); text !== '';) {
    const [token, length] = tokenAt(text, isSymbol);
    if (tokens.push(token) > MOST_TOKENS) refuse(equationProblems.PM_EquationTooComplex(MOST_TOKENS));
    text = text.slice(length).trimStart();
  }
  return tokens;
}

type Operator = Extract<Formula, { type: 'binary' }>['operator'];

/** From loosest to tightest: =, + and -, functions, * and /, standing side by side, ^. */
function parseTokens(tokens: Token[]): Formula {
  const take = (text: string): boolean => tokens[0] === text && tokens.shift() !== undefined;
  const chain = (operators: readonly Operator[], operand: () => Formula) => (): Formula => {
    let left = operand();
    for (let operator; (operator = operators.find(take));) left = { type: 'binary', operator, left, right: operand() };
    return left;
  };
  const startsOperand = ([next]: Token[]): boolean => typeof next === 'object' || next === '(' || FUNCTIONS.has(next);

  function power(): Formula {
    if (take('-')) return { type: 'negate', operand: power() };
    if (!startsOperand(tokens)) refuse(equationProblems.PM_EquationMispunctuated());
    const token = tokens.shift() as Token;
    if (typeof token === 'string' && token !== '(') return { type: 'apply', name: token, operand: product() };
    const left = typeof token === 'object' ? token : equality();
    if (token === '(' && !take(')')) refuse(equationProblems.PM_EquationMispunctuated());
    return take('^') ? { type: 'binary', operator: '^', left, right: power() } : left;
  }
  function adjacent(): Formula {
    let left = power();
    while (startsOperand(tokens)) left = { type: 'binary', operator: '*', left, right: power() };
    return left;
  }
  const product = chain(['*', '/'], adjacent);
  const equality = chain(['='], chain(['+', '-'], product));

  const formula = equality();
  return tokens.length > 0 ? refuse(equationProblems.PM_EquationMispunctuated()) : formula;
}

/** Reads "F = ma". The result's operator is "=", and no other within it is. */
export function parseFormula(words: Words, isSymbol: (name: string) => boolean): Formula {
  const tokens = tokensOf(words, isSymbol);
  const signs = tokens.filter((token) => token === '=').length;
  const formula = parseTokens(tokens);
  if (signs === 0) refuse(equationProblems.PM_EquationDoesntEquate());
  if (formula.type !== 'binary' || formula.operator !== '=') refuse(equationProblems.PM_EquationEquatesBadly());
  return signs > 1 ? refuse(equationProblems.PM_EquationEquatesMultiply()) : formula;
}

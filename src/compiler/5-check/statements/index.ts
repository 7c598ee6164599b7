import type { Body, Step } from '../../2-syntax/tree.js';
import { placeOf, rawText, splitList, type Words } from '../../language/words.js';
import { statementProblems } from '../../problems/check/statements.js';
import { refuse } from '../../problems/problem.js';
import { hasCalling } from '../actions/terms.js';
import { allOf, anyOf, equal, NEVER, NO_OBJECT, not } from '../build.js';
import { requireCondition } from '../conditions/index.js';
import type { Frame } from '../frame.js';
import type { Block, Condition, Expression } from '../tree.js';
import { aKind, represent } from '../values/convert.js';
import { requireValue } from '../values/require.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { stopping } from './endings.js';
import { checkLoop } from './loops.js';
import { checkPhraseStep } from './phrase.js';

type Of<Type extends Step['type']> = Extract<Step, { type: Type }>;

/** When a condition fails, the objects that it would have named are nothing. */
function clearingCallings(words: Words, frame: Frame): Condition {
  const before = frame.named();
  const condition = requireCondition(words, frame);
  const called = frame
    .named()
    .filter((local) => !before.includes(local) && isObjectKind(frame.locals[local].kind, frame.world));
  if (called.length === 0) return condition;
  return anyOf([
    condition,
    allOf([...called.map((local): Condition => ({ type: 'bind', local, value: NO_OBJECT })), NEVER]),
  ]);
}

function checkIf(step: Of<'if'>, frame: Frame): Block {
  const { place } = frame;
  const test = hasCalling(step.condition)
    ? clearingCallings(step.condition, frame)
    : requireCondition(step.condition, frame);
  const condition = step.unless ? not(test) : test;
  return [{ type: 'if', place, condition, then: frame.block(step.then), otherwise: frame.block(step.otherwise) }];
}

function caseValue(words: Words, subject: Expression, seen: Map<string, Words>, frame: Frame): Expression {
  const { world } = frame;
  const text = rawText(words);
  const value = frame.value(words, subject.kind);
  if (!value) {
    const other = frame.value(words) ?? refuse(statementProblems.PM_CaseValueUnknown(text), words);
    refuse(statementProblems.PM_CaseValueMismatch(aKind(other.kind, world), aKind(subject.kind, world)), words);
  }
  const isFixed =
    value.type === 'variable'
      ? world.variables[value.variable].constant
      : ['constant', 'list', 'closure'].includes(value.type);
  if (!isFixed && !(value.type === 'intrinsic' && value.name === 'make-action')) {
    refuse(statementProblems.PM_CaseValueNonConstant(text), words);
  }
  const key = JSON.stringify(value);
  if (seen.has(key)) refuse(statementProblems.PM_CaseValueDuplicated(text), words, seen.get(key));
  seen.set(key, words);
  return represent(value, subject.kind);
}

function checkSwitch(step: Of<'switch'>, frame: Frame): Block {
  const { place } = frame;
  const value = requireValue(step.value, undefined, frame);
  const subject = frame.local(frame.declare(value.kind));
  const seen = new Map<string, Words>();
  const branches = step.cases.map(({ words, body }) => {
    const options = frame.value(words) ? [words] : splitList(words, 'or');
    const condition = anyOf(options.map((option) => equal(subject, caseValue(option, subject, seen, frame))));
    return { condition, then: frame.block(body) };
  });
  const chain = branches.reduceRight<Block>(
    (otherwise, branch) => [{ type: 'if', place, ...branch, otherwise }],
    frame.block(step.otherwise),
  );
  return [{ type: 'assign', place, target: subject, value }, ...chain];
}

function checkRepetition({ words, body }: Of<'loop'>, frame: Frame): Block {
  const build = (): Block => {
    const loop = checkLoop(words, frame);
    frame.loopDepth++;
    const block = frame.block(body);
    frame.loopDepth--;
    return [loop(block)];
  };
  return words[0].text === 'while' ? build() : frame.within(build);
}

function checkSingle({ words, instead, inline }: Of<'phrase'>, frame: Frame): Block {
  const names = frame.named().length;
  const block = checkPhraseStep(words, frame);
  if (inline && words[0].text === 'let' && frame.named().length > names) refuse(statementProblems.PM_LetCreatedInIf());
  return instead ? [...block, ...stopping(frame)] : block;
}

function checkStep(step: Step, frame: Frame): Block {
  frame.place = placeOf(step.words);
  switch (step.type) {
    case 'phrase':
      return checkSingle(step, frame);
    case 'if':
      return checkIf(step, frame);
    case 'switch':
      return checkSwitch(step, frame);
    case 'loop':
      return checkRepetition(step, frame);
  }
}

export function checkBlock(body: Body, frame: Frame): Block {
  const { place } = frame;
  const statements: Block[] = [];
  frame.within(() => {
    for (const step of body) {
      const block = frame.engine.problems.attempt(step.words, () => checkStep(step, frame));
      if (block) statements.push(block);
      // Without the name or row that this step should have supplied, the rest would fail for no fault of their own.
      else if (['let', 'choose'].includes(step.words[0].text) || hasCalling(step.words)) break;
    }
  });
  frame.place = place;
  return statements.flat();
}

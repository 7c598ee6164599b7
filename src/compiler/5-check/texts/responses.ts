import type { RoutineId } from '../../../image/constant.js';
import { KINDS } from '../../../image/kind.js';
import type { RuleId } from '../../../image/symbols/declarations.js';
import type { Body } from '../../2-syntax/tree.js';
import type { Deferred } from '../../language/declared.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, placeOf, rawText, type Word, type Words } from '../../language/words.js';
import { textProblems } from '../../problems/check/texts.js';
import { Problems, refuse } from '../../problems/problem.js';
import { constant } from '../build.js';
import type { Engine, Frame } from '../frame.js';
import type { Local } from '../locals.js';
import type { Program } from '../program.js';
import type { Block, Expression } from '../tree.js';
import { textRoutine } from './values.js';

const NAME = pattern('... response ( ### )');
const REPLACEMENT = pattern('... response ( ### ) is ...');
const UNCHECKED = -1;

/** The letter, where a text and "(A)" start at this word. */
function letterAt(words: Words, at: number): string | undefined {
  const isLettered = isQuoted(words[at]) && words[at + 1]?.text === '(' && words[at + 3]?.text === ')';
  return isLettered && /^[A-Z]$/.test(words[at + 2].raw) ? words[at + 2].raw : undefined;
}

function* stepWords(body: Body): Generator<Words> {
  for (const step of body) {
    yield step.words;
    if (step.type === 'if') yield* stepWords([...step.then, ...step.otherwise]);
    else if (step.type === 'loop') yield* stepWords(step.body);
    else if (step.type === 'switch') yield* stepWords([...step.cases.flatMap((each) => each.body), ...step.otherwise]);
  }
}

function responseId(rule: RuleId | undefined, letter: string, { responses }: Program): number {
  return responses.findIndex((response) => response.rule === rule && response.letter === letter);
}

/** Numbers every response before any rule is checked, since one rule can name another's. */
export function registerResponses(deferred: readonly Deferred[], { program, problems }: Engine): void {
  for (const item of deferred) {
    if (item.type !== 'rule') continue;
    const found = new Map<string, Word>();
    for (const words of stepWords(item.body)) {
      for (let at = 0; at < words.length - 3; at++) {
        const letter = letterAt(words, at);
        if (letter && found.has(letter)) problems.report(textProblems.PM_ResponseDuplicated(letter), words);
        else if (letter) found.set(letter, words[at]);
      }
    }
    for (const [letter, text] of [...found].sort(([a], [b]) => (a < b ? -1 : 1))) {
      program.responses.push({ rule: item.rule, letter, routine: UNCHECKED, wording: unquoted(text) });
      program.responseLocals.push([]);
    }
  }
}

/** A text with a letter after it, in its rule. */
export function letteredText(words: Words, frame: Frame): Expression | undefined {
  const letter = words.length === 4 ? letterAt(words, 0) : undefined;
  if (!letter) return undefined;
  const { program, heading, world } = frame;
  if (heading.rule === undefined || world.rules[heading.rule].name === '')
    refuse(textProblems.PM_ResponseContextWrong());
  const response = responseId(heading.rule, letter, program);
  const { routine, captures } = textRoutine(words[0], frame, frame.named());
  program.responses[response] = { ...program.responses[response], routine };
  program.responseLocals[response] = captures.map((local) => frame.locals[local]);
  return { type: 'response', kind: KINDS.text, response, captures };
}

function findResponse(name: Words, [{ raw: letter }]: Words, program: Program): number | undefined {
  const rule = program.lexicon.find('rule', name)?.id;
  if (rule === undefined) return undefined;
  const id = responseId(rule, letter.toUpperCase(), program);
  if (id >= 0) return id;
  const letters = program.responses.filter((response) => response.rule === rule).map((response) => response.letter);
  refuse(textProblems.PM_NoSuchResponse(rawText(name), letter, letters));
}

/** "the can't go that way rule response (A)". */
export function responseNamed(words: Words, frame: Frame): Expression | undefined {
  const [name, letter] = (words[words.length - 4]?.text === 'response' && NAME(words)) || [];
  const id = name && findResponse(name, letter, frame.program);
  return id === undefined ? undefined : constant(KINDS.response, id);
}

/** Checks new wording for a response, as though it stood where the old does. */
function rewording(id: number, wording: Words, rulebook: RuleId | undefined, engine: Engine): RoutineId {
  const { program, world } = engine;
  const { name } = world.rules[program.responses[id].rule];
  const place = placeOf(wording);
  const frame = engine.frame({
    name,
    role: 'other',
    parameters: [],
    result: KINDS.nothing,
    place,
    rulebook,
    actions: [],
  });
  const captures = program.responseLocals[id].map((local) => frame.declare(local.kind, local.name));
  frame.chooseRow();
  return textRoutine(wording[0], frame, captures).routine;
}

/** What follows "now", where that gives a response new wording. */
export function responseAssignment(words: Words, frame: Frame): Block | undefined {
  const at = words.findIndex(({ text }) => text === 'is');
  const named = at > 0 ? frame.value(words.slice(0, at)) : undefined;
  if (named?.kind.id !== KINDS.response.id) return undefined;
  const wording = words.slice(at + 1);
  const isWritten = named.type === 'constant' && wording.length === 1 && isQuoted(wording[0]);
  const id = isWritten ? Number(named.value) : -1;
  const mentions = (local: Local): boolean => wording[0].text.toLowerCase().includes(local.name);
  const usesRule =
    isWritten && frame.program.responseLocals[id].some((local) => mentions(local) && !frame.find(local.name));
  const value: Expression | undefined = usesRule
    ? {
        type: 'closure',
        kind: KINDS.text,
        routine: rewording(id, wording, frame.heading.rulebook, frame.engine),
        captures: [],
      }
    : frame.value(wording, KINDS.text);
  if (!value) return undefined;
  const target: Expression = {
    type: 'intrinsic',
    kind: KINDS.text,
    name: 'response-text',
    setter: 'set-response-text',
    args: [named],
  };
  return [{ type: 'assign', place: frame.place, target, value }];
}

function replaceResponse(words: Words, homes: Readonly<Record<RuleId, RuleId>>, engine: Engine): void {
  const { program } = engine;
  const [name, letter, wording] = REPLACEMENT(words) ?? [];
  const id = name && findResponse(name, letter, program);
  if (id === undefined) refuse(textProblems.PM_NoSuchResponse(rawText(name ?? words), letter?.[0].raw ?? '', []));
  if (wording.length !== 1 || !isQuoted(wording[0])) refuse(textProblems.PM_ResponseNotText());
  const routine = rewording(id, wording, homes[program.responses[id].rule], engine);
  program.responses[id] = { ...program.responses[id], routine, wording: unquoted(wording[0]) };
}

/** Applies sentences such as 'The block jumping rule response (A) is "…"'. In Inform's own wording a misfit only warns. */
export function replaceResponses(
  deferred: readonly Deferred[],
  homes: Readonly<Record<RuleId, RuleId>>,
  engine: Engine,
): void {
  for (const item of deferred) {
    if (item.type !== 'response') continue;
    const isImported = engine.settings.files[item.words[0].file].role === 'responses';
    const problems = isImported ? new Problems() : engine.problems;
    problems.attempt(item.words, () => replaceResponse(item.words, homes, engine));
    if (isImported) for (const problem of problems.found) engine.problems.warn(problem, item.words);
  }
}

import { KINDS } from '../../../image/kind.js';
import type { Phrase } from '../../language/declared.js';
import { commonKind } from '../../language/kinds/index.js';
import type { Words } from '../../language/words.js';
import { phraseProblems } from '../../problems/check/phrases.js';
import { refuse } from '../../problems/problem.js';
import { allOf } from '../build.js';
import { Unsupported } from '../../problems/problem.js';
import type { Frame } from '../frame.js';
import type { Expression } from '../tree.js';
import { convert } from '../values/convert.js';
import { apply, type Application } from './arguments.js';
import { explain, type Failure } from './explain.js';
import type { Natives } from './natives.js';
import { restrictionOn } from './restrictions.js';
import { phraseName, routineOf } from './routines.js';
import { usagesOf, type PhraseUsage, type Usage } from './usages.js';

/** What a built-in phrase gave, or a call of a defined one. */
export type Invocation<T> =
  | { readonly native: T; readonly call?: undefined }
  | { readonly native?: undefined; readonly call: Expression; readonly application: Application };

/** What to do with the arguments if play shows that no definition takes them. */
export type Fallback = (usage: PhraseUsage, args: readonly Expression[]) => Expression | undefined;

function callOf(application: Application, values: readonly Expression[], frame: Frame): Expression {
  const { usage, result: kind, options } = application;
  const args = options ? [...values, options] : values;
  const { intrinsic } = usage.phrase;
  if (intrinsic?.name === 'unsupported')
    throw new Unsupported(`the phrase '${phraseName(usage.phrase, frame.world)}'`, frame.place);
  if (intrinsic) {
    const { constants = [], ...names } = intrinsic;
    const fixed = constants.map((value): Expression => ({ type: 'constant', kind: KINDS.value, value }));
    return { type: 'intrinsic', kind, ...names, args: [...args, ...fixed] };
  }
  return { type: 'call', kind, routine: routineOf(application, frame), args };
}

function isSure({ args }: Application): boolean {
  return args.every(({ test }) => !test);
}

function dividesAlike(a: Usage<unknown>, b: Usage<unknown>): boolean {
  const isSame = (words: Words, i: number): boolean => words[0] === b.args[i][0] && words.length === b.args[i].length;
  return a.args.length === b.args.length && a.args.every(isSame);
}

/** The value as it was read, before any conversion for one phrase's sake. */
function unconverted(value: Expression): Expression {
  return value.type === 'cast' ? value.value : value;
}

function dispatch(rivals: readonly Application[], fallback: Fallback | undefined, frame: Frame): Expression {
  const { world, program } = frame;
  const [best] = rivals;
  const values = best.args.map(({ value }) => value);
  if (isSure(best)) return callOf(best, values, frame);
  const args = values.map(unconverted).map((value) => ({ local: frame.declare(value.kind), value }));
  const held = args.map(({ local }) => frame.local(local));
  const last = isSure(rivals[rivals.length - 1]) ? undefined : fallback?.(best.usage, held);
  const isAlone = rivals.length === 1 && !last && !best.args.some(({ described }) => described);
  if (isAlone && program.isLibrary(best.usage.phrase.place.file)) {
    const checked = best.args.map(({ value, kind, test }) => (test ? convert(value, kind, world) : value));
    return callOf(best, checked, frame);
  }
  const candidates = rivals.map((rival) => {
    const given = rival.args.map(({ value }, i) => (value.type === 'cast' ? { ...value, value: held[i] } : held[i]));
    const tests = rival.args.flatMap(({ test }, i) => test?.(given[i]) ?? []);
    return { test: tests.length > 0 ? allOf(tests) : undefined, call: callOf(rival, given, frame) };
  });
  const kind = rivals.reduce((all, { result }) => commonKind(all, result, world) ?? all, best.result);
  return { type: 'dispatch', kind, args, candidates: last ? [...candidates, { call: last }] : candidates };
}

/** The applications that play chooses among: those after the best that read the same words, as far as a sure one. */
function rivalsOf<T>(best: Application, later: readonly Usage<T>[], frame: Frame): Application[] {
  const rivals = [best];
  const isOwn = ({ usage }: Application): boolean => !frame.program.isLibrary(usage.phrase.place.file);
  const names = (...pair: Application[]): string[] => pair.map(({ usage }) => phraseName(usage.phrase, frame.world));
  for (const usage of later) {
    if (isSure(rivals[rivals.length - 1])) break;
    const rival =
      'phrase' in usage && (dividesAlike(usage, best.usage) || isOwn(best)) ? apply(usage, frame) : undefined;
    if (!rival || 'fault' in rival) continue;
    if (!dividesAlike(usage, best.usage)) {
      const isDoubtful = isOwn(rival) && rival.args.length !== best.args.length && !isSure(rival);
      if (isDoubtful) refuse(phraseProblems.PM_UnequalValueAmbiguity(...names(best, rival)));
      continue;
    }
    if (best.result.id === KINDS.nothing.id || commonKind(best.result, rival.result, frame.world)) rivals.push(rival);
  }
  return rivals;
}

/** Each phrase that the words can invoke, best first. If they invoke none, it records why. */
export function* invocations<T>(
  form: Phrase['form'],
  words: Words,
  known: Natives<T>,
  frame: Frame,
  fallback?: Fallback,
): Generator<Invocation<T>> {
  const usages = usagesOf(form, words, known, frame);
  const failures: Failure[] = [];
  for (const [i, usage] of usages.entries()) {
    if (!('phrase' in usage)) {
      const native = usage.check(usage.args, frame, words);
      if (native !== undefined) yield { native };
      continue;
    }
    const application = apply(usage, frame);
    const restriction = 'fault' in application ? undefined : restrictionOn(application, frame);
    if ('fault' in application) failures.push({ ...application, usage });
    else if (restriction) failures.push({ usage, fault: () => restriction });
    else yield { application, call: dispatch(rivalsOf(application, usages.slice(i + 1), frame), fallback, frame) };
  }
  if (failures.length > 0) frame.fail(words, () => explain(failures, form === 'do', frame));
}

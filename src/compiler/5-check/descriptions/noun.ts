import { KINDS, type Kind } from '../../../image/kind.js';
import { isObjectKind, matchKind } from '../../language/kinds/index.js';
import { isArticle, keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { descriptionProblems } from '../../problems/check/descriptions.js';
import { refuse } from '../../problems/problem.js';
import { allOf, ALWAYS, equal, isSimple } from '../build.js';
import type { Frame } from '../frame.js';
import type { Condition, Expression } from '../tree.js';
import { isSearchable, aKind, represent } from '../values/convert.js';
import { testAdjective } from './adjectives.js';
import type { Clause, Noun } from './types.js';

export function exactNoun(exact: Expression): Noun {
  return { kind: exact.kind, exact, adjectives: [], clauses: [] };
}

/** Whether it is just a value, with nothing more said of it. */
export function isPlain({ exact, adjectives, clauses, calling }: Noun): boolean {
  return exact !== undefined && adjectives.length === 0 && clauses.length === 0 && !calling;
}

function declareCalling(name: Words, kind: Kind, value: Expression, frame: Frame): Condition {
  const text = rawText(name);
  if (name.length === 1 && isArticle(name[0]) && name[0].raw !== 'A') refuse(descriptionProblems.PM_CalledThe(text));
  if (name.some((word) => word.text === '-')) refuse(descriptionProblems.PM_CalledWithDash(text));
  const meaning = frame.kind(withoutArticle(name));
  if (meaning && frame.world.kinds[meaning.id].form === 'built-in' && keyOf(name).length > 1) {
    refuse(descriptionProblems.PM_CalledOverloaded(text));
  }
  const known = frame.find(name);
  const reusable = known?.type === 'local' && matchKind(kind, known.kind, frame.world) === 'always';
  return { type: 'bind', local: reusable ? known.local : frame.declare(kind, name), value };
}

/** What its calling, adjectives and clauses ask of a value that is known to be of its kind. */
function qualifications(noun: Noun, value: Expression, frame: Frame): Condition[] {
  const kind = noun.nounless ? value.kind : noun.kind;
  return [
    ...(noun.calling ? [declareCalling(noun.calling, kind, value, frame)] : []),
    ...noun.adjectives.map((adjective) => testAdjective(adjective, value, frame)),
    ...noun.clauses.map((clause) => clause(value)),
  ];
}

/** Works a value out once, however often the test uses it. */
export function once(value: Expression, frame: Frame, test: (value: Expression) => Condition): Condition {
  if (isSimple(value)) return test(value);
  const local = frame.declare(value.kind);
  return allOf([{ type: 'bind', local, value }, test(frame.local(local))]);
}

/** Whether a value fits. One that a search has found is already known to be `ofKind`. */
export function testNoun(noun: Noun, given: Expression, frame: Frame, ofKind = false): Condition {
  const { kind, exact } = noun;
  const identity = (value: Expression): Condition[] => {
    if (exact) return [equal(represent(value, exact.kind), represent(exact, value.kind))];
    if (ofKind || noun.nounless || noun.listed || kind.id === KINDS.object.id || !isObjectKind(kind, frame.world))
      return [];
    return [{ type: 'is-kind', value, kind }];
  };
  const uses = noun.adjectives.length + noun.clauses.length + Number(Boolean(noun.calling));
  if (uses === 0) return allOf(identity(given));
  const test = (value: Expression): Condition => allOf([...identity(value), ...qualifications(noun, value, frame)]);
  return uses === 1 && noun.nounless ? test(given) : once(given, frame, test);
}

const COSTLY_RELATIONS: ReadonlySet<string> = new Set(['visibility', 'audibility', 'touchability', 'concealment']);

/** Whether it is a relation that the story keeps, rather than one that it must work out. */
function isLookup(test: Condition, { world }: Frame): boolean {
  if (test.type !== 'related' || test.relation.type !== 'constant') return false;
  const { form } = world.relations[Number(test.relation.value)];
  return form.type !== 'conditional' && !(form.type === 'intrinsic' && COSTLY_RELATIONS.has(form.name));
}

/** Says something of the value that a noun names, or of as many of those that it describes as its quantifier asks. */
export function quantify(noun: Noun, frame: Frame, body: Clause = () => ALWAYS, repeats = true): Condition {
  const { exact, kind, quantifier = { type: 'some' } } = noun;
  if (exact) {
    if (isPlain(noun) && !repeats) return body(exact);
    return once(exact, frame, (value) => allOf([...qualifications(noun, value, frame), body(value)]));
  }
  if (noun.listed) refuse(descriptionProblems.PM_CantLookUpTableInDeferred());
  const local = frame.declare(kind);
  const domain = allOf(qualifications(noun, frame.local(local), frame));
  const test = body(frame.local(local));
  const isEquation = test.type === 'compare' && test.operator === '==';
  if (!isSearchable(kind, frame.world) && !isEquation && noun.clauses.length === 0) {
    refuse(descriptionProblems.PM_UnsearchableKind(aKind(kind, frame.world)));
  }
  // Relating first narrows the search, without which "part of an anchored thing" could not define "anchored".
  const narrows = (quantifier.type === 'some' || quantifier.type === 'none') && isLookup(test, frame);
  return { type: 'quantified', quantifier, local, domain: narrows ? test : domain, body: narrows ? domain : test };
}

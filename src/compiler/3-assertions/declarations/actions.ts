import { KINDS } from '../../../image/kind.js';
import type { Action, ActionSlot } from '../../../image/symbols/declarations.js';
import { isObjectKind, isSubkind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, placeOf, positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { actionNameProblems } from '../../problems/assertions/actions.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';
import { addRulebook } from './rulebooks.js';
import { asSoonAsPossible } from './timing.js';

const DECLARATION = pattern('... is an action ***');
const CLAUSES = ['out of world', 'abbreviable', 'with past participle', 'applying to', 'requiring light'] as const;
const OPENINGS = ['out', 'abbreviable', 'with', 'applying', 'requiring', 'and', ','];
const ACCESSES = ['visible', 'touchable', 'carried'] as const;

type Clause = (typeof CLAUSES)[number];

const isJoint = (words: Words, at: number): boolean => words[at]?.text === 'and' || words[at]?.text === ',';

/** Each clause, with the words that follow its opening. */
function readClauses(words: Words): Map<Clause, Words> {
  const starts = words.flatMap((_, at) => {
    const clause = CLAUSES.find((opening) => keyOf(words.slice(at, at + opening.split(' ').length)) === opening);
    return clause ? [{ at, clause }] : [];
  });
  if (starts[0]?.at !== (isJoint(words, 0) ? 1 : 0)) refuse(actionNameProblems.PM_ActionClauseUnknown());
  const clauses = new Map<Clause, Words>();
  starts.forEach(({ at, clause }, i) => {
    let rest = words.slice(at + clause.split(' ').length, starts[i + 1]?.at);
    while (isJoint(rest, rest.length - 1)) rest = rest.slice(0, -1);
    const takesWords = clause === 'applying to' || clause === 'with past participle';
    if (takesWords !== rest.length > 0) refuse(actionNameProblems.PM_ActionClauseUnknown());
    if (clauses.has(clause)) refuse(actionNameProblems.PM_ActionClauseRepeated(clause));
    clauses.set(clause, rest);
  });
  return clauses;
}

function readSlot(words: Words, { world, lexicon }: AssertionContext): ActionSlot {
  const described = words.length > 1 && words[0].text === 'one' ? words.slice(1) : withoutArticle(words);
  const access = described.length > 1 ? ACCESSES.find((word) => word === described[0].text) : undefined;
  const kind = parseKind(described.slice(access ? 1 : 0), world, lexicon);
  if (!kind) refuse(actionNameProblems.PM_ActionMisapplied(rawText(words)));
  const thing = lexicon.find('kind', 'thing')?.id;
  if (kind.id === thing || kind.id === KINDS.object.id) return { kind: KINDS.object, access: access ?? 'touchable' };
  if (thing !== undefined && isSubkind(kind, thing, world)) refuse(actionNameProblems.PM_ActionAppliedToSubkind());
  if (access && isObjectKind(kind, world)) refuse(actionNameProblems.PM_ActionAppliedAccessToNonThing());
  return { kind, access: 'visible' };
}

function readSlots(words: Words, context: AssertionContext): ActionSlot[] {
  if (keyOf(words) === 'nothing') return [];
  if (words.length > 2 && keyOf(words.slice(0, 2)) === 'nothing or') {
    const [first, ...rest] = readSlots(words.slice(2), context);
    return first ? [{ ...first, optional: true }, ...rest] : [];
  }
  const [and] = positionsOf(words, 'and');
  const halves = and ? [words.slice(0, and), words.slice(and + 1)] : [words];
  const twice = !and && words[0].text === 'two';
  const slots = (twice ? [words.slice(1), words.slice(1)] : halves).map((half) => readSlot(half, context));
  if (slots.filter(({ kind }) => !isObjectKind(kind, context.world)).length > 1) {
    refuse(actionNameProblems.PM_ActionBothValues());
  }
  return slots;
}

export const readAction: Reader = (item, context) => {
  const [subject, tail] = (item.type === 'sentence' && DECLARATION(item.words)) || [];
  if (!subject || (tail.length > 0 && !OPENINGS.includes(tail[0].text))) return undefined;
  if (tail.length === 0) refuse(actionNameProblems.PM_BadActionDeclaration());
  const { world, lexicon } = context;
  const name = keyOf(withoutArticle(subject));
  if (lexicon.find('action', name)) refuse(actionNameProblems.PM_ActionAlreadyExists(name));
  const clauses = readClauses(tail);
  const participle = clauses.get('with past participle');
  if (participle && participle.length > 1) refuse(actionNameProblems.PM_MultiwordPastParticiple());

  const id = world.actions.length;
  const place = placeOf(item.words);
  const [check, carryOut, report] = ['check', 'carry out', 'report'].map((stage) =>
    addRulebook({ name: `${stage} ${name}`, basis: KINDS.action, action: id, place }, context),
  );
  const action: Action = {
    name,
    slots: [],
    outOfWorld: clauses.has('out of world'),
    requiresLight: clauses.has('requiring light'),
    abbreviable: clauses.has('abbreviable'),
    pastParticiple: participle?.[0].text,
    check,
    carryOut,
    report,
    place,
  };
  world.actions.push(action);
  lexicon.add({ key: name, type: 'action', id });
  const applied = clauses.get('applying to');
  return applied ? asSoonAsPossible(() => (world.actions[id] = { ...action, slots: readSlots(applied, context) })) : {};
};

import { KINDS, type Kind } from '../../../image/kind.js';
import { isDefinite, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { actionNameProblems } from '../../problems/assertions/actions.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';
import { addRulebook } from './rulebooks.js';
import { asSoonAsPossible } from './timing.js';

const DECLARATION = pattern('... is an activity ***');
const NOTED = pattern('... ( ... )');
const WITH_SUBJECT = pattern('... of|for| something|anything');
const NOTE = /^(documented at \S+|future action|hidden in rules command)$/;

function withoutNotes(subject: Words, notes: string[]): Words {
  const open = subject.findLastIndex(({ text }) => text === '(');
  if (!NOTED(subject) || open < 1) return subject;
  notes.push(keyOf(subject.slice(open + 1, -1)));
  return withoutNotes(subject.slice(0, open), notes);
}

function readBasis(words: Words, takesValue: boolean, { world, lexicon }: AssertionContext): Kind {
  const kind = parseKind(words, world, lexicon) ?? refuse(actionNameProblems.PM_ActivityKindUnknown(rawText(words)));
  if (!isDefinite(kind)) refuse(actionNameProblems.PM_ActivityIndefinite(rawText(words)));
  if (!takesValue && kind.id !== KINDS.nothing.id) refuse(actionNameProblems.PM_ActivityMisnamed());
  return kind;
}

export const readActivity: Reader = (item, context) => {
  const [subject, tail] = (item.type === 'sentence' && DECLARATION(item.words)) || [];
  if (!subject || (tail.length > 0 && (tail.length < 2 || tail[0].text !== 'on'))) return undefined;
  if (/^(varies|variable)$/.test(tail.at(-1)?.text ?? '')) return undefined;
  const { world, lexicon } = context;
  const notes: string[] = [];
  const written = withoutArticle(withoutNotes(subject, notes));
  if (!notes.every((note) => NOTE.test(note))) refuse(actionNameProblems.PM_ActivityNoteUnknown());
  const [words] = WITH_SUBJECT(written) ?? [written];
  const takesValue = words !== written;
  const name = keyOf(words);
  if (lexicon.find('activity', name) || /^\d+$/.test(name)) refuse(actionNameProblems.PM_BadActivityName(name));

  const id = world.activities.length;
  const common = { basis: takesValue ? KINDS.object : KINDS.nothing, place: placeOf(item.words) };
  const [before, during, after] = (['before', 'for', 'after'] as const).map((stage) => {
    const defaultOutcome = stage === 'for' ? 'success' : 'none';
    return addRulebook({ ...common, name: `${stage} ${name}`, activity: id, defaultOutcome }, context);
  });
  world.activities.push({ ...common, name, before, for: during, after });
  lexicon.add({ key: name, type: 'activity', id });
  if (tail.length === 0) return {};
  return asSoonAsPossible(() => {
    const basis = readBasis(tail.slice(1), takesValue, context);
    world.activities[id] = { ...world.activities[id], basis };
    for (const rulebook of [before, during, after]) world.rules[rulebook] = { ...world.rules[rulebook], basis };
  });
};

import type { RoutineId } from '../../../image/constant.js';
import { construct, KINDS, type Kind } from '../../../image/kind.js';
import type { Body } from '../../2-syntax/tree.js';
import type { Phrase, PhraseId } from '../../language/declared.js';
import {
  isDefinite,
  isObjectKind,
  isSubkind,
  kindName,
  substitute,
  type Bindings,
} from '../../language/kinds/index.js';
import { keyOf } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { phraseProblems } from '../../problems/check/phrases.js';
import { refuse } from '../../problems/problem.js';
import type { Engine, Frame, FrameHeading } from '../frame.js';
import type { Block, Expression, Statement } from '../tree.js';
import { aKind } from '../values/convert.js';
import type { Application } from './arguments.js';
import { tokensOf, type Token } from './phrasebook.js';

const MAIN_PHRASES = ['run the story', 'begin'];
const CHANGEABLE: ReadonlySet<number> = new Set([KINDS.list.id, KINDS.relation.id]);
const DEEPEST_KIND = 200;

function kindOfToken({ token }: Token): Kind {
  return token.type === 'condition' ? KINDS.truthState : token.kind;
}

/** As its heading reads, for messages and traces. */
export function phraseName({ form, parts }: Phrase, world: World): string {
  const texts = parts.map((part) => {
    if (part.type === 'word') return part.texts.map((text) => text || '--').join('/');
    const { token } = part;
    if (token.type === 'condition') return '(a condition)';
    if (token.type === 'kind-name') return '(name of kind)';
    return `(${token.description ? keyOf(token.description) : kindName(token.kind, world)})`;
  });
  return (form === 'say' ? ['say', ...texts] : texts).join(' ');
}

function define(id: PhraseId, body: Body, kinds: Kind[], bindings: Bindings, routine: RoutineId, engine: Engine): void {
  const phrase = engine.world.phrases[id];
  const { form, options, place } = phrase;
  const parameters = tokensOf(phrase).map(({ name, token }, i) => ({
    kind: kinds[i],
    name: name.length > 0 && token.type !== 'kind-name' ? name : undefined,
  }));
  const heading: FrameHeading = {
    name: phrase.name ?? phraseName(phrase, engine.world),
    role: 'phrase',
    parameters: options.length > 0 ? [...parameters, { kind: KINDS.number }] : parameters,
    result: form === 'condition' ? KINDS.truthState : substitute(phrase.result, bindings),
    decides: form === 'value' || form === 'condition' ? form : undefined,
    phrase: id,
    place,
    bindings,
    options,
  };
  // A list or relation is passed as a copy, which storing it makes.
  const copied = engine.program.isLibrary(place.file)
    ? []
    : kinds.flatMap(({ id }, i) => (CHANGEABLE.has(id) ? i : []));
  const build = (frame: Frame): Block => [
    ...copied.map((i): Statement => ({ type: 'assign', place, target: frame.local(i), value: frame.local(i) })),
    ...frame.block(body),
  ];
  engine.define(heading, build, routine);
}

function plainRoutine(id: PhraseId, engine: Engine): RoutineId {
  return engine.program.routineFor(`phrase ${id}`);
}

export function checkPhrase(id: PhraseId, body: Body, engine: Engine): void {
  const phrase = engine.world.phrases[id];
  if (phrase.intrinsic || phrase.genericBody) return;
  const { world, problems, program } = engine;
  const last = body[body.length - 1];
  const mayFallThrough = last?.type !== 'phrase' || last.words[0].text !== 'decide';
  const isEmpty = (kind: Kind): boolean =>
    isObjectKind(kind, world) && !world.instances.some((instance) => isSubkind(instance.kind, kind, world));
  if (mayFallThrough && !program.isLibrary(phrase.place.file) && isEmpty(phrase.result)) {
    problems.report(phraseProblems.PM_EmptyKind(aKind(phrase.result, world)), phrase.place);
  }
  define(id, body, tokensOf(phrase).map(kindOfToken), {}, plainRoutine(id, engine), engine);
}

/** A generic phrase has a routine for each set of kinds that it is used with. */
export function routineOf({ usage: { id, phrase }, args, bindings }: Application, { engine }: Frame): RoutineId {
  const body = phrase.genericBody;
  if (!body) return plainRoutine(id, engine);
  const kinds = args.map(({ kind, value }) => (isDefinite(kind) ? kind : value.kind));
  const names = [...kinds, ...Object.values(bindings)].map((kind) => kindName(kind, engine.world));
  if (!kinds.every(isDefinite) || names.some((name) => name.length > DEEPEST_KIND)) {
    refuse(phraseProblems.PM_UndeterminedKind(phraseName(phrase, engine.world)));
  }
  return engine.program.routineFor(`phrase ${id} ${names.join('; ')}`, (routine) =>
    define(id, body, kinds, bindings, routine, engine),
  );
}

/** A phrase named with "(this is …)". */
export function phraseValue(id: PhraseId, { engine, world }: Frame): Expression {
  const phrase = world.phrases[id];
  const result = phrase.form === 'condition' ? KINDS.truthState : phrase.result;
  const kind = construct(KINDS.phrase, ...tokensOf(phrase).map(kindOfToken), result);
  return { type: 'closure', kind, routine: plainRoutine(id, engine), captures: [] };
}

export function mainRoutine(engine: Engine): RoutineId | undefined {
  const isWorded = ({ form, parts }: Phrase, wording: string): boolean =>
    form === 'do' &&
    parts.length <= 3 &&
    parts.map((part) => part.type === 'word' && part.texts[0]).join(' ') === wording;
  const ids = MAIN_PHRASES.map((wording) => engine.world.phrases.findLastIndex((phrase) => isWorded(phrase, wording)));
  const id = ids.find((found) => found >= 0);
  return id === undefined ? undefined : plainRoutine(id, engine);
}

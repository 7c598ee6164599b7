import type { KindId } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { wordsAfter } from '../../language/dialogue/markup.js';
import { isFlow, materialIn, type Beat, type Material } from '../../language/dialogue/script.js';
import { convertQuotes, scanWords, unquoted } from '../../language/quoted-text.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { mentionProblems as faults } from '../../problems/assertions/dialogue.js';
import { refuse, Unsupported } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';

const KEYWORD_IN_STYLE = /^spoken (and|or|if|unless|before|after|now|to|this|without)\b/;

type Sort = 'beat' | 'line' | 'choice';

/** A beat, line or choice, and the value that stands for it. */
interface Made {
  readonly source: Beat | Material;
  readonly sort: Sort;
  readonly instance: InstanceId;
  readonly beat: Beat;
}

function libraryKind(name: string, at: Words, { lexicon }: AssertionContext): KindId {
  const kind = lexicon.find('kind', name);
  if (!kind) throw new Unsupported('dialogue in Basic Inform', at);
  return kind.id;
}

function create(source: Beat | Material, sort: Sort, fallback: string, context: AssertionContext): InstanceId {
  const [given] = wordsAfter(source.clauses, 'this is').map(withoutArticle);
  const isScene = sort === 'beat' && given?.at(-1)?.text === 'scene';
  if (isScene) context.createInstance(given, libraryKind('scene', given, context));
  const text = given ? rawText(given).replace(isScene ? /scene$/i : /$^/, 'beat') : fallback;
  const name = scanWords(text, source.words[0]);
  if (context.lexicon.find('instance', name)) refuse(faults.PM_DialogueNameTaken(text), source.words);
  return context.createInstance(name, libraryKind(`dialogue ${sort}`, source.words, context));
}

function createAll(beats: readonly Beat[], context: AssertionContext): Made[] {
  const counts = { beat: 0, line: 0, choice: 0 };
  const make = (source: Beat | Material, sort: Sort, beat: Beat, prefix: string = sort): Made => ({
    source,
    sort,
    beat,
    instance: create(source, sort, `${prefix}-${++counts[sort]}`, context),
  });
  return beats.flatMap((beat) => [
    make(beat, 'beat', beat),
    ...materialIn(beat).map((each) =>
      each.sort === 'line' ? make(each, 'line', beat) : make(each, 'choice', beat, isFlow(each) ? 'flow' : 'choice'),
    ),
  ]);
}

/** The properties that follow from how it is written. */
function impliedProperties({ source, beat }: Made): string[] {
  const fully = wordsAfter(beat.clauses, undefined).some((words) => keyOf(words) === 'fully recurring');
  const implied = fully ? ['recurring'] : [];
  if (!('sort' in source)) return implied;
  if (source.sort === 'line') {
    if (keyOf(source.speaker) === 'narration') implied.push('narrated');
    const hasQuotation = convertQuotes(unquoted(source.speech[0])).split('"').length > 2;
    return hasQuotation ? [...implied, 'elaborated'] : implied;
  }
  if (source.sort === 'ending') implied.push('story-ending');
  if (isFlow(source)) return [...implied, 'flowing', 'recurring'];
  return source.sort === 'automatic' || source.sort === 'otherwise' ? [...implied, 'recurring'] : implied;
}

/** Reads an either/or property, a condition or a style as a property of that kind, and its value. */
function quality(name: string, kind: KindId, { world, lexicon }: AssertionContext): [number, number] | undefined {
  const isOwned = (id: number): boolean =>
    world.properties[id].owners.some((owner) => owner.type === 'kind' && owner.id === kind);
  const eitherOr = lexicon.find('property', name === 'without speaking' ? 'non-verbal' : name.replace(/^fully /, ''));
  if (eitherOr) return isOwned(eitherOr.id) ? [eitherOr.id, Number(eitherOr.form !== 'opposite')] : undefined;
  const named =
    world.instances[(lexicon.find('instance', `spoken ${name}`) ?? lexicon.find('instance', name))?.id ?? 0];
  const property = world.properties.findIndex((each, id) => each.kind.id === named.kind && isOwned(id));
  return property < 0 ? undefined : [property, named.value];
}

function giveProperties(made: Made, context: AssertionContext): void {
  const { source, sort, instance } = made;
  const { kind } = context.world.instances[instance];
  const fault = {
    beat: faults.PM_UnrecognisedBeatProperty,
    line: faults.PM_LineInUnknownPerformanceStyle,
    choice: faults.PM_ChoiceMarkupUnknown,
  }[sort];
  const names = [...impliedProperties(made), ...wordsAfter(source.clauses, undefined).map(keyOf)];
  const values = new Map(names.map((name) => quality(name, kind, context) ?? refuse(fault(name))));
  for (const [property, value] of values) context.setProperty({ type: 'instance', id: instance }, property, value);
}

function checkInstances(made: readonly Made[], { world, lexicon, problems }: AssertionContext): void {
  const own = new Set(made.map(({ instance }) => instance));
  const kinds = ['beat', 'line', 'choice'].map((sort) => lexicon.find('kind', `dialogue ${sort}`)?.id);
  const styles = lexicon.find('kind', 'performance style')?.id;
  world.instances.forEach(({ name, kind, place }, id) => {
    const key = name.toLowerCase();
    if (kinds.includes(kind) && !own.has(id)) problems.report(faults.PM_InstancesExplicit(name), place);
    else if (kind === styles && !key.startsWith('spoken '))
      problems.report(faults.PM_NonspokenPerformanceStyle(name), place);
    else if (kind === styles && KEYWORD_IN_STYLE.test(key))
      problems.report(faults.PM_AmbiguousPerformanceStyle(name), place);
  });
}

/** Makes a value for each beat, line and choice, in source order. What their clauses mean waits for the check stage. */
export const readDialogue: Reader = (item, context) => {
  if (item.type !== 'dialogue') return undefined;
  let made: Made[] = [];
  context.deferred.push({ type: 'dialogue', beats: item.beats });
  return {
    create: () => void (made = createAll(item.beats, context)),
    relate() {
      checkInstances(made, context);
      for (const each of made) context.problems.attempt(each.source.words, () => giveProperties(each, context));
    },
  };
};

import { KINDS, sameKind } from '../../../image/kind.js';
import type { Adjective } from '../../language/declared.js';
import { resolveInstance } from '../../language/instances.js';
import { isDefinite } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { isArticle, isQuoted, keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { adjectiveProblems } from '../../problems/assertions/adjectives.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';
import { kindDescribed, kindNamed } from './described-kind.js';
import { declareDegrees, gradingCondition, measureOf, readGrading, type Grading } from './grading.js';
import { succeeds } from './timing.js';

const CONDITIONAL = pattern('... is|are ... if|unless ...');
const PLAIN = pattern('... is|are ...');
const CALLED = pattern('... ( called the|a|an| ... )');
const RATHER = pattern('... rather than ...');

interface Wording {
  readonly domain: Words;
  readonly called?: Words;
  readonly name: Words;
  readonly opposite?: Words;
  readonly condition?: Words;
  readonly unless: boolean;
}

function checkName(name: Words): Words {
  if (name.length === 1 && isArticle(name[0])) refuse(adjectiveProblems.PM_ArticleAsAdjective());
  if (name.some((word) => isQuoted(word) || /^[(){},.!?]$/.test(word.text))) {
    const bracketed = pattern('... ( rather than ... )')(name);
    refuse(bracketed ? adjectiveProblems.PM_BracketedAdjective() : adjectiveProblems.PM_AdjectivePunctuated());
  }
  return withoutArticle(name);
}

function readWording(words: Words, hasBody: boolean): Wording {
  const match = hasBody ? PLAIN(words) : CONDITIONAL(words);
  const [subject, names, condition] = match ?? refuse(adjectiveProblems.PM_DefinitionWithoutCondition());
  const [domain, called] = CALLED(subject) ?? [subject];
  const [name, opposite] = (RATHER(names) ?? [names]).map(checkName);
  const unless = !hasBody && words[words.length - condition.length - 1].text === 'unless';
  return { domain, called, name, opposite, condition, unless };
}

function readDomain({ domain, name }: Wording, context: AssertionContext): Pick<Adjective, 'domain' | 'instance'> {
  const { world, lexicon, headings, settings } = context;
  const kind = kindNamed(domain, context, true);
  if (kind?.id === KINDS.topic.id) refuse(adjectiveProblems.PM_AdjDomainTopic());
  const vague = kind && !kind.args && !isDefinite(kind) && kind.id !== KINDS.value.id;
  if (vague && settings.files[domain[0].file].role !== 'stdlib') refuse(adjectiveProblems.PM_AdjDomainVague());
  if (kind) return { domain: kind };
  if (!lexicon.find('instance', domain) && kindDescribed(domain, context)) {
    const circular = ` ${keyOf(domain)} `.includes(` ${keyOf(name)} `);
    const partial = circular ? undefined : resolveInstance(domain, world, lexicon, headings);
    if (partial === undefined) refuse(adjectiveProblems[circular ? 'PM_AdjectiveCircular' : 'PM_AdjDomainSlippery']());
  }
  const instance = resolveInstance(domain, world, lexicon, headings);
  if (instance !== undefined) return { domain: { id: world.instances[instance].kind }, instance };
  const variable = lexicon.find('variable', domain);
  if (variable?.key === 'player') return { domain: world.variables[variable.id].kind };
  if (variable) refuse(adjectiveProblems.PM_AdjDomainSlippery());
  if (context.constant(domain)) refuse(adjectiveProblems.PM_AdjDomainSurreal());
  const kinds = world.kinds.map((symbol) => symbol.name);
  refuse(adjectiveProblems.PM_AdjDomainUnknown(rawText(domain), didYouMean(keyOf(withoutArticle(domain)), kinds)));
}

function checkBounded({ called, unless, name }: Wording): void {
  if (called) refuse(adjectiveProblems.PM_GradingCalled());
  if (unless) refuse(adjectiveProblems.PM_GradingUnless());
  if (name.length > 1) refuse(adjectiveProblems.PM_MultiwordGrading());
}

function checkUnique(id: number, name: Words, { world, lexicon }: AssertionContext): void {
  const { domain, instance, place } = world.adjectives[id];
  for (const meaning of lexicon.lookup(name)) {
    if (meaning.type !== 'adjective' || meaning.id >= id || meaning.form) continue;
    const other = world.adjectives[meaning.id];
    if (other.place.file === place.file && other.instance === instance && sameKind(other.domain, domain)) {
      refuse(adjectiveProblems.PM_AdjDomainDuplicated(), place, other.place);
    }
  }
}

export const readDefinition: Reader = (item, context) => {
  if (item.type !== 'imperative' || item.words[0].text !== 'definition') return undefined;
  const { world, lexicon } = context;
  const wording = readWording(item.words.slice(1), item.body.length > 0);
  const { name, opposite, called, unless } = wording;
  const grading: Grading | undefined = wording.condition && readGrading(wording.condition);
  const bounded = grading?.direction === 'exactly' ? undefined : grading;
  if (bounded) checkBounded(wording);

  const declared = { name: keyOf(name), opposite: opposite && keyOf(opposite), place: placeOf(item.words) };
  const id = world.adjectives.push({ ...declared, domain: KINDS.nothing }) - 1;
  lexicon.add({ key: declared.name, type: 'adjective', id });
  if (declared.opposite) lexicon.add({ key: declared.opposite, type: 'adjective', id, form: 'opposite' });
  const defineDegrees = bounded && declareDegrees(id, name[0], bounded, context);

  const settle = (): void => {
    const measure = grading && !unless ? measureOf(grading, context) : undefined;
    world.adjectives[id] = { ...declared, ...readDomain(wording, context), measure };
  };
  const relate = (): void => {
    settle();
    checkUnique(id, name, context);
    const condition = bounded ? gradingCondition(bounded) : wording.condition;
    const meaning = condition ? { condition, unless } : { body: item.body };
    context.deferred.push({ type: 'adjective', adjective: id, called, ...meaning });
    defineDegrees?.(world.adjectives[id].domain);
  };
  // "The crate is heavy" may come before the definition, and needs its measure.
  return { create: () => void succeeds(settle), relate };
};

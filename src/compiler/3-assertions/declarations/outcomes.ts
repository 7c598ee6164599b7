import type { Rulebook, RuleId, Verdict } from '../../../image/symbols/declarations.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, rawText, splitList, type Words } from '../../language/words.js';
import { ruleNameProblems } from '../../problems/assertions/rules.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';

const CLARIFIED = pattern('... ( ... )');

const VERDICTS: ReadonlyMap<string, Verdict> = new Map([
  ['success', 'success'],
  ['failure', 'failure'],
  ['no outcome', 'none'],
]);

const hasNamedDefault = ({ outcomes }: Rulebook): boolean => outcomes.some(({ isDefault }) => isDefault);

function withDefault(rulebook: Rulebook, words: Words): Rulebook {
  const verdict = VERDICTS.get(keyOf(words).replace(/^outcome /, ''));
  if (!verdict) refuse(ruleNameProblems.PM_BadDefaultOutcome());
  if (rulebook.defaultDeclared) refuse(ruleNameProblems.PM_DefaultOutcomeTwice());
  return { ...rulebook, defaultOutcome: verdict, defaultDeclared: true };
}

function outcomeNamed(name: Words, { world, lexicon }: AssertionContext): number {
  const key = keyOf(name);
  const known = lexicon.find('outcome', key)?.id;
  if (known !== undefined) return known;
  const id = world.outcomes.push(rawText(name)) - 1;
  lexicon.add({ key, type: 'outcome', id });
  return id;
}

function withOutcome(rulebook: Rulebook, words: Words, context: AssertionContext): Rulebook {
  const [name, note = []] = CLARIFIED(words) ?? [words];
  const [, stated, marker] = /^(.*?)((?:^| - )(?:the )?default)?$/.exec(keyOf(note)) ?? [];
  const verdict = VERDICTS.get(stated || 'success') ?? refuse(ruleNameProblems.PM_BadOutcomeClarification());
  const outcome = outcomeNamed(name, context);
  if (rulebook.outcomes.some((other) => other.outcome === outcome)) {
    refuse(ruleNameProblems.PM_DuplicateOutcome(rawText(name)));
  }
  if (!marker) return { ...rulebook, outcomes: [...rulebook.outcomes, { outcome, verdict }] };
  if (hasNamedDefault(rulebook)) refuse(ruleNameProblems.PM_DefaultNamedOutcomeTwice());
  if (rulebook.defaultDeclared) refuse(ruleNameProblems.PM_DefaultOutcomeAlready());
  const outcomes = [...rulebook.outcomes, { outcome, verdict, isDefault: true }];
  return { ...rulebook, outcomes, defaultOutcome: verdict, defaultDeclared: true };
}

/** Reads what follows "The … rules have", if that is about outcomes. */
export function declareOutcomes(id: RuleId, words: Words, context: AssertionContext): boolean {
  const rule = context.world.rules[id];
  const [{ text }, ...rest] = words;
  let { rulebook } = rule;
  if (!rulebook || rest.length === 0 || !['default', 'outcome', 'outcomes'].includes(text)) return false;
  if (text === 'default') rulebook = withDefault(rulebook, rest);
  else for (const outcome of splitList(rest, 'and', 'or')) rulebook = withOutcome(rulebook, outcome, context);
  context.world.rules[id] = { ...rule, rulebook };
  return true;
}

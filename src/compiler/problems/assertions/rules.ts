import { messages } from '../problem.js';

export const ruleNameProblems = messages({
  PM_PluralisedRule: () => "a rule's name ends in 'rule'. Names that end in 'rules' belong to rulebooks.",
  PM_UnarticledRule: () => "a rule's name starts with 'the', as in 'this is the tidying rule'.",
  PM_NamelessRule: () => "'the rule' is not enough of a name. Put some words between the two.",
  PM_RuleWithComma: () => "a rule's name must be ordinary words, with no commas, brackets or quoted text.",
  PM_NamedTimedEvent: () => "the words after 'At the time when' already name this rule. Remove '(this is …)'.",
  PM_DuplicateRuleName: (name: string) => `there is already a rule called the ${name}. Rename one of them.`,
  PM_RulebookWithAt: () => "a rulebook's name cannot start with 'at', since its rules would read as timed events.",
  PM_RulebookWithTo: () => "a rulebook's name cannot start with 'to', since its rules would read as phrases.",
  PM_RulebookWithDefinition: () =>
    "a rulebook's name cannot start with 'definition', since its rules would read as adjectives.",
  PM_RulebookKindUnknown: (words: string) =>
    `a rulebook is based on a kind and produces a kind, but '${words}' is not one.`,
  PM_RulebookIndefinite: (words: string) => `'${words}' covers many kinds. Name the one that this rulebook works with.`,
  PM_BadDefaultOutcome: () => "a rulebook's default is 'success', 'failure' or 'no outcome'.",
  PM_DefaultOutcomeTwice: () => 'this rulebook has been given a default already. Keep one of the two.',
  PM_DefaultOutcomeAlready: () => 'this rulebook has been given a default already, so no named outcome can be it.',
  PM_DefaultNamedOutcomeTwice: () => "only one of a rulebook's outcomes can be marked as the default.",
  PM_BadOutcomeClarification: () =>
    "the brackets after an outcome hold 'success', 'failure' or 'no outcome', and perhaps '- the default'.",
  PM_DuplicateOutcome: (name: string) => `this rulebook already has the outcome '${name}'.`,
  PM_ScenesOnly: (name: string) =>
    `only a scene begins or ends 'when', and '${name}' is not one. Say first that it is a scene.`,
  PM_EntireGameHardwired: () => 'the Entire Game lasts exactly as long as play does. Make a scene of your own for this.',
  PM_ScenesWithTooManyEnds: () => 'the scene has as many named endings as a scene can hold. Merge some of them.',
});

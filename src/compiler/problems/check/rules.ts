import { messages } from '../problem.js';

export const ruleProblems = messages({
  PM_BadRulePreamble: (hint: string) =>
    `the colon makes this a rule or a phrase, but it starts with neither the name of a rulebook (such as 'Instead ` +
    `of' or 'Every turn') nor 'To', 'At' or 'Definition'.${hint}`,
  PM_BadRulePreambleFinal: () => `no rulebook has this name. To put a rule at the end, write 'Last', not 'Final'.`,
  PM_BadRulePreambleWhen: () =>
    `a rule that starts with 'When' must go on with 'play begins', 'play ends', or a scene beginning or ending. ` +
    `For any other condition, write 'Every turn when …'.`,
  PM_BadRulePreambleWhenStarts: () => `scenes and play are said to 'begin' and 'end': write 'When … begins' or 'ends'.`,
  PM_WhenThePlay: () => `no scene is called 'the play'. Write 'When play begins' or 'When play ends', without 'the'.`,
  PM_RuleWithDefiniteArticle: () =>
    `a rulebook holds many rules, so no rule is 'the' rule of one. Write 'A … rule', or 'The first … rule'.`,
  PM_BadParameter: (words: string, basis: string) =>
    `this rulebook is based on ${basis}, and '${words}' does not describe any. Check the names in it.`,
  PM_BadWhenWhile: (words: string) => `'${words}' is neither a condition nor the name of an activity.`,
  PM_ScenesBadDuring: (words: string) =>
    `'during' must be followed by a scene or a description of one, which '${words}' is not.`,
  PM_MultipleCCR: () =>
    `each action has check, carry out and report rulebooks of its own, so such a rule must name exactly one action. ` +
    `Write a rule for each, or use 'Before', 'Instead' or 'After'.`,
  PM_OOWinIWRulebook: (action: string) =>
    `${action} is an action out of world, which never reaches the before, instead or after rules. Write a check, ` +
    `carry out or report rule.`,
  PM_AtTimeThat: () => `an event is introduced with 'At the time when …', not 'that'.`,
  PM_AtWithoutTime: () =>
    `a rule that starts with 'At' needs a time, as in 'At 4 PM', or an event, as in 'At the time when the bell rings'.`,
  PM_UnusedTimedEvent: (name: string) =>
    `nothing ever sets this event, so it cannot happen. Use a phrase such as '${name} in 3 turns from now'.`,
  PM_OnlyOneVeryFirst: (band: string) => `the rulebook has a ${band} rule already, and can have only one.`,
  PM_VeryRuleTooDistant: (band: string) =>
    `only the source text or extension that makes a rulebook can give it a ${band} rule. Leave out 'very'.`,
  PM_CannotPlaceVeryFirst: () =>
    `a rule is very first or very last only if its own preamble says so. List it 'first' or 'last' instead.`,
  PM_InsteadOfVeryFirst: () => `a very first or very last rule cannot be replaced by another.`,
  PM_RemovedVeryFirst: () => `a very first or very last rule cannot be taken out of its rulebook.`,
  PM_ImproperRulePlacement: () =>
    `a rule can be listed 'in', 'first in' or 'last in' a rulebook, or 'before', 'after' or 'instead of' another ` +
    `rule in one. This is none of those.`,
  PM_BadRulePlacementNegation: () =>
    `'is not listed' can only be followed by 'in' and a rulebook, or by 'in any rulebook'.`,
  PM_UnspecifiedRulebookPlacement: () => `the sentence must also name the rulebook: add 'in the … rules'.`,
  PM_NoSuchRuleExists: (name: string, hint: string) => `'${name}' should be the name of a rule, but is not.${hint}`,
  PM_NoSuchRulebookPlacement: (name: string, hint: string) =>
    `'${name}' should be the name of a rulebook, but is not.${hint}`,
  PM_PlaceWithMissingRule: (rule: string, rulebook: string) =>
    `the ${rule} is not in the ${rulebook}, so it gives no position there.`,
  PM_BeforeOrAfterSelf: () => `a rule cannot come before or after itself.`,
  PM_RuleInIncompatibleRulebooks: (rule: string, rulebook: string) =>
    `the ${rule} was written for a rulebook with a different basis or result from the ${rulebook}.`,
  PM_RulesCantInterchange: (rule: string, other: string) =>
    `the ${rule} cannot stand in for the ${other}, which has a different basis or result.`,
  PM_BadRuleConstraint: (words: string) => `'${words}' should be a condition, but I cannot read it as one.`,
  PM_ScenesBadCondition: (words: string) =>
    `'${words}' is neither a condition nor the beginning or end of a scene, so it cannot be a cue.`,
  PM_ScenesDisallowCalled: () =>
    `a scene's cue cannot use '(called …)', since no rule follows that could use the name.`,
  PM_ScenesNotPlay: () =>
    `a scene can begin 'when play begins', but nothing happens 'when play ends': every scene simply stops.`,
  PM_ScenesOversetEnd: () =>
    `there is a condition for this already, and there can be only one. Join the two with 'or'.`,
  PM_ScenesUnknownEnd: (scene: string, end: string) =>
    `no sentence says when ${scene} ${end}, so that is not one of its endings.`,
});

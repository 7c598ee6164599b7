import { messages } from '../problem.js';

export const relationProblems = messages({
  PM_CantAssertNonKind: () => 'saying what kind something is not leaves open what it is. Name its kind.',
  PM_UndefinedContainment: (name: string) =>
    `'${name}' is a variable, so this does not say what is being placed. Name the thing.`,
  PM_UndefinedContainment2: (name: string) => `'${name}' is a variable, so this does not say where. Name the place.`,
  PM_RelationFailedOnNothing: () => "'nothing' cannot take part in this relation. Leave the sentence out.",
  PM_IntangibleRelated: (text: string) => `'${text}' is not an object, so it cannot be placed or related in this way.`,
  PM_CantRelateNothing: (relation: string) =>
    `the ${relation} relation starts empty, so there is no need to relate anything to nothing. Leave it out.`,
  PM_LateLeftTermWrongKind: (relation: string, name: string, kind: string) =>
    `the ${relation} relation needs the kind '${kind}' on its left, which '${name}' is not.`,
  PM_LateRightTermWrongKind: (relation: string, name: string, kind: string) =>
    `the ${relation} relation needs the kind '${kind}' on its right, which '${name}' is not.`,
  PM_Unassertable: (relation: string) =>
    `the ${relation} relation can be tested, but does not say exactly how the world should be. State the facts ` +
    'behind it.',
  PM_Unassertable2: (relation: string) =>
    `the ${relation} relation holds when its condition does, so it cannot be asserted. Make the condition true.`,
  PM_ComplexDeterminer: () => 'this does not say exactly which things, or how many. Name them, or give a plain number.',
  PM_EveryWrongSide: () => "with a particular thing, 'every' must come before the verb. Turn the sentence round.",
  PM_KOVRelated: (kind: string) =>
    `this places or relates some value of the kind '${kind}' without saying which. Name one.`,
  PM_CantAssertQuantifier: () => 'the clause does not say exactly which things it means. Name them.',
  PM_CantAssertNegatedRelations: () =>
    'the clause says how things are not related, which is so by default. Leave it out.',
  PM_ComplexEvery: () =>
    "'every' takes a plain kind here, since adjectives and clauses may change in play. Make a new kind.",
  PM_AssemblyOnFixedKind: (kind: string) =>
    `the values of the kind '${kind}' cannot be gone through one by one, so 'every' cannot apply.`,
  PM_AssemblyOnBothSides: () => "'every' can stand on only one side of the verb. Use 'now' when play begins.",
  PM_XofYRelated: () => 'a property cannot be placed or related. Name the thing itself.',
  PM_AssemblyRegress: (kind: string) =>
    `each ${kind} would need another ${kind}, without end. Make them different kinds.`,
  PM_AssemblyLoop: (kind: string) =>
    `making a ${kind} makes something that makes another, without end. Remove one of the sentences with 'every'.`,
  PM_RelationAPL: () =>
    "an implication can depend on a kind and adjectives, but not on a relation. Use 'now' when play begins.",
  PM_MultiplyVague: () =>
    'this counts things without saying which they are. Name them, or put the adjective before the kind.',
  PM_KindRelated: (kind: string) =>
    `this could mean one nameless ${kind} or all of them. Write 'There is a ${kind} …', 'One ${kind} …' or 'Every ` +
    `${kind} …'.`,
  PM_KindRelatedToValue: (kind: string) => `a kind cannot be related to a value. Write 'Every ${kind} …'.`,
  PM_NegativeCreation: (adverb: string) =>
    `with '${adverb}', this does not say what there is. Leave it out, or say what is so.`,
  PM_MisplacedInitially: () =>
    "'initially' is for making variables. Every assertion is about the start anyway. Remove it.",
  PM_RelationsEquated: () => "both sides of 'is' are positions, so nothing is being placed. Name a thing on one side.",
  PM_BadRelation: () => "'a kind of' can follow only a plain 'is' or 'are'.",
});

import { messages } from '../problem.js';

const nameless = (owner: string) => (): string =>
  `a variable of ${owner} needs a kind and a name, as in 'has a number called the tally'.`;
const joined = (owner: string) => (): string =>
  `the name of a variable of ${owner} cannot contain 'and'. Give each variable a sentence of its own.`;
const described = (owner: string) => (): string =>
  `a variable of ${owner} is declared with a plain kind, such as 'door'. Leave out the rest of the description.`;
const unknown =
  (owner: string) =>
  (words: string): string =>
    `a variable of ${owner} needs a kind, such as 'number' or 'text', and '${words}' is not one.`;
const vague = (owner: string) => (): string =>
  `this does not say what the variable of ${owner} will hold. Name one kind, such as 'number'.`;

export const ownedVariableProblems = messages({
  PM_ActionVarUncalled: nameless('an action'),
  PM_ActionVarAnd: joined('an action'),
  PM_ActionVarOverspecific: described('an action'),
  PM_ActionVarUnknownKOV: unknown('an action'),
  PM_ActionVarValue: vague('an action'),
  PM_BadMatchingSyntax: () => `the only brackets that can follow a variable's name are '(matched as "word")'.`,
  PM_BadActivityRef: () => "to give an activity a variable, name it in full: 'The … activity has …'.",
  PM_BadRulebookRef: () => "to give a rulebook a variable, name it in full: 'The … rulebook has …'.",
  PM_MatchedAsTooLong: () => "the text after 'matched as' must be a single word.",
  PM_ActivityVariableNameless: nameless('an activity'),
  PM_ActivityVarAnd: joined('an activity'),
  PM_ActivityVarOverspecific: described('an activity'),
  PM_ActivityVarUnknownKOV: unknown('an activity'),
  PM_ActivityVarValue: vague('an activity'),
  PM_RulebookVarUncalled: nameless('a rulebook'),
  PM_RulebookVariableAnd: joined('a rulebook'),
  PM_RulebookVariableTooSpecific: described('a rulebook'),
  PM_RulebookVariableKindless: unknown('a rulebook'),
  PM_RulebookVariableBadKind: (words: string) => `'${words}' is one value, but a variable is declared with a kind.`,
  PM_RulebookVariableVague: vague('a rulebook'),
  PM_NonOutcomeProperty: () =>
    "a rulebook can have 'outcomes …', a 'default …', or a variable 'called …'. This is none of those.",
});

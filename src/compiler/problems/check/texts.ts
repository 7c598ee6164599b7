import { messages } from '../problem.js';

export const textProblems = messages({
  PM_SayUnknown: (words: string, hint: string) =>
    `'${words}' is neither a value nor a phrase that begins 'To say', so I cannot say it.${hint}`,
  PM_SayUnknownCondition: (words: string) =>
    `I cannot say '${words}'. A name ending in 'condition' exists only for something that can be in three or more ` +
    `states; with just two, use '[if …]'.`,
  PM_SayUnicode: (words: string) =>
    `I cannot say '${words}', since I know no such character. Give its exact Unicode name, or its number.`,
  PM_SayComma: () => `'say' is followed by a comma. Put what is to be said straight after it.`,
  PM_SayAList: (words: string) =>
    `'${words}' would put an article before each entry, which works only for objects. Leave out the 'a'.`,
  PM_SayElseMisplaced: (words: string) =>
    `'[${words}]' is incomplete. Write '[otherwise]', or give a condition after its 'if'.`,
  PM_AllSayInvsFailed: (words: string, kind: string) => `'${words}' is ${kind}, which has no printed form.`,
  PM_NestedSubstitution: () => `one substitution is inside another. For a literal bracket write '[bracket]'.`,
  PM_UnopenedSubstitution: () =>
    `this text has a ']' with no '[' before it. For a literal one write '[close bracket]'.`,
  PM_UnclosedSubstitution: () => `this text has a '[' with no ']' after it. For a literal one write '[bracket]'.`,
  PM_EmptySubstitution: () => `this text has square brackets with nothing between them. Fill them in or take them out.`,
  PM_TSWithPunctuation: () =>
    `a substitution cannot hold a full stop, colon or semicolon. Is a ']' missing or misplaced?`,
  PM_SayIfNested: () =>
    `one '[if …]' starts before the last has ended. Put '[end if]' first, or move the inner one into a 'To say' phrase.`,
  PM_SayOtherwiseWithoutIf: () => `this text has '[otherwise]' with no '[if …]' before it.`,
  PM_SayEndIfWithoutSayIf: () => `this text has '[end if]' with no '[if …]' to end.`,
  PM_TwoSayOtherwises: () => `a plain '[otherwise]' covers every case that is left, so no other can follow it.`,
  PM_SayOverComplex: () => `this text nests too many constructions. Move some into a 'To say' phrase.`,
  PM_ComplicatedSayStructure: () =>
    `'[or]' divides the choices after '[one of]', and this text has no '[one of]' before it.`,
  PM_ComplicatedSayStructure2: (ending: string, opening: string) =>
    `'[${ending}]' closes '[${opening}]', and this text has none open at that point.`,
  PM_ComplicatedSayStructure3: (opening: string) =>
    `'[${opening}]' is never closed. End it with ${opening === 'one of' ? `'[at random]', '[cycling]' or the like` : `'[only]'`}.`,
  PM_ComplicatedSayStructure4: () =>
    `'[end if]' comes inside a '[one of]' that began after the '[if …]'. Close that first.`,
  PM_ComplicatedSayStructure5: () =>
    `'[otherwise]' comes inside a '[one of]' that began after the '[if …]'. Close that first.`,
  PM_ResponseContextWrong: () => `a response is known by its rule's name, so a lettered text must be in a named rule.`,
  PM_ResponseDuplicated: (letter: string) =>
    `this rule already has a response (${letter}). Give each a different letter.`,
  PM_ResponseNotText: () => `a response can only be replaced by a text in quotation marks.`,
  PM_NoSuchResponse: (rule: string, letter: string, letters: readonly string[]) =>
    `'${rule}' has no response (${letter}). ${letters.length > 0 ? `It has ${letters.join(', ')}.` : 'It has none at all.'}`,
});

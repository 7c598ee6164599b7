import { messages } from '../problem.js';

export const mentionProblems = messages({
  PM_LineSpeakerUnknown: (name: string) => `'${name}' is to speak, but nothing has that name.`,
  PM_LineSpeakerNonObject: (name: string) => `'${name}' is a value, and only an object can speak.`,
  PM_LineToUnknown: (name: string) => `'${name}' is spoken to, but nothing has that name.`,
  PM_LineToNonObject: (name: string) => `'${name}' is a value, and only an object can be spoken to.`,
  PM_NotASpeaker: (name: string) => `the beat requires '${name}', but no person or thing has that name.`,
  PM_UnrecognisedAboutTopic: (name: string) => `the beat is about '${name}', but nothing has that name. It could be made a concept.`,
  PM_NotAnAboutTopic: (name: string) => `${name} is a value, and a beat can be about only objects and concepts.`,
  PM_NotABeat: (name: string) => `a beat comes before or after another beat, and '${name}' is something else.`,
  PM_UnrecognisedBeat: (name: string) => `a beat comes before or after another beat, and none is called '${name}'.`,
  PM_ChoicePerformsUnknown: (name: string) => `there is no beat called '${name}' to perform.`,
  PM_ChoiceMarkupUnknown: (words: string) => `a choice's brackets hold a name, a condition or a property, and '${words}' is none of those.`,
});

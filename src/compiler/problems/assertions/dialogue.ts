import { messages } from '../problem.js';

export const mentionProblems = messages({
  PM_LineSpeakerUnknown: (name: string) => `'${name}' is to speak, but nothing has that name.`,
  PM_LineSpeakerNonObject: (name: string) => `'${name}' is a value, and only an object can speak.`,
  PM_LineToUnknown: (name: string) => `'${name}' is spoken to, but nothing has that name.`,
  PM_LineToNonObject: (name: string) => `'${name}' is a value, and only an object can be spoken to.`,
  PM_NotASpeaker: (name: string) => `the beat requires '${name}', but no person or thing has that name.`,
  PM_UnrecognisedAboutTopic: (name: string) =>
    `the beat is about '${name}', but nothing has that name. It could be made a concept.`,
  PM_NotAnAboutTopic: (name: string) => `${name} is a value, and a beat can be about only objects and concepts.`,
  PM_NotABeat: (name: string) => `a beat comes before or after another beat, and '${name}' is something else.`,
  PM_UnrecognisedBeat: (name: string) => `a beat comes before or after another beat, and none is called '${name}'.`,
  PM_DialogueNameTaken: (name: string) =>
    `something is called '${name}' already. Each beat, line and choice needs its own name.`,
  PM_UnrecognisedBeatProperty: (words: string) =>
    `'${words}' is neither a clause of a cue nor a property that beats can have.`,
  PM_LineInUnknownPerformanceStyle: (words: string) =>
    `'${words}' is not a property of lines, and there is no performance style called 'spoken ${words}'.`,
  PM_NonspokenPerformanceStyle: (name: string) =>
    `the name of a performance style begins with 'spoken', and '${name}' does not.`,
  PM_AmbiguousPerformanceStyle: (name: string) =>
    `in a line's brackets, the style '${name}' would read as some other clause. Change the word after 'spoken'.`,
  PM_InstancesExplicit: (name: string) =>
    `'${name}' cannot be made like this. Beats, lines and choices come only from dialogue sections.`,
  PM_ChoicePerformsUnknown: (name: string) => `there is no beat called '${name}' to perform.`,
  PM_ChoiceMarkupUnknown: (words: string) =>
    `a choice's brackets hold a name, a condition or a property, and '${words}' is none of those.`,
});

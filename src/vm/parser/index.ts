import type { InstanceId } from '../../image/symbols/world.js';
import type { Intrinsics } from '../machine.js';
import { generateAction, PENDING } from './generate.js';
import { playerConsents, readFinalAnswer } from './keyboard.js';
import { parseCommand } from './parse-command.js';
import { noticePronoun, pronounMeaning } from './pronouns.js';
import { MENTIONS, sayCommandSoFar } from './recount.js';
import { replaceSnippet, setCommand } from './snippets.js';
import { findTopic, topicMatches } from './topics.js';
import { undo } from './undo.js';

export { snippetText } from './snippets.js';

export const parserIntrinsics: Intrinsics = {
  'parse-command': parseCommand,
  'generate-action': generateAction,
  'read-final-answer': readFinalAnswer,
  'player-consents': playerConsents,
  undo,

  'snippet-matches': (machine, [snippet, topic]) => topicMatches(machine, snippet, topic as number),
  'snippet-includes'(machine, [snippet, topic]) {
    const found = findTopic(machine, snippet, topic as number);
    if (found !== undefined) machine.set('matched text', found);
    return found !== undefined;
  },
  'replace-snippet'(machine, [snippet, text = '']) {
    if (typeof snippet === 'number') replaceSnippet(machine, snippet, machine.text(text));
  },
  'set-command': (machine, [text]) => void setCommand(machine, machine.text(text)),

  'set-pronouns': (machine, [object]) => noticePronoun(machine, object as InstanceId),
  'pronoun-meaning': (machine, [word]) => pronounMeaning(machine, machine.text(word)) ?? 0,

  'multiple-objects': (machine) => [...machine.slot(PENDING).objects],
  'set-multiple-objects': (machine, [objects]) => void (machine.slot(PENDING).objects = [...(objects as InstanceId[])]),
  'running-multiple-actions': (machine) => machine.slot(PENDING).running,

  'say-command-so-far': sayCommandSoFar,
  'say-pronoun-typed': (machine) => machine.out.write(machine.slot(MENTIONS).pronoun),
};

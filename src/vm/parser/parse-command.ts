import { KINDS } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import type { StoredAction } from '../value.js';
import { playerOf } from '../world/holding.js';
import type { Progress } from './command-line.js';
import { reportError } from './errors.js';
import { prepareAction } from './generate.js';
import { AGAIN_WORDS, contextFor, interpret, type Interpretation } from './interpret.js';
import { readInput, sayCommandResponse, SLIP } from './keyboard.js';
import { actionBy, carryOutFor } from './supposing.js';
import type { Match } from './outcome.js';
import { noticePronoun } from './pronouns.js';
import { askWhat, askWhich } from './questions.js';
import { sayPieces } from './recount.js';
import { commandOf, setCommand } from './snippets.js';
import { isSeparator, spliced, textBetween } from './typed.js';

/** `previous` is what AGAIN repeats; `waiting` is the rest of a line that held several commands. */
const LINE: Slot<{ previous?: string; waiting?: string }> = { name: 'command line', create: () => ({}) };

function readingActivity(machine: Machine): number {
  return machine.names.activity('reading a command');
}

/** Gives whether the story's rules let the command through. */
function readCommand(machine: Machine): boolean {
  const activity = readingActivity(machine);
  machine.set('person asked', playerOf(machine));
  machine.beginActivity(activity);
  if (!machine.handleActivity(activity)) setCommand(machine, readInput(machine, 'command'));
  return !machine.endActivity(activity);
}

/** Puts the previous command in place of AGAIN, and gives whether there is a command to go on with. */
function resolveAgain(machine: Machine): boolean {
  const line = machine.slot(LINE);
  const typed = commandOf(machine);
  if (!AGAIN_WORDS.has(typed.words[0]?.text)) line.previous = typed.text;
  else if (line.previous === undefined) sayCommandResponse(machine, 'D');
  else setCommand(machine, isSeparator(typed.words[1]) ? spliced(typed, 0, 1, line.previous) : line.previous);
  return line.previous !== undefined;
}

function objectIn(match: Match | undefined): InstanceId {
  return match?.kind?.id === KINDS.object.id && !match.several ? (match.value as InstanceId) : NOTHING;
}

/** Says, in brackets, whatever the parser has guessed and all that follows it. */
function clarify(machine: Machine, { matches }: Progress, verb: string | undefined, action?: StoredAction): void {
  const from = matches.findIndex(({ guessed }) => guessed);
  if (from < 0) return;
  const pieces = matches.slice(from).map(({ piece }) => piece);
  const first = objectIn(matches.find(({ kind }) => kind));
  carryOutFor(machine, action, "clarifying the parser's choice", first, () => {
    machine.out.write('(');
    sayPieces(machine, verb, pieces);
    machine.out.write(')\n');
    machine.out.clearBreaks();
  });
}

/** Later commands on the line go to the same person. */
function holdBack(machine: Machine, start: number, end: number): void {
  const typed = commandOf(machine);
  let next = end + 1;
  while (isSeparator(typed.words[next])) next++;
  if (next >= typed.words.length) return;
  const isAgain = AGAIN_WORDS.has(typed.words[next].text);
  const waiting = isAgain ? textBetween(typed, next) : spliced(typed, start, next, '');
  Object.assign(machine.slot(LINE), { waiting, previous: textBetween(typed, 0, end) });
}

function accept(machine: Machine, progress: Progress, { actor, verb }: Interpretation): void {
  const action = prepareAction(machine, progress, actor);
  clarify(machine, progress, verb, action);
  if (action) machine.set('action name in play', action.action);
  if (verb !== undefined) noticePronoun(machine, objectIn(progress.matches.find(({ kind }) => kind)));
}

/** Works on the current command, asking questions if need be, and gives whether it was understood. */
function understand(machine: Machine): boolean {
  for (let allAt: number | undefined; resolveAgain(machine);) {
    const typed = commandOf(machine);
    const found = interpret(contextFor(machine, typed, playerOf(machine)), 0, allAt);
    const { outcome, actor, verb, start } = found;
    const slip = outcome.type === 'failure' ? outcome.at : undefined;
    Object.assign(machine.slot(SLIP), { text: slip === undefined ? undefined : typed.text, at: slip ?? 0 });
    if (outcome.type === 'failure') {
      reportError(machine, outcome, verb);
      return false;
    }
    if (outcome.type === 'understood') {
      holdBack(machine, start, outcome.end);
      accept(machine, outcome, found);
      return true;
    }
    const {
      question,
      matches,
      line: { meaning },
    } = outcome;
    const action = meaning.type === 'action' ? actionBy(machine, actor, meaning.action) : undefined;
    const answer =
      question.type === 'which'
        ? askWhich(machine, question, action)
        : askWhat(machine, question, { actor, verb, matches });
    allAt = answer.allAt;
    setCommand(machine, answer.text);
    const { after } = machine.data.symbols.activities[readingActivity(machine)];
    if (allAt === undefined) machine.follow(after, undefined, { noBreaks: true });
  }
  return false;
}

/** Reads commands until one is understood. */
export function parseCommand(machine: Machine): void {
  // Until a command is understood, the player counts as waiting.
  machine.set('action name in play', machine.names.action('waiting'));
  for (const variable of ['noun', 'second noun']) machine.set(variable, NOTHING);
  for (;;) {
    const line = machine.slot(LINE);
    const { waiting } = line;
    line.waiting = undefined;
    if (waiting !== undefined) setCommand(machine, waiting);
    else if (!readCommand(machine)) continue;
    if (understand(machine)) return;
  }
}

import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { Failure } from './outcome.js';
import { endMessage, MENTIONS, sayCommandSoFar } from './recount.js';

const LETTERS: Readonly<Record<Failure['error'], string>> = {
  "didn't understand": 'A',
  'only understood as far as': 'B',
  "didn't understand that number": 'D',
  "can't see any such thing": 'E',
  "can't use multiple objects": 'H',
  'not sure what it refers to': 'J',
  "can't see it at the moment": 'K',
  'can only do that to something animate': 'M',
  'not a verb I recognise': 'N',
  'not enough of those available': 'Q',
  'nothing to do': 'B',
  'referred to a determination of scope': 'R',
  'noun did not make sense in that context': 'R',
  "can't again the addressee": 'S',
  "comma can't begin": 'T',
  "can't see whom to talk to": 'U',
  "can't talk to inanimate things": 'V',
  "didn't understand addressee's last name": 'W',
  'I beg your pardon': 'X',
};

/** Why nothing could be taken from a holder. */
function nothingLetter(machine: Machine, holder: InstanceId | undefined): string {
  if (!holder) return 'B';
  if (machine.isA(holder, 'person')) return 'C';
  if (!machine.isA(holder, 'container') && !machine.isA(holder, 'supporter')) return 'D';
  if (machine.isA(holder, 'container') && !machine.has(holder, 'open')) return 'E';
  return machine.tree.child(holder) ? 'B' : 'F';
}

function noteLatest(machine: Machine, error: Failure['error']): void {
  const instance = machine.names.instance(`${error} error`.toLowerCase());
  machine.set('latest parser error', machine.data.symbols.instances[instance].value);
}

function sayError(machine: Machine, { error, object, count, pronoun, pieces }: Failure, verb?: string): void {
  Object.assign(machine.slot(MENTIONS), { verb, pieces: pieces ?? [], pronoun: pronoun ?? '' });
  machine.set('noun', object ?? NOTHING);
  if (count !== undefined) machine.set('number understood', count);
  if (error === 'nothing to do') {
    return machine.sayResponse('parser nothing error internal rule', nothingLetter(machine, object));
  }
  machine.sayResponse('parser error internal rule', pieces && verb === undefined ? 'C' : LETTERS[error]);
  if (!pieces) return;
  sayCommandSoFar(machine);
  machine.out.write('.');
}

/** Runs the activity of printing a parser error. */
export function reportError(machine: Machine, failure: Failure, verb?: string): void {
  // An error in an "[any …]" token is offered to the story's rules twice, the second time under a particular name.
  const isGeneral = failure.error === 'referred to a determination of scope';
  noteLatest(machine, failure.error);
  const handled = machine.carryOut(machine.names.activity('printing a parser error'), undefined, () => {
    if (isGeneral) return;
    sayError(machine, failure, verb);
    endMessage(machine);
  });
  if (isGeneral && !handled) reportError(machine, { ...failure, error: 'noun did not make sense in that context' });
}

import { NOTHING } from '../../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine } from '../../machine.js';
import { PRIOR, regardList, sayName } from '../../values/names.js';
import { capitalised } from '../text/pieces.js';
import { agreement, narrator, regardsNarrator, storyPerson, THIRD_PLURAL, THIRD_SINGULAR } from './agreement.js';
import { adapted } from './verbs.js';

const forms = (list: string): string[] => list.split(' ');

const WE = forms('we us our ours ourselves');
const THEY = forms('they them their theirs themselves');
const HE = forms('he him his his himself');
const SHE = forms('she her her hers herself');
const IT = forms('it it its its itself');
const BY_PERSON = [
  forms('I me my mine myself'),
  forms('you you your yours yourself'),
  IT,
  WE,
  forms('you you your yours yourselves'),
  THEY,
];
const [SUBJECT, OBJECT, POSSESSIVE] = [0, 1, 2];

type Wording = (machine: Machine) => string;

function pronounsOf(machine: Machine, person: number): string[] {
  const { object } = machine.slot(PRIOR);
  if (person !== THIRD_SINGULAR || object === NOTHING || machine.has(object, 'neuter')) return BY_PERSON[person];
  if (machine.has(object, 'female')) return SHE;
  return machine.isA(object, 'person') ? HE : IT;
}

function firstPerson(form: number): Wording {
  return (machine) => {
    regardList(machine, 0, narrator(machine));
    return pronounsOf(machine, storyPerson(machine))[form];
  };
}

function thirdPerson(form: number): Wording {
  return (machine) => pronounsOf(machine, agreement(machine))[form];
}

function demonstrative(form: number): Wording {
  return (machine) => {
    const pronouns = pronounsOf(machine, agreement(machine));
    if (regardsNarrator(machine)) return pronouns[form];
    return pronouns === THEY ? 'those' : pronouns === IT ? 'that' : pronouns[form];
  };
}

function impersonal(word: string): Wording {
  return (machine) => {
    regardList(machine, 0, NOTHING);
    return word;
  };
}

function withBe(subject: Wording): Wording {
  return (machine) => subject(machine) + adapted(machine, { infinitive: 'be', meanings: [] }, '', false, true);
}

function sayPossessive(machine: Machine, capital: boolean): void {
  const { object } = machine.slot(PRIOR);
  if (regardsNarrator(machine)) {
    const word = thirdPerson(POSSESSIVE)(machine);
    return machine.out.write(capital ? capitalised(word) : word);
  }
  const ending = agreement(machine) === THIRD_PLURAL ? "'" : "'s";
  sayName(machine, object, capital ? 'The' : 'the');
  machine.out.write(ending);
}

const WORDINGS: Readonly<Record<string, Wording>> = {
  ...Object.fromEntries(WE.map((name, form) => [name, firstPerson(form)])),
  ...Object.fromEntries(THEY.map((name, form) => [name, thirdPerson(form)])),
  'those-nominative': demonstrative(SUBJECT),
  'those-accusative': demonstrative(OBJECT),
  it: impersonal('it'),
  there: impersonal('there'),
  "it's": withBe(impersonal('it')),
  "there's": withBe(impersonal('there')),
  "they're": withBe((machine) => (agreement(machine) === THIRD_PLURAL ? 'they' : demonstrative(SUBJECT)(machine))),
};

/** Each comes with and without a capital, as its name does. */
export const pronounIntrinsics: Intrinsics = {
  ...Object.fromEntries(
    Object.entries(WORDINGS).flatMap(([name, wording]): [string, Intrinsic][] => [
      [name, (machine) => machine.out.write(wording(machine))],
      [capitalised(name), (machine) => machine.out.write(capitalised(wording(machine)))],
    ]),
  ),
  possessive: (machine) => sayPossessive(machine, false),
  Possessive: (machine) => sayPossessive(machine, true),
};

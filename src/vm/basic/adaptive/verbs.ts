import { conjugate, MODALS, TENSES } from '../../../image/english/conjugation.js';
import { ABLE, abilityOf, principalParts } from '../../../image/english/principal-parts.js';
import { KINDS } from '../../../image/kind.js';
import type { Verb } from '../../../image/symbols/verbs.js';
import type { Intrinsic, IntrinsicRelation, Intrinsics, Machine } from '../../machine.js';
import type { Value } from '../../value.js';
import { agreement } from './agreement.js';

function verbOf(machine: Machine, id: Value): Verb {
  return machine.data.symbols.verbs[id as number];
}

/** In the story's tense, and agreeing with whatever was last named. */
export function adapted(
  machine: Machine,
  verb: Verb | undefined,
  modal: string,
  negated: boolean,
  contracted: boolean,
): string {
  const tense = TENSES[(machine.get('story tense') as number) - 1];
  return conjugate(verb, modal, { tense, person: agreement(machine), negated, contracted });
}

function adapting(negated: boolean): Intrinsic {
  return (machine, args) => {
    const [verb, tense, viewpoint] = args as number[];
    const inflection = { tense: TENSES[tense - 1], person: viewpoint - 1, negated, contracted: false };
    machine.out.write(conjugate(verbOf(machine, verb), '', inflection));
  };
}

function participle(part: 'pastParticiple' | 'presentParticiple'): Intrinsic {
  return (machine, [id]) => {
    const verb = verbOf(machine, id);
    const able = abilityOf(verb.infinitive) !== undefined;
    machine.out.write(
      able ? verb.infinitive.replace('be', principalParts({ infinitive: 'be' })[part]) : principalParts(verb)[part],
    );
  };
}

function meaningOf(machine: Machine, verb: Value): number | undefined {
  return verbOf(machine, verb).meanings.find(({ preposition }) => preposition === '')?.relation;
}

export const meaningRelation: IntrinsicRelation = {
  test: (machine, verb, relation) => meaningOf(machine, verb) === relation,
};

export const verbIntrinsics: Intrinsics = {
  'say-verb': (machine, [verb, modal, negated, contracted]) =>
    machine.out.write(adapted(machine, verbOf(machine, verb), modal as string, negated !== 0, contracted !== 0)),
  adapt: adapting(false),
  'negate-verb': adapting(true),
  'say-infinitive': (machine, [verb]) => machine.out.write(verbOf(machine, verb).infinitive),
  'say-past-participle': participle('pastParticiple'),
  'say-present-participle': participle('presentParticiple'),
  'verb-modal': (machine, [verb]) => [ABLE, ...MODALS].includes(verbOf(machine, verb).infinitive),
  'verb-meaningful': (machine, [verb]) => meaningOf(machine, verb) !== undefined,
  'verb-meaning': (machine, [verb]) => {
    const { relations, kinds } = machine.data.symbols;
    const id = meaningOf(machine, verb);
    const sides = id === undefined ? [KINDS.nothing] : [relations[id].left, relations[id].right];
    const ofObjects = sides.every((side) => kinds[side.id].form === 'object' || side.id === KINDS.value.id);
    return ofObjects ? id : machine.names.relation('never-holding');
  },
};

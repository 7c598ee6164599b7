import { KINDS, type Kind } from '../../../image/kind.js';
import type { NotationPart } from '../../../image/symbols/quantities.js';
import { packParts, unpackParts } from '../../../image/units/parts.js';
import { isReal } from '../../../image/units/scale.js';
import type { Intrinsic, Intrinsics, Machine } from '../../machine.js';
import { LAST_NUMBER, numberInWords } from '../../values/numbers.js';
import { arithmeticIntrinsics, nearestWhole } from './arithmetic.js';
import { unsignedDigits } from './bases.js';
import { realText, type RealStyle } from './reals.js';
import { timeIntrinsics } from './times.js';
import { unitText } from './units.js';

const MOST_DIGITS = 1000;

/** A real number, or a value in one of the source's notations. */
export function quantityText(machine: Machine, value: number, kind: Kind): string {
  return kind.id === KINDS.realNumber.id ? realText(value) : unitText(machine.data.symbols, value, kind);
}

function sayingReal(style: RealStyle): Intrinsic {
  return (machine, [real, places]) => machine.out.write(realText(real as number, style, places as number | undefined));
}

/** A part that stands for an enumeration counts from 1, whatever its range. */
function shiftOf(machine: Machine, { kind, least }: NotationPart): number {
  return kind && machine.data.symbols.kinds[kind.id].form === 'enumeration' ? 1 - least : 0;
}

const packUnit: Intrinsic = (machine, args, site) => {
  const { symbols } = machine.data;
  const notation = symbols.notations[args[args.length - 1] as number];
  const values = notation.parts.map((part, i) => {
    const given = args[i] as number;
    const value = (isReal(symbols, site.args[i]) ? nearestWhole(machine, given) : given) - shiftOf(machine, part);
    if (part.most !== undefined && (value < part.least || value > part.most)) {
      machine.problem(
        'PartOutOfRange',
        `The ${part.name} part must be from ${part.least} to ${part.most}, but is ${value}.`,
      );
    }
    return value;
  });
  return machine.wrap(packParts(notation, values) * notation.scale + notation.offset);
};

const unpackUnit: Intrinsic = (machine, args) => {
  const [value, id, index] = args as number[];
  const notation = machine.data.symbols.notations[id];
  const packed = notation.parts[0].most === undefined ? value : value >>> 0;
  const parts = unpackParts(notation, Math.trunc((packed - notation.offset) / notation.scale));
  return (parts[index] + shiftOf(machine, notation.parts[index])) | 0;
};

export const numberIntrinsics: Intrinsics = {
  ...arithmeticIntrinsics,
  ...timeIntrinsics,
  'say-number-in-words': (machine, [number]) => {
    machine.slot(LAST_NUMBER).value = number as number;
    machine.out.write(numberInWords(number as number, machine.optionActive('american dialect')));
  },
  'say-plural-ending': (machine) => machine.out.write(machine.slot(LAST_NUMBER).value === 1 ? '' : 's'),
  'say-digits': (machine, args) => {
    const [number, width, base] = args as number[];
    if (base < 2 || base > 36) return machine.problem('BadNumberBase', `A base must be from 2 to 36, but is ${base}.`);
    const digits = unsignedDigits(number, base, machine.data.vm === 'glulx' ? 32 : 16);
    machine.out.write(digits.padStart(Math.min(width, MOST_DIGITS), '0'));
  },
  'say-real': sayingReal('neatest'),
  'say-real-decimal': sayingReal('decimal'),
  'say-real-scientific': sayingReal('scientific'),
  'say-unit': (machine, [value, group], site) =>
    machine.out.write(unitText(machine.data.symbols, value as number, site.args[0], group as string)),
  'pack-unit': packUnit,
  'unpack-unit': unpackUnit,
};

import type { Intrinsic, IntrinsicRelation, Intrinsics } from '../machine.js';
import { agreementIntrinsics } from './adaptive/agreement.js';
import { pronounIntrinsics } from './adaptive/pronouns.js';
import { meaningRelation, verbIntrinsics } from './adaptive/verbs.js';
import { chanceIntrinsics } from './chance.js';
import { fileIntrinsics } from './files.js';
import { keyboardIntrinsics } from './keyboard.js';
import { listIntrinsics } from './lists.js';
import { numberIntrinsics } from './numbers/index.js';
import { sayingIntrinsics } from './saying.js';
import { entryIntrinsics } from './tables/entries.js';
import { rowIntrinsics } from './tables/rows.js';
import { matchingIntrinsics } from './text/matching.js';
import { pieceIntrinsics } from './text/pieces.js';

export { quantityText } from './numbers/index.js';
export { sayInBraces } from './saying.js';

/** Moves round the values of a kind. With no value to start from, 1 gives the first and -1 the last. */
function stepping(step: 1 | -1): Intrinsic {
  return (machine, [, from], { result }) => {
    const values = machine.valuesOf(result);
    const at = from === undefined ? (step > 0 ? -1 : 0) : values.indexOf(from as number);
    return values.at((at + step) % values.length) ?? 0;
  };
}

export const basicIntrinsics: Intrinsics = {
  nothing: () => undefined,
  // A box floats over the main window, so it is no part of a transcript.
  'boxed-quotation': () => undefined,
  'same-value': (_, [value]) => value,
  'value-after': stepping(1),
  'value-before': stepping(-1),
  'option-active': (machine, [option]) => machine.data.symbols.useOptions[option as number].active,
  'option-value': (machine, [option]) => machine.data.symbols.useOptions[option as number].value ?? 0,
  ...numberIntrinsics,
  ...chanceIntrinsics,
  ...sayingIntrinsics,
  ...pieceIntrinsics,
  ...matchingIntrinsics,
  ...listIntrinsics,
  ...entryIntrinsics,
  ...rowIntrinsics,
  ...fileIntrinsics,
  ...keyboardIntrinsics,
  ...agreementIntrinsics,
  ...pronounIntrinsics,
  ...verbIntrinsics,
};

export const basicRelations: Readonly<Record<string, IntrinsicRelation>> = {
  meaning: meaningRelation,
  'never-holding': { test: () => false },
  provision: { test: (machine, owner, property) => machine.provides(owner as number, property as number) },
};

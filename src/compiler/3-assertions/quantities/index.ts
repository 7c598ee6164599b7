import { pattern } from '../../language/pattern.js';
import { rawText } from '../../language/words.js';
import { notationProblems } from '../../problems/assertions/notations.js';
import { refuse } from '../../problems/problem.js';
import type { Reader } from '../context.js';
import { declareDifference, declareProduct } from './dimensions.js';
import { readEquation } from './equations.js';
import { declareNotations } from './notations.js';

const SPECIFIES = pattern('... specifies|specify ...');
const PRODUCT = pattern('... times ...');
const DIFFERENCE = pattern('... minus ...');
const UNICODE_NAME = pattern('... translates into unicode as ...');

const readSpecification: Reader = (item, context) => {
  const match = item.type === 'sentence' && SPECIFIES(item.words);
  if (!match) return undefined;
  const [subject, meaning] = match;
  const [product, difference] = /^\S*\d/.test(rawText(subject)) ? [] : [PRODUCT(subject), DIFFERENCE(subject)];
  if (product) return { relate: () => declareProduct([...product, meaning], context) };
  if (difference) return { relate: () => declareDifference([...difference, meaning], context) };
  return { create: () => declareNotations(subject, meaning, context) };
};

const readUnicodeName: Reader = (item) =>
  item.type === 'sentence' && UNICODE_NAME(item.words) ? refuse(notationProblems.PM_UnicodeDeprecated()) : undefined;

export const quantityReaders: readonly Reader[] = [readEquation, readSpecification, readUnicodeName];

import type { Judgement } from '../result.js';
import type { RecipeOutput } from '../toolchain.js';
import { excerpt } from './differences.js';

export function judgeRecipe({ verdict, message, mismatch }: RecipeOutput): Judgement {
  if (verdict === 'passed') return { verdict, comparison: 'checks' };
  if (verdict === 'new') return { verdict, message };
  if (!mismatch) return { verdict, reason: 'checks', message };
  const differences = [{ turn: 0, ...excerpt(mismatch.ideal.split('\n'), mismatch.actual.split('\n')) }];
  return { verdict, reason: 'differs', message, comparison: 'text', differences };
}

import type { Case } from '../cases/case.js';
import type { CaseResult } from '../result.js';
import type { Outcome } from './stages.js';

export type RunEvent =
  | { readonly type: 'run-started'; readonly total: number }
  | { readonly type: 'case-started'; readonly name: string }
  /** Cases finish in any order; `index` is the place in the report. The outcome is not kept after this event. */
  | {
      readonly type: 'case-finished';
      readonly index: number;
      readonly case: Case;
      readonly result: CaseResult;
      readonly outcome?: Outcome;
    }
  | { readonly type: 'warning'; readonly message: string };

export type RunListener = (event: RunEvent) => void;

import { failsGate, type Verdict } from '../../result.js';
import { type Markup, markup } from '../markup.js';

export function badge(verdict: Verdict): Markup {
  const undecided = !failsGate({ verdict }) || ['new', 'unsupported', 'not-run'].includes(verdict);
  return markup`<span class="badge ${verdict === 'passed' ? 'good' : undecided ? 'wary' : 'bad'}">${verdict}</span>`;
}

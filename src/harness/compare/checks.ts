import type { Case, Check } from '../cases/case.js';
import { shownPath } from '../files/paths.js';
import { plural } from '../report/text.js';
import type { FailedCheck, Judgement } from '../result.js';
import { describeTurn } from './turns.js';

const MAX_FAILURES = 25;
const MAX_REPLY = 2000;

function occurrences(text: string, line: string): number {
  let count = 0;
  for (let at = line.indexOf(text); at >= 0 && at < line.length; at = line.indexOf(text, at + 1)) count++;
  return count;
}

/** What is wrong with a reply, as the end of a sentence about it. A match never spans lines. */
function faultOf({ test, negated }: Check, reply: string): string | undefined {
  if ('impossible' in test) return undefined;
  const lines = reply.split('\n');
  const should = negated ? 'should not' : 'should';
  if ('pattern' in test) {
    return lines.some((line) => test.pattern.test(line)) === negated ? `${should} match ${test.pattern}` : undefined;
  }
  const found = lines.reduce((sum, line) => sum + occurrences(test.text, line), 0);
  if (found >= test.count !== negated) return undefined;
  return `${should} contain "${test.text}"${test.count === 1 ? '' : ` ${test.count} times, and has it ${plural(found, 'time')}`}`;
}

/** Holds each reply to its checks. One that cannot be made is an error, even if all the others pass. */
export function judgeChecks(item: Case, checks: readonly (readonly Check[])[], replies: readonly string[]): Judgement {
  const placeOf = ({ line, written }: Check): FailedCheck['place'] => ({
    file: shownPath(item.file),
    line,
    text: written,
  });
  const failures: FailedCheck[] = [];
  turns: for (const [turn, own] of checks.entries()) {
    const where = describeTurn({ turn, command: item.job.script[turn - 1] });
    const reply = replies.at(turn);
    for (const check of own) {
      if (reply === undefined) {
        failures.push({ place: placeOf(check), message: `The story ended before ${where}.` });
        break turns;
      }
      const fault = faultOf(check, reply);
      if (!fault) continue;
      const message = `${turn === 0 ? 'The opening text' : `The reply in ${where},`} ${fault}.`;
      failures.push({ place: placeOf(check), message, reply: reply.slice(0, MAX_REPLY).replace(/\s*>?\s*$/, '') });
      if (check.vital) break turns;
    }
  }
  const unmade = [...new Set(checks.flat())].flatMap((check) =>
    'impossible' in check.test
      ? [{ place: placeOf(check), message: `This check cannot be made: ${check.test.impossible}.` }]
      : [],
  );
  const evidence = [...failures, ...unmade].slice(0, MAX_FAILURES);
  if (failures.length > 0) {
    return {
      verdict: 'failed',
      reason: 'checks',
      message: `${plural(failures.length, 'check')} failed.`,
      checks: evidence,
    };
  }
  if (unmade.length === 0) return { verdict: 'passed', comparison: 'checks' };
  return { verdict: 'invalid', message: `${plural(unmade.length, 'check')} cannot be made.`, checks: evidence };
}

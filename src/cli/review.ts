import readline from 'node:readline';
import type { BlessOptions, Proposal } from '../harness/bless.js';
import { groupProposals } from '../harness/loop/review.js';
import { oneLine } from '../harness/report/escape.js';
import { type Colours, renderEvidence } from '../harness/report/failure.js';
import { coloursFor, type Screen } from '../harness/report/terminal.js';
import { indent, quoted } from '../harness/report/text.js';

const NAMES_SHOWN = 10;

function describe(group: readonly Proposal[], colours: Colours): string {
  const [{ result, text }, ...others] = group;
  const names = others.slice(0, NAMES_SHOWN).map((other) => oneLine(other.result.name));
  const evidence =
    result.verdict === 'new'
      ? `It has no ideal yet. Its output is:\n\n${quoted(text)}`
      : renderEvidence(result, colours, Infinity);
  const rest = others.length > NAMES_SHOWN ? ', …' : '';
  const alike = others.length > 0 ? `\nThe same change is in ${others.length} more: ${names.join(', ')}${rest}\n` : '';
  return `${colours.bold(oneLine(result.name))}\n${indent(evidence, '  ')}\n${alike}`;
}

/** Asks about each group of changes. What is unanswered when input ends, or at Ctrl-C, is skipped. */
export function reviewAtKeyboard(
  screen: Screen,
  signal: AbortSignal,
  clearProgress: () => void,
): NonNullable<BlessOptions['review']> {
  return async (proposals, decide) => {
    clearProgress();
    const input = readline.createInterface({ input: process.stdin, signal });
    const lines = input[Symbol.asyncIterator]();
    const ask = async (choices: readonly string[]): Promise<string> => {
      for (;;) {
        screen.write(`${choices.map((choice) => `[${choice[0]}]${choice.slice(1)}`).join(', ')}? `);
        const line = await lines.next();
        if (line.done || !process.stdin.isTTY) screen.write('\n');
        const answer = line.done ? 'quit' : line.value.trim().toLowerCase();
        const choice = choices.find((word) => answer !== '' && word.startsWith(answer));
        if (choice) return choice.split(' ')[0];
      }
    };
    try {
      const groups = groupProposals(proposals);
      for (let i = 0; i < groups.length; i++) {
        const group = groups[i];
        screen.write(`\n(${i + 1}/${groups.length}) ${describe(group, coloursFor(screen))}\n`);
        const choices =
          group.length > 1 ? ['accept all', 'reject all', 'skip all', 'one by one'] : ['accept', 'reject', 'skip'];
        const answer = await ask([...choices, 'quit']);
        if (answer === 'quit') break;
        if (answer === 'one') groups.splice(i--, 1, ...group.map((proposal) => [proposal]));
        else if (answer !== 'skip') for (const proposal of group) decide(proposal, answer === 'accept');
      }
    } finally {
      input.close();
    }
  };
}

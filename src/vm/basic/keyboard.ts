import type { Intrinsics } from '../machine.js';

const RETURN_KEY = 10;

export const keyboardIntrinsics: Intrinsics = {
  'next-line': (machine) => machine.readLine(),
  'any-key': (machine) => void machine.readLine('any-key'),
  'next-key': (machine) => machine.readLine().codePointAt(0) ?? RETURN_KEY,
  'next-number': (machine, [most]) => {
    let chosen = (most as number) < 1 ? 1 : 0;
    while (chosen === 0) {
      machine.out.write('>');
      const typed = Number(/^\s*\d+\s*$/.exec(machine.readLine())?.[0] ?? 0);
      if (typed <= (most as number)) chosen = typed;
      if (chosen === 0) machine.out.write(`(Type a number from 1 to ${most as number}.)\n\n`);
    }
    return chosen;
  },
};

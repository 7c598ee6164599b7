import { KINDS } from '../../../image/kind.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, nesting, type Words } from '../../language/words.js';
import type { Checker, Scope } from '../checker.js';
import { DeedReader } from './deeds.js';
import { descriptionReader, valueReader, type OperandReader } from './operands.js';
import type { ActionPattern } from './pattern.js';

const REQUEST = pattern('asking ... to try ...');

/** A quick test that rules out most words that are not actions. */
export function mayBeAction(words: Words, { world }: Checker): boolean {
  if (world.actions.length === 0) return false;
  return words.some(
    ({ text }) =>
      text.endsWith('ing') ||
      world.namedActions.some((name) => name.toLowerCase().includes(text)) ||
      world.actions.some(({ name }) => name.startsWith(text)),
  );
}

function withoutTrying(words: Words): Words {
  return words[0]?.text === 'trying' ? words.slice(1) : words;
}

export class PatternReader {
  readonly deeds: DeedReader;

  private constructor(
    checker: Checker,
    private readonly operand: OperandReader,
    allowsClauses: boolean,
  ) {
    this.deeds = new DeedReader(checker, operand, allowsClauses);
  }

  static forPatterns(checker: Checker, scope: Scope): PatternReader {
    return new PatternReader(checker, descriptionReader(checker, scope), true);
  }

  static forValues(checker: Checker, scope: Scope): PatternReader {
    return new PatternReader(checker, valueReader(checker, scope), false);
  }

  read(words: Words): ActionPattern | undefined {
    const [asked, task] = REQUEST(words) ?? [];
    const request = asked && this.readFor(asked, task);
    if (request) return { ...request, request: true };
    const own = this.deeds.read(words) ?? (words[0]?.text === 'trying' ? this.deeds.read(words.slice(1)) : undefined);
    if (own) return { ...own, actor: 'player', request: false };
    for (let at = 1, depth = 0; at < words.length; at++) {
      depth += nesting(words[at - 1]);
      const found = depth === 0 ? this.readFor(words.slice(0, at), words.slice(at)) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Reads an action whose actor is named apart from it. */
  readFor(actorWords: Words, words: Words): ActionPattern | undefined {
    const deed = this.deeds.read(withoutTrying(words));
    if (!deed) return undefined;
    const actor = keyOf(actorWords) === 'an actor' ? 'anyone' : this.operand(actorWords, KINDS.object);
    return actor && { ...deed, actor, request: false };
  }
}

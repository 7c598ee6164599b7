import { isTopicKind, KINDS, type Kind } from '../../../image/kind.js';
import type { ActionId } from '../../../image/symbols/declarations.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, positionsOf, type Words } from '../../language/words.js';
import type { Checker } from '../checker.js';
import { isGoing, NO_CLAUSES, peelClauses } from './clauses.js';
import { actionNamesAt, actionsNamed, meantAlone, startsWith, type NameMatch } from './names.js';
import type { OperandReader } from './operands.js';
import type { Clauses, Deed, Operand } from './pattern.js';

const DOING = pattern('doing something|anything ***');
const OTHER_THAN = pattern('other than ...');
const EXCEPT = pattern('except ...');

type Choice = Pick<Deed, 'actions' | 'named' | 'listed'>;
const ANY_ACTION: Choice = { actions: [], named: [], listed: 0 };

function joined(first: Choice, second: Choice): Choice {
  return {
    actions: [...first.actions, ...second.actions],
    named: [...first.named, ...second.named],
    listed: first.listed + second.listed,
  };
}

/** Reads what is done: the names of actions, their nouns and the clauses after them. */
export class DeedReader {
  constructor(
    private readonly checker: Checker,
    private readonly operand: OperandReader,
    /** Off for an action to be tried, in which "in the Hall" can only describe a noun. */
    private readonly allowsClauses: boolean,
  ) {}

  read(words: Words): Deed | undefined {
    const [rest] = DOING(words) ?? [];
    return (rest && this.doingSomething(rest)) ?? this.list(words);
  }

  /** Takes off the actions that are only named, before the last one in a list. */
  leadingNames(words: Words): { choice: Choice; rest: Words } {
    let choice = ANY_ACTION;
    let start = 0;
    for (const cut of positionsOf(words, ',', 'or')) {
      const item = cut === start ? ANY_ACTION : this.bareName(words.slice(start, cut));
      if (!item) break;
      choice = joined(choice, item);
      start = cut + 1;
    }
    return { choice, rest: words.slice(start) };
  }

  private bareName(words: Words): Choice | undefined {
    const named = this.checker.lexicon.find('named-action', words);
    if (named) return { actions: [], named: [named.id], listed: 1 };
    const actions = actionsNamed(words, this.checker.world);
    return actions.length > 0 ? { actions, named: [], listed: 1 } : undefined;
  }

  private bareList(words: Words): Choice | undefined {
    const { choice, rest } = this.leadingNames(words);
    const last = this.bareName(rest);
    return last && joined(choice, last);
  }

  private doingSomething(words: Words): Deed | undefined {
    const [excluded] = OTHER_THAN(words) ?? EXCEPT(words) ?? [];
    if (!excluded) return this.commonNoun(ANY_ACTION, words);
    for (const at of positionsOf(excluded, 'to', 'with')) {
      const choice = this.bareList(excluded.slice(0, at));
      const deed = choice && this.commonNoun(choice, excluded.slice(at));
      if (deed) return { ...deed, excluding: 'actions' };
    }
    const deed = this.list(excluded);
    return deed && { ...deed, excluding: 'actions-and-nouns' };
  }

  /** What may follow "doing something": clauses, or "to" or "with" and a noun. */
  private commonNoun(choice: Choice, words: Words): Deed | undefined {
    const hasNoun = words[0]?.text === 'to' || words[0]?.text === 'with';
    for (const { rest, clauses } of this.withoutClauses(hasNoun ? words.slice(1) : words, [])) {
      if (rest.length > 0 !== hasNoun) continue;
      const noun = hasNoun ? this.operand(rest, KINDS.object) : undefined;
      if (noun || !hasNoun) return { ...choice, ...clauses, nouns: [noun] };
    }
    return undefined;
  }

  private list(words: Words): Deed | undefined {
    const { choice, rest } = this.leadingNames(words);
    if (rest.length === 0) return undefined;
    const matches = actionNamesAt(rest, this.checker.world);
    const named = this.namedAction(choice, rest);
    if (named) return named;
    for (const length of new Set(matches.map((match) => match.length))) {
      const alike = matches.filter((match) => match.length === length);
      const after = rest.slice(length);
      const deed = this.linked(choice, alike, after) ?? this.unlinked(choice, meantAlone(alike), after);
      if (deed) return deed;
    }
    return undefined;
  }

  private namedAction(earlier: Choice, words: Words): Deed | undefined {
    if (this.checker.world.namedActions.length === 0) return undefined;
    for (let length = words.length; length > 0; length--) {
      const name = this.checker.lexicon.find('named-action', words.slice(0, length));
      if (!name) continue;
      const choice = joined(earlier, { actions: [], named: [name.id], listed: 1 });
      const deed = this.commonNoun(choice, words.slice(length));
      if (deed) return deed;
    }
    return undefined;
  }

  /** "putting X on Y", where either noun may be left out. */
  private linked(earlier: Choice, matches: readonly NameMatch[], words: Words): Deed | undefined {
    for (const { action, link } of [...matches].sort((a, b) => b.link.length - a.link.length)) {
      if (link.length === 0) continue;
      for (const at of positionsOf(words, link[0])) {
        if (!startsWith(words, link, at)) continue;
        const first = keyOf(words.slice(0, at)) === 'it' ? [] : words.slice(0, at);
        for (const { rest, clauses } of this.withoutClauses(words.slice(at + link.length), [action])) {
          const deed = this.withNouns(earlier, [action], [first, rest], clauses);
          if (deed) return deed;
        }
      }
    }
    return undefined;
  }

  private unlinked(earlier: Choice, actions: readonly ActionId[], words: Words): Deed | undefined {
    for (const { rest, clauses } of this.withoutClauses(words, actions)) {
      const key = keyOf(rest);
      if ((key === 'nowhere' || key === 'somewhere') && isGoing(actions, this.checker)) {
        return { ...joined(earlier, { actions, named: [], listed: 1 }), ...clauses, nouns: [], destination: key };
      }
      const takesTwo = actions.some((action) => this.checker.world.actions[action].slots.length > 1);
      for (let cut = rest.length; cut >= (takesTwo ? Math.min(1, rest.length) : rest.length); cut--) {
        const deed = this.withNouns(earlier, actions, [rest.slice(0, cut), rest.slice(cut)], clauses);
        if (deed) return deed;
      }
    }
    return undefined;
  }

  private withoutClauses(words: Words, actions: readonly ActionId[]): Iterable<{ rest: Words; clauses: Clauses }> {
    const isOneName = words.length > 0 && this.checker.lexicon.find('instance', words) !== undefined;
    if (!this.allowsClauses || isOneName) return [{ rest: words, clauses: NO_CLAUSES }];
    return peelClauses(words, actions, this.operand, this.checker);
  }

  private withNouns(
    earlier: Choice,
    last: readonly ActionId[],
    phrases: readonly [Words, Words],
    clauses: Clauses,
  ): Deed | undefined {
    let [others, actions] = [earlier.actions, last];
    const nouns: [Operand?, Operand?] = [];
    for (const [slot, words] of phrases.entries()) {
      if (words.length === 0) continue;
      for (const action of actions) {
        const kind = this.slotKind(action, slot);
        nouns[slot] ??= kind && this.operand(words, kind);
      }
      const noun = nouns[slot];
      if (!noun) return undefined;
      const accepts = (action: ActionId): boolean => this.sameSort(this.slotKind(action, slot), noun.slot);
      [others, actions] = [others.filter(accepts), actions.filter(accepts)];
    }
    // Every action in a list must be able to take the nouns that end it.
    if (others.length + earlier.named.length < earlier.listed) return undefined;
    return { ...joined({ ...earlier, actions: others }, { actions, named: [], listed: 1 }), ...clauses, nouns };
  }

  private slotKind(action: ActionId, slot: number): Kind | undefined {
    return this.checker.world.actions[action].slots[slot]?.kind;
  }

  private sameSort(kind: Kind | undefined, other: Kind): boolean {
    if (!kind) return false;
    const { world } = this.checker;
    if (isObjectKind(kind, world)) return isObjectKind(other, world);
    return isTopicKind(kind) ? isTopicKind(other) : kind.id === other.id;
  }
}

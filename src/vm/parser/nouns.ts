import { takesSeveral, type NounToken } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { candidatesFor, type Candidates } from './candidates.js';
import { canBeAddressed, Chooser } from './choosing.js';
import type { Context, Setting } from './context.js';
import { noDescriptors, readDescriptors, type Descriptors } from './descriptors.js';
import { failure, rankOf, type Failure, type Match, type Outcome } from './outcome.js';
import { pronounMeaning } from './pronouns.js';
import { isSeparator } from './typed.js';

const AND_WORDS: ReadonlySet<string> = new Set(['and', ',']);
const BUT_WORDS: ReadonlySet<string> = new Set(['but', 'except']);

function one(object: InstanceId, end: number, guessed: boolean): Match {
  return { type: 'match', end, value: object, kind: KINDS.object, piece: { type: 'object', object }, guessed };
}

function many(several: readonly InstanceId[], end: number): Match {
  return { type: 'match', end, several, kind: KINDS.object, piece: { type: 'several' } };
}

/** Reads the words that stand for one noun token. */
class NounReader {
  private readonly chooser: Chooser;

  constructor(
    private readonly token: NounToken,
    private readonly context: Context,
    private readonly setting: Setting,
  ) {
    this.chooser = new Chooser(token.role, context, setting);
  }

  /** "the lamp", "the lamp and the coins" or "all but the lamp". */
  list(start: number): Outcome {
    const { words } = this.context.typed;
    let found = this.phrase(start);
    if (found.type === 'match' && this.token.role === 'person' && !canBeAddressed(this.context.machine, found.value as InstanceId)) {
      return failure('can only do that to something animate');
    }
    let adding = true;
    while (found.type === 'match') {
      const link = words[found.end]?.text;
      if (!AND_WORDS.has(link) && !BUT_WORDS.has(link)) break;
      if (!takesSeveral(this.token)) return this.context.met.several ? found : failure("can't use multiple objects");
      if (BUT_WORDS.has(link)) adding = !adding;
      const next = this.phrase(found.end + (link === ',' && words[found.end + 1]?.text === 'and' ? 2 : 1));
      if (next.type !== 'match') return next;
      const [earlier, later] = [found, next].map(({ several, value }) => several ?? [value as InstanceId]);
      const objects = adding ? [...new Set([...earlier, ...later])] : earlier.filter((item) => !later.includes(item));
      found = many(objects, next.end);
    }
    return found;
  }

  /** Words such as "a" and "two" are read as descriptors if that makes sense, and otherwise as part of a name. */
  private phrase(start: number): Outcome {
    const { machine, typed } = this.context;
    const word = typed.words[start]?.text;
    const descriptors = readDescriptors(start, this.context, true);
    if (descriptors.end === start && pronounMeaning(machine, word) === NOTHING) {
      return failure('not sure what it refers to', { pronoun: word });
    }
    const found = this.described(descriptors, start);
    if (found.type !== 'failure' || !Number.isFinite(descriptors.wanted)) return found;
    const uncounted = this.described(readDescriptors(start, this.context, false), start);
    return uncounted.type === 'failure' && rankOf(uncounted) < rankOf(found) ? found : uncounted;
  }

  private described(descriptors: Descriptors, start: number): Outcome {
    const found = this.choose(descriptors);
    const namesNothing = found.type === 'match' && !found.several && found.end === descriptors.end;
    if (descriptors.doubtful && (found.type === 'failure' || namesNothing)) {
      const literal = this.choose(noDescriptors(start));
      // Inform still announces its choice if the reading that it abandoned involved one.
      if (literal.type === 'match' && found.type === 'match') return { ...literal, guessed: literal.guessed || found.guessed };
      if (literal.type !== 'failure' || found.type !== 'failure') return literal;
      return rankOf(literal) > rankOf(found) ? literal : found;
    }
    return found;
  }

  private choose(descriptors: Descriptors): Outcome {
    const { token, context, setting, chooser } = this;
    const candidates = candidatesFor(token, descriptors, context, setting);
    const { objects, end } = candidates;
    const wanted = descriptors.wanted ?? (candidates.plural ? Infinity : undefined);
    const isMissing = descriptors.end >= context.typed.words.length;
    if (objects.length === 0) return descriptors.wanted === Infinity ? many([], end) : this.unseen(descriptors.end);
    if (objects.length > 1 && !descriptors.wanted && this.isStray(end)) return this.unseen(descriptors.end);
    if (setting.allAt === descriptors.end) return many(objects, end);

    const suitable = objects.length === 1 ? objects : objects.filter((object) => chooser.suitsRole(object));
    if (suitable.length === 1) {
      const isOpenToRules = wanted && (objects.length > 1 ? takesSeveral(token) : isMissing);
      if (isOpenToRules && chooser.ruledIn(suitable[0]) === false) {
        return objects.length > 1 ? many([], end) : this.unseen(descriptors.end);
      }
      return one(suitable[0], end, isMissing || chooser.groups(objects).length > 1);
    }
    if (token.role === 'person' && suitable.length === 0) return one(objects[0], end, false);
    return this.weigh(candidates, descriptors, wanted);
  }

  /** There is no point in choosing among objects if the word after them will spoil the line. */
  private isStray(at: number): boolean {
    const word = this.context.typed.words[at];
    if (!word || isSeparator(word) || AND_WORDS.has(word.text) || BUT_WORDS.has(word.text)) return false;
    return this.setting.last === true;
  }

  private weigh(candidates: Candidates, descriptors: Descriptors, wanted: number | undefined): Outcome {
    const { token, chooser } = this;
    const { end } = candidates;
    const scores = chooser.scored(candidates, descriptors);
    const scoreOf = (object: InstanceId): number => scores.get(object) ?? 0;
    const ranked = [...scores.keys()].sort((a, b) => scoreOf(b) - scoreOf(a));
    if (ranked.length === 0) return this.unseen(descriptors.end);
    if (wanted && takesSeveral(token)) return this.several(ranked, wanted, end);
    if (wanted) {
      const isExcused = this.context.met.several && token.role !== 'held';
      return isExcused ? this.unseen(descriptors.end) : failure("can't use multiple objects");
    }

    const isMissing = descriptors.end >= this.context.typed.words.length;
    const groups = chooser.groups([...scores.keys()]);
    const tied = ranked.filter((object) => scoreOf(object) === scoreOf(ranked[0]));
    if (descriptors.indefinite || chooser.groups(tied).length === 1) {
      return one(ranked[0], end, groups.length > 1 || (isMissing && tied.length === 1));
    }
    if (isMissing) return { type: 'what', role: token.role };
    return { type: 'which', role: token.role, at: descriptors.end, end, groups };
  }

  private several(ranked: readonly InstanceId[], wanted: number, end: number): Outcome {
    const chosen: InstanceId[] = [];
    for (const object of ranked) {
      if (chosen.length < wanted && this.chooser.allIncludes(object)) chosen.push(object);
    }
    const tooFew = Number.isFinite(wanted) && ranked.length < wanted;
    return tooFew ? failure('not enough of those available', { count: chosen.length }) : many(chosen, end);
  }

  private unseen(at: number): Failure {
    if (this.token.anywhere) return failure('referred to a determination of scope', { at });
    const pronoun = this.context.typed.words[at]?.text;
    if (pronounMeaning(this.context.machine, pronoun) === undefined) return failure("can't see any such thing", { at });
    if (this.token.filter !== undefined) return failure('noun did not make sense in that context');
    return failure("can't see it at the moment", { pronoun });
  }
}

export function matchNoun(token: NounToken, at: number, context: Context, setting: Setting): Outcome {
  context.met.several ||= takesSeveral(token);
  return new NounReader(token, context, setting).list(at);
}

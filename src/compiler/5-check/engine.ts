import type { RoutineId } from '../../image/constant.js';
import type { InitialState } from '../../image/initial-state.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { Body } from '../2-syntax/tree.js';
import { parseKind } from '../language/kinds/index.js';
import type { Lexicon } from '../language/lexicon.js';
import { withoutArticle, withoutBrackets, type Words } from '../language/words.js';
import type { World } from '../language/world.js';
import type { Message, Problems } from '../problems/problem.js';
import type { Settings } from '../source.js';
import type { Description, RoutineHeading, Scope } from './checker.js';
import { readCondition, requireCondition, wholeCondition } from './conditions/index.js';
import { describe } from './descriptions/as-test.js';
import { readNouns } from './descriptions/read.js';
import type { Noun } from './descriptions/types.js';
import type { Engine, Fault, Frame, FrameHeading } from './frame.js';
import { Locals } from './locals.js';
import { Lazy, RangeMap } from './memo.js';
import type { Program } from './program.js';
import { checkBlock } from './statements/index.js';
import type { Block, Condition, Expression } from './tree.js';
import { convert } from './values/convert.js';
import { chooseValue, readValues } from './values/index.js';
import { requireValue, spellingHint } from './values/require.js';

class RoutineFrame extends Locals implements Frame {
  readonly program: Program;
  readonly world: World;
  readonly lexicon: Lexicon;
  place: Place;
  loopDepth = 0;
  private knownValues = new RangeMap<Lazy<Expression>>();
  private knownNouns = new RangeMap<Lazy<Noun>>();
  private unconditional = new RangeMap<boolean>();
  private readonly faults = new RangeMap<{ readonly pending: Fault[]; message?: Message }>();

  constructor(
    readonly engine: Engine,
    readonly heading: FrameHeading,
  ) {
    super();
    ({ program: this.program, world: this.world, lexicon: this.lexicon } = engine);
    this.place = heading.place;
  }

  kind(words: Words): Kind | undefined {
    return parseKind(words, this.world, this.lexicon, { bindings: this.heading.bindings });
  }

  readings(words: Words): Iterable<Expression> {
    return words.length === 0 ? [] : this.knownValues.obtain(words, () => new Lazy(readValues(words, this)));
  }

  value(words: Words, expected?: Kind): Expression | undefined {
    return words.length === 0 ? undefined : chooseValue(words, expected, this);
  }

  nouns(words: Words): Iterable<Noun> {
    return words.length === 0 ? [] : this.knownNouns.obtain(words, () => new Lazy(readNouns(words, this)));
  }

  /** Success declares callings, so only failure is remembered. */
  condition(words: Words): Condition | undefined {
    if (words.length === 0 || this.unconditional.get(words)) return undefined;
    const condition = this.tentatively(() => readCondition(words, this));
    if (!condition) this.unconditional.obtain(words, () => true);
    return condition;
  }

  block(body: Body): Block {
    return checkBlock(body, this);
  }

  fail(words: Words, fault: Fault): undefined {
    this.faults.obtain(words, () => ({ pending: [] })).pending.push(fault);
    return undefined;
  }

  faultIn(words: Words): Message | undefined {
    const bare = withoutBrackets(words);
    for (const form of new Set([words, bare, withoutArticle(bare)])) {
      const record = this.faults.get(form);
      // Each fault is tried once, and is taken out first because it may look for others.
      while (record && !record.message && record.pending.length > 0) record.message = record.pending.shift()?.();
      if (record?.message) return record.message;
    }
    return undefined;
  }

  protected override meaningsChanged(): void {
    this.knownValues = new RangeMap();
    this.knownNouns = new RangeMap();
    this.unconditional = new RangeMap();
  }
}

/** Every scope is one that `define` made. */
function frameOf(scope: Scope): Frame {
  return scope as Frame;
}

export class CheckEngine implements Engine {
  readonly settings: Settings;
  readonly world: World;
  readonly initial: InitialState;
  readonly lexicon: Lexicon;

  constructor(
    readonly program: Program,
    readonly problems: Problems,
    readonly topic: Engine['topic'],
  ) {
    ({ settings: this.settings, world: this.world, initial: this.initial } = program.model);
    this.lexicon = program.lexicon;
  }

  frame(heading: FrameHeading): Frame {
    const frame = new RoutineFrame(this, heading);
    for (const { kind, name } of heading.parameters) frame.declare(kind, name);
    return frame;
  }

  define(heading: FrameHeading, build: (frame: Frame) => Block, id?: RoutineId): RoutineId {
    const frame = this.frame(heading);
    const body = build(frame);
    const { name, role, parameters, result, place } = heading;
    const { locals } = frame;
    return this.program.add(
      { name, role, locals, parameters: parameters.length, captures: 0, result, body, place },
      id,
    );
  }

  routine(heading: RoutineHeading, build: (scope: Scope) => Block): RoutineId {
    return this.define(heading, build);
  }

  block(body: Body, scope: Scope): Block {
    return frameOf(scope).block(body);
  }

  tryValue(words: Words, expected: Kind | undefined, scope: Scope): Expression | undefined {
    const value = frameOf(scope).value(words, expected);
    return value && expected ? convert(value, expected, this.world) : value;
  }

  value(words: Words, expected: Kind | undefined, scope: Scope): Expression {
    return requireValue(words, expected, frameOf(scope));
  }

  tryDescription(words: Words, expected: Kind | undefined, scope: Scope): Description | undefined {
    return describe(words, expected, frameOf(scope));
  }

  tryCondition(words: Words, scope: Scope): Condition | undefined {
    return wholeCondition(words, frameOf(scope));
  }

  condition(words: Words, scope: Scope): Condition {
    return requireCondition(words, frameOf(scope));
  }

  explained({ sigil, text }: Message, words: Words, scope: Scope): Message {
    if (words.length === 0) return { sigil, text };
    const fault = frameOf(scope).faultIn(words);
    return { sigil, text: text + (fault ? ` As it stands, ${fault.text}` : spellingHint(words, frameOf(scope))) };
  }
}

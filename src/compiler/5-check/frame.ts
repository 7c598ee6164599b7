import type { RoutineId } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { Body } from '../2-syntax/tree.js';
import type { Bindings } from '../language/kinds/index.js';
import type { Words } from '../language/words.js';
import type { Message } from '../problems/problem.js';
import type { Checker, RoutineHeading } from './checker.js';
import type { Noun } from './descriptions/types.js';
import type { Locals } from './locals.js';
import type { Program } from './program.js';
import type { Block, Condition, Expression } from './tree.js';

export interface FrameHeading extends RoutineHeading {
  /** What the body must end by deciding. */
  readonly decides?: 'value' | 'condition';
  readonly phrase?: number;
  /** In a generic phrase, the kinds that its letters stand for. */
  readonly bindings?: Readonly<Bindings>;
  /** The phrase's options. Their bit mask is the last parameter. */
  readonly options?: readonly string[];
}

/** Why a reading failed. It is worked out only if no other reading succeeds. */
export type Fault = () => Message | undefined;

export interface Engine extends Checker {
  readonly program: Program;
  /** Checks a routine, under a number reserved for it or else a new one. */
  define(heading: FrameHeading, build: (frame: Frame) => Block, id?: RoutineId): RoutineId;
  /** A frame with the heading's parameters declared. */
  frame(heading: FrameHeading): Frame;
  topic(words: Words): Expression | undefined;
}

/** One routine being checked, and the way into the stage's mutually recursive parts. */
export interface Frame extends Locals {
  readonly engine: Engine;
  readonly program: Program;
  readonly world: Checker['world'];
  readonly lexicon: Checker['lexicon'];
  readonly heading: FrameHeading;
  /** The step in hand. */
  place: Place;
  loopDepth: number;
  kind(words: Words): Kind | undefined;
  /** Every meaning of the words as a value, best first. */
  readings(words: Words): Iterable<Expression>;
  /** The best meaning that could be of the kind. It is not converted. */
  value(words: Words, expected?: Kind): Expression | undefined;
  /** Every meaning of the words as a noun phrase, best first. */
  nouns(words: Words): Iterable<Noun>;
  condition(words: Words): Condition | undefined;
  block(body: Body): Block;
  /** Records why a reading of these words failed, and gives undefined. */
  fail(words: Words, fault: Fault): undefined;
  /** The first recorded reason why these words failed. */
  faultIn(words: Words): Message | undefined;
}

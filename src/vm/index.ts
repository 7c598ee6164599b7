import type { StoryImage } from '../image/story-image.js';
import { Engine } from './engine.js';
import { Program } from './execution/program.js';
import { DEEPEST_CALL, Exhausted, Halt, LARGEST_VALUE, type Resource } from './execution/stops.js';
import { Console, type Terminal } from './io/console.js';
import { transcriptOf, type Turn } from './io/transcript.js';
import { Checkpoints, type Checkpoint } from './recording/checkpoints.js';
import type { Coverage, TracedTurn } from './recording/records.js';
import { Recorder } from './recording/recorder.js';

export type { Checkpoint, Terminal, Turn };
export type * from './recording/records.js';

export interface Limits {
  /** A step is a call, or one time round a loop. The budget is for each line of input, so that no script is too long. */
  readonly steps: number;
  readonly outputBytes: number;
}

export interface PlayOptions {
  readonly script: readonly string[];
  readonly limits: Limits;
  /** Replaces the script. */
  readonly terminal?: Terminal;
  readonly trace?: boolean;
  readonly coverage?: boolean;
  /** Called before play, with a way to look into it while the terminal waits for a line. */
  inspect?(inspector: Inspector): void;
  /** Saves play when this many lines of the script have been typed and the next command is awaited. */
  readonly saveAt?: readonly number[];
  /** Goes on from a checkpoint of the same image. The script is the whole one, and must open in the same way. */
  readonly from?: Checkpoint;
}

export interface Inspector {
  /** The turns so far, if a trace was asked for. */
  trace(): readonly TracedTurn[];
  /** Where everything is, and the values of its properties and of the story's variables. */
  state(): string;
}

export interface Played {
  readonly text: string;
  readonly turns: readonly Turn[];
  readonly exhausted?: { readonly resource: Resource; readonly message: string };
  readonly trace?: readonly TracedTurn[];
  readonly coverage?: Coverage;
  /** By position in the script. A position is missing if the story was not then waiting for an ordinary command. */
  readonly saved: ReadonlyMap<number, Checkpoint>;
}

function overrun(resource: Resource, limits: Limits): string {
  switch (resource) {
    case 'steps':
      return `took more than ${limits.steps} steps without waiting for input`;
    case 'depth':
      return `nested its rules and phrases too deeply (the limit is ${DEEPEST_CALL})`;
    case 'memory':
      return `made a list or text of more than ${LARGEST_VALUE} entries`;
    case 'output':
      return `printed more than ${limits.outputBytes} characters`;
  }
}

/** Runs the story until it stops for whatever reason. Anything else thrown is a fault in the VM or the image. */
function runToStop(engine: Engine): Halt | Exhausted {
  try {
    engine.run();
    return new Halt('quit');
  } catch (error) {
    if (error instanceof Halt || error instanceof Exhausted) return error;
    if (error instanceof RangeError) return new Exhausted(/call stack/.test(error.message) ? 'depth' : 'memory');
    if (error instanceof Error) error.message += ` The story was ${engine.whereabouts()}.`;
    throw error;
  }
}

/** Plays a story on a script. The same image and script always give the same result. */
export function play(image: StoryImage, options: PlayOptions): Played {
  const { script, limits, terminal } = options;
  const program = new Program(image.segments);
  const recorder =
    options.trace || options.coverage || options.inspect ? new Recorder(options.trace ?? false) : undefined;
  const console = new Console(script, limits.outputBytes, terminal, recorder);
  const checkpoints = new Checkpoints(console, options.saveAt ?? [], options.from);
  const beforeCommand = checkpoints.reach.bind(checkpoints);
  if (recorder) options.inspect?.(recorder);
  for (;;) {
    const engine = new Engine(image.data, program, { console, steps: limits.steps, observer: recorder, beforeCommand });
    recorder?.watch(engine);
    const stop = runToStop(engine);
    if (stop instanceof Halt && stop.reason === 'restart') {
      program.forgetHandlers();
      console.window.clearBreaks();
      console.window.owed = true;
      continue;
    }
    return {
      ...transcriptOf(console.transcript()),
      saved: checkpoints.saved,
      ...(stop instanceof Exhausted && {
        exhausted: {
          resource: stop.resource,
          message: `The story ${overrun(stop.resource, limits)}, ${engine.whereabouts()}.`,
        },
      }),
      ...(options.trace && { trace: recorder?.trace() }),
      ...(options.coverage && { coverage: recorder?.coverage(program) }),
    };
  }
}

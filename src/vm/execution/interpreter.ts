import { Op } from '../../image/bytecode.js';
import type { RoutineId } from '../../image/constant.js';
import type { Core } from '../core.js';
import type { Closure, Value } from '../value.js';
import { lineAt, type Program, type Routine, type SourceLine } from './program.js';
import { DEEPEST_CALL, Exhausted, LARGEST_VALUE } from './stops.js';

/** One call under way. `address` is that of its latest instruction that could print, fail or call. */
export interface Frame {
  routine: Routine;
  address: number;
  table: number;
  row: number;
}

export interface Caller extends SourceLine {
  readonly name: string;
  readonly role: Routine['header']['role'];
}

const NO_ARGUMENTS: readonly Value[] = [];

/** Runs bytecode. The registers of all calls share one stack. A step is a call, or one time round a loop. */
export class Interpreter {
  depth = 0;
  private readonly frames: Frame[] = [];
  private readonly stack: Value[] = [''];
  private top = 0;

  constructor(
    private readonly core: Core,
    private readonly program: Program,
    public steps: number,
  ) {}

  get frame(): Frame {
    return this.frames[this.depth - 1];
  }

  /** The calls under way, innermost first. */
  *callers(): Iterable<Caller> {
    for (let i = this.depth - 1; i >= 0; i--) {
      const { routine, address } = this.frames[i];
      yield { name: routine.header.name, role: routine.header.role, ...lineAt(routine.segment, address) };
    }
  }

  /** Tells apart the places at which a story can be waiting. */
  signature(): string {
    return this.frames.slice(0, this.depth).map(({ routine, address }) => `${routine.header.name} ${address}`).join();
  }

  call(id: RoutineId, args: readonly Value[] = NO_ARGUMENTS): Value {
    const routine = this.program.routine(id);
    return this.run(routine, this.pass(args, this.top, routine.header.parameters), 0, 0);
  }

  callWith(id: RoutineId, argument: Value): Value {
    this.stack[this.top] = argument;
    return this.run(this.program.routine(id), 1, 0, 0);
  }

  callClosure({ routine: id, captures, table, row }: Closure, args: readonly Value[] = NO_ARGUMENTS): Value {
    const routine = this.program.routine(id);
    const { header } = routine;
    const given = this.pass(args, this.top, header.parameters);
    return this.run(routine, given + this.pass(captures, this.top + given, header.captures), table, row);
  }

  private pass(values: readonly Value[], at: number, count: number): number {
    for (let i = 0; i < count; i++) this.stack[at + i] = i < values.length ? values[i] : 0;
    return count;
  }

  /** The routine's first `given` registers are in place at the top of the stack. */
  private run(routine: Routine, given: number, table: number, row: number): Value {
    if (--this.steps < 0) throw new Exhausted('steps');
    if (this.depth >= DEEPEST_CALL) throw new Exhausted('depth');
    const { entry, registers } = routine.header;
    const base = this.top;
    for (let i = given; i < registers; i++) this.stack[base + i] = 0;
    const frame = (this.frames[this.depth++] ??= { routine, address: entry, table, row });
    frame.routine = routine;
    frame.address = entry;
    frame.table = table;
    frame.row = row;
    routine.calls++;
    this.top = base + registers;
    const result = this.execute(frame, base);
    this.top = base;
    this.depth--;
    return result;
  }

  private gather(code: readonly number[], at: number, base: number): Value[] {
    const values: Value[] = [];
    for (let i = 1; i <= code[at]; i++) {
      const value = this.stack[base + code[at + i]];
      if (Array.isArray(value) && value.length > LARGEST_VALUE) throw new Exhausted('memory');
      values.push(value);
    }
    return values;
  }

  private execute(frame: Frame, base: number): Value {
    const { core, stack } = this;
    const { segment, handlers } = frame.routine;
    const { code } = segment;
    const { variables, out } = core;
    let pc = frame.address;
    for (;;) {
      const a = code[pc + 1];
      switch (code[pc] as Op) {
        case Op.Number:
          stack[base + a] = code[pc + 2];
          pc += 3;
          break;
        case Op.Text:
          stack[base + a] = segment.constants[code[pc + 2]] as string;
          pc += 3;
          break;
        case Op.Constant:
          stack[base + a] = core.evaluate(segment.constants[code[pc + 2]]);
          pc += 3;
          break;
        case Op.Move:
          stack[base + a] = stack[base + code[pc + 2]];
          pc += 3;
          break;
        case Op.Variable:
          stack[base + a] = variables[code[pc + 2]];
          pc += 3;
          break;
        case Op.SetVariable:
          variables[a] = stack[base + code[pc + 2]];
          pc += 3;
          break;
        case Op.Property:
          frame.address = pc;
          stack[base + a] = core.properties.read(stack[base + code[pc + 3]] as number, code[pc + 2]);
          pc += 4;
          break;
        case Op.SetProperty:
          frame.address = pc;
          core.assignProperty(stack[base + code[pc + 2]] as number, a, stack[base + code[pc + 3]]);
          pc += 4;
          break;
        case Op.Add:
          stack[base + a] = core.wrap((stack[base + code[pc + 2]] as number) + (stack[base + code[pc + 3]] as number));
          pc += 4;
          break;
        case Op.Subtract:
          stack[base + a] = core.wrap((stack[base + code[pc + 2]] as number) - (stack[base + code[pc + 3]] as number));
          pc += 4;
          break;
        case Op.Multiply:
          stack[base + a] = core.wrap(
            Math.imul(stack[base + code[pc + 2]] as number, stack[base + code[pc + 3]] as number),
          );
          pc += 4;
          break;
        case Op.List:
          stack[base + a] = this.gather(code, pc + 2, base);
          pc += 3 + code[pc + 2];
          break;
        case Op.Closure: {
          const captures = this.gather(code, pc + 3, base);
          stack[base + a] = { routine: code[pc + 2], captures, table: frame.table, row: frame.row };
          pc += 4 + captures.length;
          break;
        }
        case Op.Values:
          stack[base + a] = core.kinds.valuesOf(code[pc + 2]) as number[];
          pc += 3;
          break;
        case Op.Call: {
          const count = code[pc + 3];
          for (let i = 0; i < count; i++) stack[this.top + i] = stack[base + code[pc + 4 + i]];
          frame.address = pc;
          stack[base + a] = this.run(this.program.routine(code[pc + 2]), count, 0, 0);
          pc += 4 + count;
          break;
        }
        case Op.Intrinsic: {
          const site = segment.sites[code[pc + 2]];
          const handler = (handlers[code[pc + 2]] ??= core.intrinsic(site.name));
          frame.address = pc;
          const result = handler(core, this.gather(code, pc + 3, base), site);
          if (typeof result === 'string' && result.length > LARGEST_VALUE) throw new Exhausted('memory');
          stack[base + a] = result === true ? 1 : result === false || result === undefined ? 0 : result;
          pc += 4 + code[pc + 3];
          break;
        }
        case Op.Return:
          return stack[base + a];
        case Op.ReturnNumber:
          return a;
        case Op.Jump:
          pc = a;
          break;
        case Op.Loop:
          frame.address = pc;
          if (--this.steps < 0) throw new Exhausted('steps');
          pc = a;
          break;
        case Op.BranchTrue:
          pc = (stack[base + a] !== 0) === (code[pc + 2] === 1) ? code[pc + 3] : pc + 4;
          break;
        case Op.BranchEqual:
          pc = (stack[base + a] === stack[base + code[pc + 2]]) === (code[pc + 3] === 1) ? code[pc + 4] : pc + 5;
          break;
        case Op.BranchEqualNumber:
          pc = (stack[base + a] === code[pc + 2]) === (code[pc + 3] === 1) ? code[pc + 4] : pc + 5;
          break;
        case Op.BranchLess:
          pc = stack[base + a] < stack[base + code[pc + 2]] === (code[pc + 3] === 1) ? code[pc + 4] : pc + 5;
          break;
        case Op.BranchAtMost:
          pc = stack[base + a] <= stack[base + code[pc + 2]] === (code[pc + 3] === 1) ? code[pc + 4] : pc + 5;
          break;
        case Op.BranchKind:
          pc = core.isKind(stack[base + a] as number, code[pc + 2]) === (code[pc + 3] === 1) ? code[pc + 4] : pc + 5;
          break;
        case Op.BranchRelated: {
          frame.address = pc;
          const holds = core.related(stack[base + a], stack[base + code[pc + 2]], stack[base + code[pc + 3]]);
          pc = holds === (code[pc + 4] === 1) ? code[pc + 5] : pc + 6;
          break;
        }
        case Op.BranchAdvance: {
          const list = stack[base + code[pc + 2]] as Value[];
          const position = stack[base + code[pc + 3]] as number;
          const more = position < list.length;
          if (more) {
            stack[base + a] = list[position];
            stack[base + code[pc + 3]] = position + 1;
          }
          pc = more === (code[pc + 4] === 1) ? code[pc + 5] : pc + 6;
          break;
        }
        case Op.BeginSay:
          out.owed = true;
          pc += 1;
          break;
        case Op.Content:
          out.beforeContent();
          pc += 1;
          break;
        case Op.Print:
          frame.address = pc;
          out.write(segment.constants[a] as string);
          pc += 2;
          break;
        case Op.Say:
          frame.address = pc;
          core.say(stack[base + a], segment.kinds[code[pc + 2]]);
          pc += 3;
          break;
        default:
          throw new Error(`${frame.routine.header.name} has no valid instruction at ${pc}.`);
      }
    }
  }
}

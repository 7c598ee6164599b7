import { Op, type RoutineCode } from '../../image/bytecode.js';
import type { Place } from '../../image/place.js';
import type { IrRoutine, Node } from '../6-lower/ir.js';
import { contains } from '../language/ir-nodes.js';
import type { Assembler, Label } from './assembler.js';

const ARITHMETIC = { add: Op.Add, subtract: Op.Subtract, multiply: Op.Multiply };
const BRANCHES = {
  equal: Op.BranchEqual,
  less: Op.BranchLess,
  'at-most': Op.BranchAtMost,
  related: Op.BranchRelated,
  advance: Op.BranchAdvance,
};

/** The node's value, if it is a number that fits in an operand. */
function immediate(node: Node): number | undefined {
  return node.op === 'constant' && Object.is(node.value, Number(node.value) | 0) ? Number(node.value) : undefined;
}

function isEmpty(node: Node): boolean {
  return node.op === 'sequence' && node.args.length === 0;
}

/** Writes one routine. A node is emitted for its effect, for its value or as a branch. */
export class RoutineEmitter {
  private readonly blockEnds = new Map<number, Label>();
  private place: Place;
  /** Temporaries are a stack above the locals; this is the first free one. */
  private top: number;
  private registers: number;

  constructor(
    private readonly out: Assembler,
    private readonly routine: IrRoutine,
  ) {
    this.place = routine.place;
    this.top = this.registers = routine.locals;
  }

  emit(): RoutineCode {
    const { name, role, parameters, captures, place, body } = this.routine;
    const entry = this.out.code.length;
    this.out.locate(place);
    this.effect(body);
    return { name, role, parameters, captures, place, entry, registers: this.registers };
  }

  private temporary(): number {
    this.registers = Math.max(this.registers, this.top + 1);
    return this.top++;
  }

  /** Puts the arguments in registers, which stay good until the next node is emitted. */
  private operands(args: readonly Node[]): number[] {
    const top = this.top;
    const registers = args.map((arg, i) => {
      if (arg.op === 'local') {
        const changesIt = (node: Node): boolean => node.op === 'set-local' && node.index === arg.index;
        if (!args.some((later, j) => j > i && contains(later, changesIt))) return arg.index;
      }
      const register = this.temporary();
      this.value(arg, register);
      return register;
    });
    this.top = top;
    return registers;
  }

  private counted(args: readonly Node[]): number[] {
    return [args.length, ...this.operands(args)];
  }

  private effect(node: Node): void {
    const { out } = this;
    switch (node.op) {
      case 'constant':
      case 'local':
        return;
      case 'sequence':
        return node.args.forEach((step) => this.effect(step));
      case 'at': {
        const outer = this.place;
        out.locate((this.place = node.place));
        this.effect(node.args[0]);
        return out.locate((this.place = outer));
      }
      case 'if':
        return this.conditional(node, (branch) => this.effect(branch), true);
      case 'block': {
        const end: Label = { uses: [] };
        this.blockEnds.set(node.index, end);
        this.effect(node.args[0]);
        return out.bind(end);
      }
      case 'exit':
        return out.putJump(Op.Jump, [], this.blockEnd(node.index));
      case 'loop': {
        const start = out.code.length;
        this.effect(node.args[0]);
        return out.put(Op.Loop, start);
      }
      case 'return': {
        const number = immediate(node.args[0]);
        return number === undefined
          ? out.put(Op.Return, ...this.operands(node.args))
          : out.put(Op.ReturnNumber, number);
      }
      case 'set-local':
        return this.value(node.args[0], node.index);
      case 'set-variable':
        return out.put(Op.SetVariable, node.index, ...this.operands(node.args));
      case 'set-property':
        return out.put(Op.SetProperty, node.index, ...this.operands(node.args));
      case 'begin-say':
        return out.put(Op.BeginSay);
      case 'content':
        return out.put(Op.Content);
      case 'print':
        return out.put(Op.Print, out.constants.indexOf(node.text));
      case 'say':
        return out.put(Op.Say, ...this.operands(node.args), out.kinds.indexOf(node.kind));
      default:
        this.operands([node]);
    }
  }

  /** The target is written last, so the node may read it. */
  private value(node: Node, target: number): void {
    const { out } = this;
    switch (node.op) {
      case 'constant': {
        const number = immediate(node);
        if (number !== undefined) return out.put(Op.Number, target, number);
        const op = typeof node.value === 'string' ? Op.Text : Op.Constant;
        return out.put(op, target, out.constants.indexOf(node.value));
      }
      case 'local':
        return out.put(Op.Move, target, node.index);
      case 'variable':
        return out.put(Op.Variable, target, node.index);
      case 'values':
        return out.put(Op.Values, target, node.index);
      case 'property':
        return out.put(Op.Property, target, node.index, ...this.operands(node.args));
      case 'add':
      case 'subtract':
      case 'multiply':
        return out.put(ARITHMETIC[node.op], target, ...this.operands(node.args));
      case 'list':
        return out.put(Op.List, target, ...this.counted(node.args));
      case 'closure':
        return out.put(Op.Closure, target, node.index, ...this.counted(node.args));
      case 'call':
        return out.put(Op.Call, target, node.index, ...this.counted(node.args));
      case 'intrinsic': {
        const site = out.sites.indexOf({ name: node.name, args: node.kinds, result: node.result });
        return out.put(Op.Intrinsic, target, site, ...this.counted(node.args));
      }
      case 'if':
        return this.conditional(node, (branch) => this.value(branch, target), false);
      case 'sequence':
        if (node.args.length === 0) return out.put(Op.Number, target, 0);
        return this.value(this.allButLast(node), target);
      case 'not':
      case 'and':
      case 'or':
      case 'is-kind':
        return this.truthValue(node, target);
      default:
        if (node.op in BRANCHES) return this.truthValue(node, target);
        this.effect(node);
        return out.put(Op.Number, target, 0);
    }
  }

  /** Emits a sequence up to its last node, which it gives. */
  private allButLast({ args }: Node): Node {
    for (let i = 0; i < args.length - 1; i++) this.effect(args[i]);
    return args[args.length - 1];
  }

  private truthValue(node: Node, target: number): void {
    const [no, end]: Label[] = [{ uses: [] }, { uses: [] }];
    this.branch(node, false, no);
    this.out.put(Op.Number, target, 1);
    this.out.putJump(Op.Jump, [], end);
    this.out.bind(no);
    this.out.put(Op.Number, target, 0);
    this.out.bind(end);
  }

  private conditional({ args: [test, then, otherwise] }: Node, emit: (branch: Node) => void, forEffect: boolean): void {
    const [no, end]: Label[] = [{ uses: [] }, { uses: [] }];
    if (forEffect && otherwise.op === 'exit') {
      this.branch(test, false, this.blockEnd(otherwise.index));
      return emit(then);
    }
    this.branch(test, false, no);
    emit(then);
    if (forEffect && isEmpty(otherwise)) return this.out.bind(no);
    this.out.putJump(Op.Jump, [], end);
    this.out.bind(no);
    emit(otherwise);
    this.out.bind(end);
  }

  /** Jumps to the target if the node's truth is `sense`, and otherwise goes on. */
  private branch(node: Node, sense: boolean, target: Label): void {
    const jump = (op: Op, operands: number[]): void => this.out.putJump(op, [...operands, Number(sense)], target);
    switch (node.op) {
      case 'constant':
        if ((node.value !== 0) === sense) this.out.putJump(Op.Jump, [], target);
        return;
      case 'not':
        return this.branch(node.args[0], !sense, target);
      case 'and':
      case 'or':
        return this.branchOnAll(node.args, node.op === 'or', sense, target);
      case 'is-kind':
        return jump(Op.BranchKind, [...this.operands(node.args), node.index]);
      case 'equal': {
        const number = immediate(node.args[1]);
        if (number !== undefined) return jump(Op.BranchEqualNumber, [...this.operands([node.args[0]]), number]);
        return jump(Op.BranchEqual, this.operands(node.args));
      }
      case 'less':
      case 'at-most':
      case 'related':
      case 'advance':
        return jump(BRANCHES[node.op], this.operands(node.args));
      default:
        if (node.op === 'sequence' && !isEmpty(node)) return this.branch(this.allButLast(node), sense, target);
        return jump(Op.BranchTrue, this.operands([node]));
    }
  }

  /** `settling` is the truth that ends the evaluation early: true for `or`, false for `and`. */
  private branchOnAll(tests: readonly Node[], settling: boolean, sense: boolean, target: Label): void {
    if (sense === settling) return tests.forEach((test) => this.branch(test, sense, target));
    if (tests.length === 0) return this.out.putJump(Op.Jump, [], target);
    const settled: Label = { uses: [] };
    tests.forEach((test, i) =>
      i < tests.length - 1 ? this.branch(test, settling, settled) : this.branch(test, sense, target),
    );
    this.out.bind(settled);
  }

  private blockEnd(label: number): Label {
    const end = this.blockEnds.get(label);
    if (!end) throw new Error(`${this.routine.name} leaves block ${label} from outside it`);
    return end;
  }
}

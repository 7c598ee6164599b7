import type { Op, Site } from '../../image/bytecode.js';
import type { Constant } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';

/** An address that may not be known yet. */
export interface Label {
  /** The operands waiting for it. */
  readonly uses: number[];
}

/** A table in which equal entries are stored once. */
class Pool<T> {
  readonly entries: T[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(entry: T): number {
    const key = JSON.stringify(entry);
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.entries.push(entry) - 1));
    return index;
  }
}

/** Collects one segment's code, tables and source map. */
export class Assembler {
  readonly code: number[] = [];
  readonly lines: number[] = [];
  readonly constants = new Pool<Constant>();
  readonly kinds = new Pool<Kind>();
  readonly sites = new Pool<Site>();

  put(op: Op, ...operands: number[]): void {
    this.code.push(op, ...operands);
  }

  /** An instruction whose last operand is a label further on. */
  putJump(op: Op, operands: readonly number[], target: Label): void {
    target.uses.push(this.code.push(op, ...operands, 0) - 1);
  }

  bind(label: Label): void {
    for (const use of label.uses) this.code[use] = this.code.length;
  }

  /** The code that follows comes from this place. */
  locate({ file, line }: Place): void {
    const { lines, code } = this;
    if (lines.at(-3) === code.length) lines.length -= 3;
    if (lines.at(-2) !== file || lines.at(-1) !== line) lines.push(code.length, file, line);
  }
}

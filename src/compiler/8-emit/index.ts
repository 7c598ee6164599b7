import type { CodeSegment } from '../../image/bytecode.js';
import type { StoryImage } from '../../image/story-image.js';
import type { Ir } from '../6-lower/ir.js';
import { Assembler } from './assembler.js';
import { RoutineEmitter } from './routine-emitter.js';

export type { StoryImage };
export { disassemble } from './disassemble.js';

/** Adds one layer's bytecode to the image of the layers below. */
export function emit(ir: Ir, base?: StoryImage): StoryImage {
  const out = new Assembler();
  const routines = ir.routines.map((routine) => new RoutineEmitter(out, routine).emit());
  const segment: CodeSegment = {
    firstRoutine: ir.firstRoutine,
    routines,
    code: out.code,
    constants: out.constants.entries,
    kinds: out.kinds.entries,
    sites: out.sites.entries,
    monitors: ir.monitors,
    lines: out.lines,
  };
  return { data: ir.data, segments: [...(base?.segments ?? []), segment] };
}

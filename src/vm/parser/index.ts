import type { Intrinsics } from '../machine.js';

export const parserIntrinsics: Intrinsics = {};

import path from 'node:path';
import { type Case, type Home, makeCase } from '../case.js';
import { idealPlace, scriptBeside } from '../sidekicks.js';

export const STORY_FILE_EXTENSIONS = ['.z3', '.z5', '.z8', '.zblorb', '.ulx', '.gblorb'];

export function isStoryFile(file: string): boolean {
  return STORY_FILE_EXTENSIONS.includes(path.extname(file).toLowerCase());
}

export function machineOf(file: string): 'z-machine' | 'glulx' {
  return path.extname(file).toLowerCase().startsWith('.z') ? 'z-machine' : 'glulx';
}

/** A compiled story is a case when it has a script beside it. */
export function readStoryFile(home: Home): Case[] {
  const { name, file } = home;
  const script = scriptBeside(file);
  if (!script) return [];
  return [makeCase({ name, file, expects: { kind: 'transcript', ideal: idealPlace(home) } }, { script, vm: machineOf(file) })];
}

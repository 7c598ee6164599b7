import fs from 'node:fs';
import path from 'node:path';
import type { Output, StageContext } from '../../harness/toolchain.js';
import { headerOptions } from './compile.js';
import { playOnFrotz, playOnGlulxe } from './dumb-interpreters.js';
import { findEmglken, type Installation } from './installation.js';
import { inPrivateFolder } from './private-folder.js';
import { playOverRemGlk } from './remglk.js';
import type { Compiled } from './story-cache.js';
import { TranscriptBuilder, type Performance } from './transcript.js';

/** Interpreters tell formats by the file's extension. */
function extensionOf(story: Buffer): string {
  const magic = story.toString('latin1', 0, 4);
  if (magic === 'FORM') return story.includes('GLUL') ? 'gblorb' : 'zblorb';
  if (magic === 'Glul') return 'ulx';
  if (story.length >= 64 && story[0] >= 3 && story[0] <= 8) return 'z8';
  throw new Error('this is not a Z-machine, Glulx or Blorb story file');
}

/** Plays a story file on Inform's own interpreter for it, or else on emglken. */
export function interpret(
  inform: Installation | undefined,
  { story, warnings }: Compiled,
  { job, signal, terminal }: StageContext,
  limits: Performance['limits'],
): Promise<Output> {
  return inPrivateFolder(async (cwd) => {
    const bytes = Buffer.from(story, 'base64');
    const extension = extensionOf(bytes);
    const isZ = extension.startsWith('z');
    const performance = {
      story: `story.${extension}`,
      script: job.script,
      cwd,
      signal,
      limits,
      options: headerOptions(job, 'intoptions'),
    };
    fs.writeFileSync(path.join(cwd, performance.story), bytes);
    const transcript = new TranscriptBuilder(job.script, terminal);
    // Frotz cannot be played a turn at a time.
    const own = isZ ? (terminal ? undefined : inform?.frotz) : inform?.glulxe;
    const emglken = findEmglken();
    let output: Output;
    if (own) output = await (isZ ? playOnFrotz : playOnGlulxe)(own, performance, transcript);
    else if (emglken) output = await playOverRemGlk([process.execPath, emglken, '--rem=1'], performance, transcript);
    else throw new Error('there is no interpreter: build those that come with Inform, or run "npm install emglken"');
    return output.kind === 'played' ? { ...output, warnings } : output;
  });
}

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readTextIfPresent } from '../../harness/files/read.js';
import type { InnerStep, Material, StageContext } from '../../harness/toolchain.js';
import { internalOf, translate, type Inform } from './compile.js';
import { inPrivateFolder } from './private-folder.js';

const TRANSLATION = 'translation to Inter';
const DEEPEST = 8;

/** A pipeline's steps, with the pipelines that it runs spelt out. */
function stepsOf(internal: string, name: string, depth = 0): string[] {
  const text = depth < DEEPEST ? readTextIfPresent(path.join(internal, 'Pipelines', `${name}.interpipeline`)) : '';
  return (text ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('!'))
    .flatMap((line) => (line.startsWith('run pipeline ') ? stepsOf(internal, line.slice(13), depth + 1) : line));
}

/**
 * Compiles a case, taking a digest of the Inter after each step of the pipeline. Inter that is written out in mid-pipeline
 * cannot be read back, so the steps of two Informs can be compared but not exchanged.
 */
export function pipelineSteps(inform: Inform, material: Material, context: StageContext): Promise<InnerStep[]> {
  return inPrivateFolder(async (folder) => {
    const steps = stepsOf(internalOf(inform, material), 'compile').filter((step) => !/generate|^index$/.test(step));
    const dump = (i: number): string => path.join(folder, `${i}.intert`);
    const pipeline = path.join(folder, 'dumps.interpipeline');
    const lines = steps.flatMap((step, i) => [step, `generate text -> ${dump(i)}`]);
    fs.writeFileSync(pipeline, `${[...lines, 'generate -> *out'].join('\n')}\n`);
    await translate(inform, material, context, ['-pipeline-file', pipeline]).catch(() => undefined);
    return steps.flatMap((step, i) => {
      if (!fs.existsSync(dump(i))) return [];
      const inter = fs.readFileSync(dump(i), 'latin1').replace(/casetest-\w{6}/g, '');
      return { name: i === 0 ? TRANSLATION : step, digest: createHash('sha1').update(inter).digest('hex') };
    });
  });
}

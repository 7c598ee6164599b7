import type { Case } from './cases/case.js';
import { materialOf } from './inspect.js';
import { loadToolchain, type Outcome, outcomeOf, runStages } from './run/stages.js';
import type { Suite } from './suite.js';
import type { StageContext } from './toolchain.js';

export type Keyboard = NonNullable<StageContext['terminal']>;

/** Plays a case with input from `keyboard`, and gives the lines that the story was given. */
export async function playCase(
  suite: Suite,
  item: Case,
  keyboard: Keyboard,
): Promise<{ outcome: Outcome; script: string[] }> {
  const toolchain = await loadToolchain(suite.toolchain.spec);
  const job = { ...item.job, script: [] };
  const script: string[] = [];
  const terminal: Keyboard = {
    write: (text) => keyboard.write(text),
    readLine() {
      const line = keyboard.readLine();
      // A line such as /trace is addressed to the toolchain, not to the story.
      if (line !== undefined && !line.startsWith('/')) script.push(line);
      return line;
    },
  };
  const material = await materialOf(toolchain, { ...item, job });
  return { outcome: outcomeOf(await runStages(toolchain.stages, material, { job, terminal })), script };
}

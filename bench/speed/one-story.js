// Compiles and plays the sample story in a process of its own: node one-story.js BAYS TURNS
import { createToolchain } from '../../dist/toolchain-builtin.js';
import { scriptOf, storyOf } from '../../scripts/sample-story.js';

const ROUNDS = 5;

const [bays, turns] = process.argv.slice(2).map(Number);
const story = { source: storyOf(bays), script: scriptOf(turns), language: 'inform', vm: 'glulx' };
const job = { name: 'sample', file: 'sample', header: {}, extensionPaths: [], ...story };
const toolchain = createToolchain({});

async function timeOneRun() {
  const started = performance.now();
  let result = { artifact: toolchain.gather(job) };
  for (const stage of toolchain.stages) result = result.output ? result : await stage.run(result.artifact, { job });
  if (result.output.turns?.length !== turns + 1) throw new Error(`The sample did not play: ${result.output.text}`);
  return performance.now() - started;
}

// The best of several rounds leaves out the time that any story takes to warm the engine up.
let ms = await timeOneRun();
const mb = process.resourceUsage().maxRSS / 1024;
for (let round = 0; round < ROUNDS; round++) ms = Math.min(ms, await timeOneRun());
console.log(JSON.stringify({ ms, mb }));

import { parentPort, workerData } from 'node:worker_threads';
import { causeOf, ToolchainUnavailable } from '../errors.js';
import type { Job, Toolchain } from '../toolchain.js';
import { materialKeys } from './material-key.js';
import { type Execution, GATHERING, type Reply, type Request, type WorkerData } from './protocol.js';
import { crashIn, loadToolchain, outcomeOf, runStages } from './stages.js';

const { spec, progress } = workerData as WorkerData;
const reply = (message: Reply): void => parentPort?.postMessage(message);
const giveUp = (error: unknown): void => reply({ type: 'unusable', message: causeOf(error) });

function serve(toolchain: Toolchain): void {
  const keyOf = materialKeys(toolchain, spec.options);
  let running = new AbortController();

  async function execute(job: Job, signal: AbortSignal): Promise<Execution> {
    Atomics.store(progress, 0, GATHERING);
    try {
      const material = await toolchain.gather(job);
      const result = await runStages(toolchain.stages, material, { job, signal }, (index) =>
        Atomics.store(progress, 0, index),
      );
      return { outcome: outcomeOf(result), stages: result.stages, key: keyOf(material) };
    } catch (error) {
      if (error instanceof ToolchainUnavailable) throw error;
      return { outcome: crashIn('gather', error), stages: {} };
    }
  }

  parentPort?.on('message', async (request: Request) => {
    if (request.type === 'abort') return running.abort();
    running = new AbortController();
    await execute(request.job, running.signal).then((execution) => reply({ type: 'done', execution }), giveUp);
  });
  reply({ type: 'ready', stages: toolchain.stages.map((stage) => stage.name) });
}

loadToolchain(spec).then(serve, giveUp);

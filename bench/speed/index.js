// The speed targets, as ratios of figures taken side by side: INFORM=<checkout> npm run bench [-- measure…]
import os from 'node:os';
import { runChosen } from '../harness/support.js';
import { growth, memory, throughput, turns } from './engine.js';
import { cold, rerun, scale, workers } from './harness.js';

const [cores, load] = [os.availableParallelism(), os.loadavg()[0].toFixed(1)];
console.log(`${os.cpus()[0].model}, ${cores} cores, Node ${process.version}, load ${load}`);
await runChosen({ throughput, cold, rerun, turns, growth, scale, workers, memory });

// Fuzzes sources, case headers, ideals and player commands. Inputs that crash or hang are kept in reports/fuzz/.
// node bench/fuzz/index.js [--seed N] [--count N] [-j N] [cases to start from…]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support.js';
import { fuzz, seedsFrom } from './fuzz.js';

const KEPT = path.join(ROOT, 'reports', 'fuzz');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '50000' },
    jobs: { type: 'string', short: 'j' },
  },
});

function keep({ name, message, files }) {
  fs.mkdirSync(KEPT, { recursive: true });
  for (const [ending, text] of Object.entries(files)) fs.writeFileSync(path.join(KEPT, name + ending), text);
  console.log(`${name}: ${message.split('\n', 3).join(' ').replace(/\s+/g, ' ')}`);
}

const { outcomes, faults } = await fuzz({
  seeds: await seedsFrom(positionals.map((place) => path.resolve(place))),
  seed: Number(values.seed),
  count: Number(values.count),
  jobs: values.jobs && Number(values.jobs),
  onFault: keep,
});
console.table(outcomes);
console.log(`${values.count} inputs, ${faults.length} crashed or hung.`);
process.exitCode = faults.length > 0 ? 1 : 0;

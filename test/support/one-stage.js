// Runs one stage of the embedded toolchain: node one-stage.js <index> <job file> <input file> <output file>
import fs from 'node:fs';
import { createToolchain } from '../../dist/toolchain-builtin.js';

const [index, jobFile, input, output] = process.argv.slice(2);
const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const result = await createToolchain({}).stages[Number(index)].run(read(input), { job: read(jobFile) });
fs.writeFileSync(output, JSON.stringify(result.artifact ?? result.output));

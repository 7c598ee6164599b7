// What the harness's benchmarks share.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CASETEST, temporaryFolder } from '../support.js';

export function writeFiles(root, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}

/** A folder with that many cases, each a little different. */
export function tinySuite(
  count,
  story = (i) => `The Lab is a room. "Bench ${i} stands here."\n\nTest me with "look".\n`,
) {
  const files = Array.from({ length: count }, (_, i) => [`cases/${Math.floor(i / 100)}/${i}.txt`, story(i)]);
  return writeFiles(temporaryFolder('suite'), Object.fromEntries(files));
}

/** Runs casetest, which must get as far as a verdict. */
export function casetest(cwd, args, nodeOptions = []) {
  const ran = spawnSync(process.execPath, [...nodeOptions, CASETEST, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (ran.status !== 0 && ran.status !== 1) throw new Error(`casetest ${args.join(' ')}: ${ran.stderr}`);
  return ran;
}

export function resultsIn(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'results.json'), 'utf8')).cases;
}

/** Prints a row, and makes the process fail if its target is missed. */
export function row(measure, figure, target, met) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${measure}: ${figure} (target: ${target})`);
  if (!met) process.exitCode = 1;
}

/** Runs the measures named on the command line, or all of them. */
export async function runChosen(measures) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures);
  for (const name of names) {
    if (!measures[name]) throw new Error(`The measures are ${Object.keys(measures).join(', ')}.`);
    await measures[name]();
  }
}

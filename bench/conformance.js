// Scores the embedded engine on Inform's public test suite, and fails if a case that matched no longer does.
//   node bench/conformance.js [--update]
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { CORPUS, ROOT } from './support.js';

const MATCHING = path.join(ROOT, 'bench', 'matching.txt');
const TOOL = path.join(CORPUS, '..', 'tools', 'conformance.mjs');
const SETS = [
  ['examples', 'portable'],
  ['basic', 'portable'],
  ['cases', 'portable'],
  ['examples', 'random'],
  ['problems', 'portable'],
];

const hashOf = (text) => createHash('sha256').update(text).digest();
/** A fifth of the stories is only ever scored, which shows whether the engine has been fitted to the rest. */
const isSetAside = (group, name) => group !== 'problems' && hashOf(name).readUInt32BE(0) % 5 === 0;
/** The list holds digests, so that it does not tell which of the set-aside cases miss. */
const idOf = (group, name) => hashOf(`${group}/${name}`).toString('hex').slice(0, 10);
const score = (rows) => `${rows.filter((row) => !row.difference).length}/${rows.length}`;

if (!fs.existsSync(TOOL)) {
  console.log('The corpus is not here, so conformance was not measured.');
  process.exit(0);
}
process.chdir(ROOT);
const { measure } = await import(pathToFileURL(TOOL).href);
const before = new Set(fs.existsSync(MATCHING) ? fs.readFileSync(MATCHING, 'utf8').split('\n') : []);
const [matching, lost] = [[], []];
for (const [group, needs] of SETS) {
  const rows = measure(group, { needs: [needs] });
  const count = (test) => rows.filter(test).length;
  const aside = rows.filter(({ name }) => isSetAside(group, name));
  console.log(
    `${group} (${needs}): ${score(rows)} match${aside.length > 0 ? `, ${score(aside)} of those set aside` : ''}; ` +
      `${count((row) => row.refused)} gave problems, ${count((row) => row.verdict === 'crashed')} crashed`,
  );
  for (const { name, difference } of rows) {
    if (!difference) matching.push(idOf(group, name));
    else if (before.has(idOf(group, name))) lost.push(`${group}/${name}: ${difference.slice(0, 200)}`);
  }
}
if (lost.length > 0) {
  console.error(`These matched, and no longer do:\n${lost.join('\n')}`);
  process.exitCode = 1;
} else if (process.argv.includes('--update')) fs.writeFileSync(MATCHING, `${matching.sort().join('\n')}\n`);

// Runs a collection of extensions on both engines, and counts the examples whose transcripts agree.
//   node bench/harness/extensions.js COLLECTION WORK
// Real Inform is slow, so its transcripts and verdicts are kept in WORK, and made only when they are not there.
import fs from 'node:fs';
import path from 'node:path';
import { CORPUS, informFolder } from '../support.js';
import { casetest, resultsIn, row } from './support.js';

const [collection, work] = process.argv.slice(2).map((folder) => path.resolve(folder));
const tally = (results) =>
  [...new Set(results.map(({ verdict }) => verdict))]
    .map((verdict) => `${results.filter((result) => result.verdict === verdict).length} ${verdict}`)
    .join(', ');

fs.mkdirSync(work, { recursive: true });
if (!fs.existsSync(path.join(work, 'real', 'results.json'))) {
  casetest(work, [
    'bless',
    collection,
    '--force',
    '--toolchain',
    'inform7',
    '--inform',
    informFolder(),
    '--reports',
    'real',
  ]);
}
casetest(work, ['run', collection, '--responses', path.join(CORPUS, 'responses.txt'), '--reports', 'ours']);

const real = new Map(resultsIn(path.join(work, 'real')).map((result) => [result.name, result]));
const ours = resultsIn(path.join(work, 'ours'));
const examples = ours.filter((result) => !result.name.endsWith('/compiles'));
const needsInform6 = (result) => result.verdict === 'unsupported' && /Inform 6|\bkit\b/i.test(result.construct);
const playsOnInform = (result) => real.get(result.name)?.verdict === 'passed';

const inform6 = examples.filter(needsInform6);
const comparable = examples.filter((result) => playsOnInform(result) && !needsInform6(result));
const same = comparable.filter((result) => result.verdict === 'passed').length;
const crashed = ours.filter((result) => result.verdict === 'crashed').length;
const placed = inform6.filter((result) => result.place).length;

console.log(`${examples.length} examples, and ${ours.length - examples.length} extensions that are only compiled`);
console.log(
  `real Inform plays ${examples.filter(playsOnInform).length}, ${inform6.filter(playsOnInform).length} of which need Inform 6`,
);
row('crashes on the embedded engine', crashed, '0', crashed === 0);
row(
  'examples that need Inform 6 and name its line',
  `${placed} of ${inform6.length}`,
  'all',
  placed === inform6.length,
);
const share = `${same} of ${comparable.length}, ${Math.floor((100 * same) / comparable.length)}% (${tally(comparable)})`;
row('the same transcript on both', share, 'at least 70%', same >= 0.7 * comparable.length);

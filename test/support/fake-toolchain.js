// A toolchain for testing the harness alone. A "story" is a list of directives, one to a line.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const linesOf = (text) => text.split(/\r\n?|\n/).map((line) => line.trim());

function parse({ job, files }, { signal }) {
  if (process.env.FAKE_LOG) fs.appendFileSync(process.env.FAKE_LOG, `${job.name}\n`);
  const story = { opening: [], replies: {}, warnings: [] };
  for (const { text, path: file } of [...files, { text: job.source }]) {
    for (const [index, line] of linesOf(text).entries()) {
      const [, word, rest] = /^(\w*):? ?(.*)$/s.exec(line);
      const places = [{ file, line: index + 1, column: word.length + 2, length: rest.length }];
      const diagnostic = { sigil: rest, message: `You wrote '${line}' (source text, line ${index + 1}).`, places };
      if (word === 'say') story.opening.push(rest.replaceAll('\\e', '\x1b'));
      if (word === 'reply') story.replies[rest.split(' = ')[0]] = rest.split(' = ')[1];
      if (word === 'repeat') story.opening.push('x'.repeat(Number(rest)));
      if (word === 'vary') story.opening.push(`${Math.random()}`);
      if (word === 'warn') story.warnings.push({ severity: 'warning', ...diagnostic });
      if (word === 'inform6') return { output: { kind: 'unsupported', construct: 'Inform 6', place: places[0] } };
      if (word === 'exhaust')
        return { output: { kind: 'exhausted', resource: rest, text: '', message: 'In the spin rule.' } };
      if (word === 'refuse') {
        const text = `Problem__ ${rest}\n  >--> ${diagnostic.message}\n`;
        return { output: { kind: 'refused', text, problems: [{ severity: 'problem', ...diagnostic }] } };
      }
      if (word === 'throw') throw new Error(rest);
      if (word === 'exit') process.exit(7);
      if (word === 'spin') for (;;);
      if (word === 'sleep') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(rest));
      if (word === 'hog') for (const kept = []; ;) kept.push(new Array(10_000).fill(kept.length));
      if (word === 'child') {
        const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { signal });
        fs.writeFileSync(rest, `${child.pid}`);
        return new Promise((_, reject) => child.on('error', reject));
      }
    }
  }
  return { artifact: story };
}

function play({ opening, replies, warnings }, { job, terminal }) {
  let text = '';
  const turns = [{ start: 0 }];
  const say = (more) => {
    text += more;
    terminal?.write(more);
  };
  const answer = (command) => say(`${Object.hasOwn(replies, command) ? replies[command] : `You ${command}.`}\n\n`);
  say(`${opening.join('\n')}\n\n`);
  const script = [...job.script];
  for (;;) {
    const start = text.length;
    say('>');
    const command = terminal ? terminal.readLine() : script.shift();
    if (command === undefined) return { output: { kind: 'played', text, turns, warnings } };
    turns.push({ command, start });
    text += `${command}\n`;
    const test = command.startsWith('test ') && new RegExp(`${command} with ["“](.*)["”]`, 'i').exec(job.source);
    if (!test) answer(command);
    else say('(Testing.)\n\n');
    for (const [i, step] of test ? test[1].split(' / ').entries() : []) {
      turns.push({ command: step, start: text.length });
      say(`>[${i + 1}] ${step}\n`);
      answer(step);
    }
  }
}

export function createToolchain({ external = [] }) {
  const find = (title, job) =>
    [...job.extensionPaths, ...external]
      .map((place) => (place.endsWith('.i7x') ? place : path.join(place, 'Extensions', `${title}.i7x`)))
      .find((file) => path.basename(file) === `${title}.i7x` && fs.existsSync(file));
  const included = (text, by, job) =>
    [...text.matchAll(/^Include (.+?)(?: by .*)?\.$/gm)].flatMap(([, title]) => {
      const file = find(title, job);
      if (!file) return [];
      const body = fs.readFileSync(file, 'utf8').split('---- DOCUMENTATION')[0];
      return [{ role: 'extension', path: file, text: body, includedBy: [by] }, ...included(body, file, job)];
    });
  return {
    name: 'fake',
    build: process.env.FAKE_BUILD ?? '1',
    sigils: ['PM_One', 'PM_Two'],
    gather: (job) => ({ job, files: included(job.source, job.file, job) }),
    stages: [
      { name: 'parse', format: '1', run: parse, describe: (story) => `opening: ${story.opening.join('|')}` },
      { name: 'play', format: '1', run: play },
    ],
  };
}

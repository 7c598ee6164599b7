import fs from 'node:fs';
import { readText } from '../../files/read.js';
import { type Case, type Expectation, type Home, makeCase } from '../case.js';
import { type Header, readHeader, targetOf } from '../header.js';
import { pastedSource } from '../pasted-source.js';
import { idealPlace, scriptBeside } from '../sidekicks.js';
import { impliedScript } from '../source-text.js';

function expectationOf({ values }: Header, home: Home): Expectation {
  const ideal = idealPlace(home);
  if ('problem' in values) return { kind: 'problems', ideal };
  if ('warning' in values) return { kind: 'warnings', ideal };
  if (fs.existsSync(ideal.file)) return { kind: 'transcript', ideal };
  if (/^untestable/i.test(values['for'] ?? '')) return { kind: 'skipped', reason: 'It is marked "For: Untestable".' };
  return /^yes/i.test(values['compileonly'] ?? '') ? { kind: 'compiles' } : { kind: 'transcript', ideal };
}

/** Reads plain source, an annotated case or a documentation example. */
export function readTextCase(home: Home, extensionPaths: readonly string[] = []): Case {
  const { name, file } = home;
  const lines = readText(file).split('\n');
  const header = readHeader(lines);
  const body = lines.slice(header.length);
  const source = 'example' in header.values ? pastedSource(body) : body.join('\n').replace(/(?<!\n)$/, '\n');
  const { language, vm, notes } = targetOf(header);
  const expects = expectationOf(header, home);
  if (source === undefined && expects.kind !== 'skipped') {
    return makeCase({ name, file, expects: { kind: 'invalid', message: 'The example has no source marked {*}.' } });
  }
  const script = expects.kind === 'compiles' ? [] : (scriptBeside(file) ?? impliedScript(source ?? ''));
  return makeCase(
    { name, file, expects, lineOffset: header.length, notes: [...header.notes, ...notes] },
    { source: source ?? '', script, language, vm, header: header.values, extensionPaths },
  );
}

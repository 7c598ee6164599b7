import fs from 'node:fs';
import path from 'node:path';
import { type Case, type Expectation, type Home, invalidCase, makeCase } from '../case.js';
import type { Header } from '../header.js';
import { idealPlace, scriptBeside } from '../sidekicks.js';
import { readSourceFile } from '../source-file.js';
import { impliedScript } from '../source-text.js';
import { readStory } from '../stories.js';

function expectationOf({ values }: Header, home: Home): Expectation {
  const ideal = idealPlace(home);
  if ('problem' in values) return { kind: 'problems', ideal };
  if ('warning' in values) return { kind: 'warnings', ideal };
  const untestable = /^untestable/i.test(values['for'] ?? '');
  const compileOnly = /^yes/i.test(values['compileonly'] ?? '');
  if (!(untestable || compileOnly) || fs.existsSync(ideal.file)) return { kind: 'transcript', ideal };
  return untestable ? { kind: 'skipped', reason: 'It is marked "For: Untestable".' } : { kind: 'compiles' };
}

/** Reads plain source, an annotated case, a documentation example, or a case that names its `Story:`. */
export function readTextCase(home: Home, extensionPaths: readonly string[] = []): Case {
  const { name, file } = home;
  const { header, story: own, notes } = readSourceFile(file);
  const expects = expectationOf(header, home);
  const named: string | undefined = header.values['story'];
  if (named !== undefined && own?.job.source.trim()) {
    return invalidCase(home, 'A case that names a "Story:" takes its source from there, and can have none of its own.');
  }
  const story = named === undefined ? own : readStory(path.resolve(path.dirname(file), named));
  if (!story) {
    const unmarked = invalidCase(home, 'The example has no source marked {*}.');
    return expects.kind === 'skipped' ? { ...unmarked, expects } : unmarked;
  }
  const { job, lineOffset, alsoReads } = story;
  const script = expects.kind === 'compiles' ? [] : (scriptBeside(file) ?? impliedScript(job.source));
  return makeCase({ name, file, expects, lineOffset, alsoReads, notes }, { extensionPaths, ...job, script });
}

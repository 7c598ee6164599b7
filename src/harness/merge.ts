import path from 'node:path';
import glob from 'fast-glob';
import * as z from 'zod';
import { UsageError } from './errors.js';
import { byCodePoint, isFolder, shownPath } from './files/paths.js';
import { readJson } from './files/read.js';
import { RESULTS_FILE } from './report/reporters.js';
import { type RunReport, VERDICTS } from './result.js';

const count = z.number().int().positive();
const place = z.looseObject({ file: z.string(), line: z.number() });
const message = z.string();
const result = z
  .looseObject({
    name: z.string(),
    verdict: z.enum(VERDICTS),
    file: z.string(),
    selector: z.string(),
    ms: z.number(),
    stages: z.record(z.string(), z.number()),
    message: message.optional(),
    place: place.optional(),
    differences: z.array(z.looseObject({ turn: z.number(), ideal: z.string(), actual: z.string() })).optional(),
    problems: z.array(z.looseObject({ sigil: z.string(), message, places: z.array(place) })).optional(),
    checks: z.array(z.looseObject({ message, place })).optional(),
  })
  .refine((item) => item.verdict === 'passed' || item.message !== undefined, 'its verdict has no message');
const schema = z.looseObject({
  version: z.literal(1),
  toolchain: z.string(),
  ms: z.number(),
  shard: z.object({ index: count, count: count.max(10_000), suite: z.string() }).optional(),
  cases: z.array(result),
});

export function readReport(file: string): RunReport {
  const parsed = schema.safeParse(readJson(file));
  if (parsed.success) return parsed.data as unknown as RunReport;
  const [{ path: at, message }] = parsed.error.issues;
  throw new UsageError(`${shownPath(file)} is not a casetest report: ${[at.join('.'), message].join(': ')}`);
}

/** The report in a file, or the shards' reports anywhere under a folder. */
export function shardReportsAt(place: string): RunReport[] {
  if (!isFolder(place)) return [readReport(place)];
  const files = glob.sync(`**/${RESULTS_FILE}`, { cwd: place }).sort();
  const reports = files.map((file) => readReport(path.join(place, file))).filter((report) => report.shard);
  if (reports.length === 0) throw new UsageError(`${shownPath(place)} holds no ${RESULTS_FILE} made with --shard.`);
  return reports;
}

/** Joins the reports of all the shards of one suite. Cases come in the order of their names. */
export function mergeReports(reports: readonly RunReport[]): RunReport {
  const shards = reports.flatMap((report) => report.shard ?? []);
  if (shards.length === 0 || shards.length < reports.length) {
    throw new UsageError('Only reports made with --shard can be merged.');
  }
  const [{ count, suite }] = shards;
  const [{ toolchain, arguments: args }] = reports;
  if (shards.some((shard) => shard.count !== count || shard.suite !== suite)) {
    throw new UsageError('These shards are not parts of one run: they split different cases, or into different parts.');
  }
  if (reports.some((report) => report.toolchain !== toolchain)) {
    throw new UsageError('These shards are not parts of one run: they used different toolchains.');
  }
  const faults = Array.from({ length: count }, (_, i) => {
    const copies = shards.filter((shard) => shard.index === i + 1).length;
    return copies === 1 ? [] : [`Shard ${i + 1}/${count} is ${copies === 0 ? 'missing' : 'given more than once'}.`];
  }).flat();
  if (faults.length > 0) throw new UsageError(faults.join(' '));
  return {
    version: 1,
    toolchain,
    ms: Math.max(...reports.map((report) => report.ms)),
    interrupted: reports.some((report) => report.interrupted) || undefined,
    arguments: args,
    cases: reports.flatMap((report) => report.cases).sort((a, b) => byCodePoint(a.name, b.name)),
  };
}

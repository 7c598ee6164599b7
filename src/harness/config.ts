import * as z from 'zod';
import { causeOf, UsageError } from './errors.js';
import { shownPath } from './files/paths.js';
import { readJson } from './files/read.js';
import { didYouMean } from './suggest.js';

const text = z.string().min(1, 'must not be empty');
const count = z.number().int().positive();
const paths = z.union([text, z.array(text)], 'expected a path or a list of paths').transform((value) => [value].flat());

const pattern = text.transform((source, context) => {
  try {
    return new RegExp(source, 'gm');
  } catch (error) {
    context.addIssue({ code: 'custom', message: causeOf(error) });
    return z.NEVER;
  }
});

const limits = z.strictObject({
  timeoutSeconds: z.number().positive().optional(),
  memoryMb: count.min(32).optional(),
  steps: count.optional(),
  outputBytes: count.optional(),
  sourceBytes: count.optional(),
});
const normaliser = z.strictObject({ pattern, replacement: z.string().default('') });

const schema = z.strictObject({
  cases: paths.optional(),
  ideals: text.optional(),
  reports: text.optional(),
  toolchain: text.optional(),
  inform: text.optional(),
  responses: text.optional(),
  external: paths.optional(),
  jobs: count.optional(),
  limits: limits.optional(),
  normalisers: z.array(normaliser).optional(),
  knownFailures: z.record(z.string(), z.string('needs a reason, as text').trim().min(1, 'needs a reason')).optional(),
});

export type Config = z.output<typeof schema>;

const KEYS = [schema, limits, normaliser].flatMap((object) => Object.keys(object.shape));

function describeIssue(issue: z.core.$ZodIssue): string[] {
  const at = (...rest: string[]): string => [...issue.path, ...rest].join('.') || 'the file';
  if (issue.code !== 'unrecognized_keys') return [`${at()}: ${issue.message}`];
  return issue.keys.map((key) => `${at(key)}: there is no such setting.${didYouMean(key, KEYS)}`);
}

export function readConfig(file: string): Config {
  const parsed = schema.safeParse(readJson(file));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.flatMap(describeIssue);
  throw new UsageError(faults.map((fault) => `${shownPath(file)}: ${fault}`).join('\n'));
}

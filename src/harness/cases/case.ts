import { UsageError } from '../errors.js';
import type { Job } from '../toolchain.js';
import type { Story } from './source-file.js';

export interface IdealPlace {
  readonly file: string;
  /** Kept beside the case, as Inform keeps ideals, so it may be Inform's work. */
  readonly beside: boolean;
}

/** A line of a regtest script that a reply must satisfy. */
export interface Check {
  readonly written: string;
  readonly line: number;
  readonly negated: boolean;
  /** If it fails, later checks are not made. */
  readonly vital: boolean;
  readonly test:
    { readonly text: string; readonly count: number } | { readonly pattern: RegExp } | { readonly impossible: string };
}

/** What a case's output is judged against. */
export type Expectation =
  | { readonly kind: 'transcript' | 'problems' | 'warnings'; readonly ideal: IdealPlace }
  /** These two have an entry for the opening text, then one for each line of the script. */
  | { readonly kind: 'replies'; readonly replies: readonly (string | undefined)[] }
  | { readonly kind: 'checks'; readonly checks: readonly (readonly Check[])[] }
  /** The source need only compile. */
  | { readonly kind: 'compiles' }
  /** A recipe does the comparing. */
  | { readonly kind: 'recipe' }
  | { readonly kind: 'skipped'; readonly reason: string }
  /** The file could not be understood, so there is nothing to run. */
  | { readonly kind: 'invalid'; readonly message: string };

export interface Case {
  readonly name: string;
  /** The file that defines the case. For a Skein thread or a regtest, the source is in another: `job.file`. */
  readonly file: string;
  /** Tells the case from others in its file: `file#part` selects it. */
  readonly part?: string;
  /** Where the part starts in `file`. */
  readonly line?: number;
  /** The `.i7x` or `.i7xd` that it is a case of. */
  readonly extension?: string;
  /** Other files that went into the job, such as a project's settings. */
  readonly alsoReads?: readonly string[];
  readonly job: Job;
  /** Added to a line of `job.source`, gives the line of `job.file`. */
  readonly lineOffset: number;
  readonly expects: Expectation;
  /** Things in the file that the user should know were ignored. */
  readonly notes: readonly string[];
}

/** Where a file stands in the suite, which a format needs in order to name its cases and place their ideals. */
export interface Home {
  readonly file: string;
  /** The file's path under the case folder, without its extension. */
  readonly name: string;
  /** The folder of ideals that mirrors its case folder. A file outside any case folder has none. */
  readonly ideals?: string;
  /** The suite's folder of ideals. */
  readonly suiteIdeals: string;
}

export function idealOf(item: Case): IdealPlace | undefined {
  return 'ideal' in item.expects ? item.expects.ideal : undefined;
}

export function isRunnable(item: Case): boolean {
  return item.expects.kind !== 'skipped' && item.expects.kind !== 'invalid';
}

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

type Essentials = Pick<Case, 'name' | 'file' | 'expects'>;

/** A case with the usual values for whatever is not given. */
export function makeCase(fields: Essentials & Partial<Omit<Case, 'job'>>, job: Partial<Job> = {}): Case {
  const { name, file } = fields;
  return {
    lineOffset: 0,
    notes: [],
    ...fields,
    job: {
      name,
      file,
      source: '',
      script: [],
      language: 'inform',
      vm: 'glulx',
      header: {},
      extensionPaths: [],
      ...job,
    },
  };
}

type Whereabouts = Pick<Case, 'name' | 'file' | 'part' | 'line'>;

/** A case that plays a script in a story which other cases may share. */
export function storyCase(fields: Whereabouts & Essentials, { job, ...story }: Story, script: readonly string[]): Case {
  return makeCase({ ...fields, ...story }, { ...job, script });
}

export function invalidCase({ name, file, part, line }: Whereabouts, message: string): Case {
  return makeCase({ name, file, part, line, expects: { kind: 'invalid', message } });
}

/** The cases that `read` gives, or one that reports why it could not. */
export function orInvalid(place: Whereabouts, read: () => Case[]): Case[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [invalidCase(place, error.message)];
  }
}

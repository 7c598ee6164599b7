/** What the harness knows of a compiler and VM: an ordered list of stages. Everything here is plain data or a pure call. */

/** One case as a toolchain sees it. Everything that can change the output is here or in `Material.files`. */
export interface Job {
  readonly name: string;
  /** The file that the user edits. */
  readonly file: string;
  /** Inform source, decoded, with `\n` line ends. Problems cite its lines, and the case maps them back to `file`. */
  readonly source: string;
  /** The lines typed, in order. Play stops when they run out. */
  readonly script: readonly string[];
  readonly language: 'inform' | 'basic';
  readonly vm: 'z-machine' | 'glulx';
  /** The case's header, with keys in lower case, for options that only some toolchains honour. */
  readonly header: Readonly<Record<string, string>>;
  /** Extension files, or folders that hold `Extensions/`, searched before the toolchain's own. */
  readonly extensionPaths: readonly string[];
  /**
   * Present when other jobs have the same source: the numbers of commands after which their scripts leave this one.
   * A toolchain may compile once and save its state there. The output must not depend on it.
   */
  readonly forks?: readonly number[];
  /** Asks for `coverage` in the output, from a toolchain that `measuresCoverage`. */
  readonly coverage?: boolean;
  /** Asks for `trace` in the output, from a toolchain that `traces`. */
  readonly trace?: boolean;
}

/** A file besides the case that the output depends on. */
export interface InputFile {
  readonly role: 'stdlib' | 'extension' | 'responses' | 'other';
  readonly path: string;
  readonly text: string;
  /** For an extension, the paths of the files that include it; the case itself is `Job.file`. */
  readonly includedBy?: readonly string[];
}

/** The first stage's input. With the toolchain's `build`, it determines the output, so it is the cache key. */
export interface Material {
  readonly job: Job;
  readonly files: readonly InputFile[];
}

/** A place in the job's source (no `file`) or in another file. */
export interface SourcePlace {
  readonly file?: string;
  readonly line: number;
  /** Counted from 1, and the number of characters to underline. */
  readonly column?: number;
  readonly length?: number;
}

export interface Diagnostic {
  readonly severity: 'problem' | 'warning';
  readonly sigil: string;
  readonly message: string;
  readonly places: readonly SourcePlace[];
}

export interface Turn {
  /** Absent for the opening text. */
  readonly command?: string;
  /** Where the turn's prompt starts in `text`. Known from the run, since a story may print `>` or change its prompt. */
  readonly start: number;
}

/** The files that an output was found to depend on, each with a signature of its state. */
export type Footprint = Readonly<Record<string, string>>;

/** The end of a recipe that the user wrote, which makes its own comparisons. */
export interface RecipeOutput {
  readonly kind: 'recipe';
  readonly verdict: 'passed' | 'failed' | 'new';
  readonly message: string;
  /** A file that it was asked to show. */
  readonly text?: string;
  readonly mismatch?: { readonly ideal: string; readonly actual: string };
  readonly footprint: Footprint;
}

/** A rule, phrase or room, and how often one play reached it. */
export interface CoverageItem {
  readonly kind: 'rule' | 'phrase' | 'room';
  readonly name: string;
  readonly place: SourcePlace;
  /** It is in the toolchain's own library. */
  readonly library: boolean;
  readonly count: number;
}

export interface Coverage {
  readonly items: readonly CoverageItem[];
  /** Each lists its rules in order, by index in `items`, with the reason that each comes before the next. */
  readonly rulebooks: readonly {
    readonly name: string;
    readonly rules: readonly { readonly item: number; readonly reason?: string }[];
  }[];
}

/** A piece of text, with the innermost rule and the line that printed it. */
export interface TracedText {
  readonly text: string;
  readonly rule?: string;
  readonly place?: SourcePlace;
}

/** What one turn did. */
export interface TracedTurn {
  readonly command?: string;
  readonly actions: readonly { readonly action: string; readonly depth: number; readonly succeeded: boolean }[];
  readonly rules: readonly { readonly name: string; readonly library: boolean; readonly place?: SourcePlace }[];
  readonly texts: readonly TracedText[];
  readonly changes: readonly { readonly subject: string; readonly from: string; readonly to: string }[];
}

export type Output =
  | RecipeOutput
  | {
      readonly kind: 'played';
      readonly text: string;
      readonly turns: readonly Turn[];
      readonly warnings: readonly Diagnostic[];
      readonly coverage?: Coverage;
      /** One for each of `turns`. */
      readonly trace?: readonly TracedTurn[];
    }
  /** `text` is the problems in their transcript form. */
  | { readonly kind: 'refused'; readonly text: string; readonly problems: readonly Diagnostic[] }
  | { readonly kind: 'unsupported'; readonly construct: string; readonly place?: SourcePlace }
  /** The story used up a budget. `text` is what it had printed, and `message` names the rule that was running. */
  | {
      readonly kind: 'exhausted';
      readonly resource: 'steps' | 'depth' | 'memory' | 'output';
      readonly text: string;
      readonly message: string;
    };

/** A stage hands on an artifact or ends the case. The last stage always ends it. A stage that throws has crashed. */
export type StageResult = { readonly artifact: unknown } | { readonly output: Output };

export interface Limits {
  readonly steps: number;
  readonly outputBytes: number;
  readonly sourceBytes: number;
}

export interface StageContext {
  readonly job: Job;
  /** Aborted on timeout or interruption; a stage that starts processes must end them. */
  readonly signal?: AbortSignal;
  /** Parts of stages to leave out, from `Stage.switches`. */
  readonly disabled?: readonly string[];
  /** Play at the keyboard: replaces the script. `readLine` blocks, and gives undefined at the end of input. */
  readonly terminal?: { write(text: string): void; readLine(): string | undefined };
}

export interface ArtifactDifference {
  /** Where in the artifact. */
  readonly at: string;
  readonly good: string;
  readonly bad: string;
  /** The rule, phrase or other thing that this part stands for, and where its source is. */
  readonly subject?: string;
  readonly place?: SourcePlace;
}

/** A step within a stage, with a digest of what it made. */
export interface InnerStep {
  readonly name: string;
  readonly digest: string;
}

export interface Stage {
  readonly name: string;
  /** Names the shape of the artifact that it makes. Two builds can exchange artifacts only where these agree. */
  readonly format: string;
  /** Its source folders, relative to the toolchain's root. */
  readonly sources?: readonly string[];
  /** Named parts that can be turned off one by one, such as optimiser passes. */
  readonly switches?: readonly string[];
  /** The first stage takes a `Material`. Artifacts are immutable and survive JSON. */
  run(input: unknown, context: StageContext): StageResult | Promise<StageResult>;
  /** For steps that two builds can compare but not exchange. */
  innerSteps?(input: unknown, context: StageContext): Promise<InnerStep[]>;
  /** The artifact as text for people to read and compare. */
  describe?(artifact: unknown): string;
  /** Where two builds' artifacts for one input differ, for those that `describe` cannot be compared for. */
  contrast?(good: unknown, bad: unknown): ArtifactDifference[];
}

export interface Toolchain {
  readonly name: string;
  /** Changes whenever the toolchain's behaviour can. */
  readonly build: string;
  readonly stages: readonly Stage[];
  /** The folder that the stages' `sources` are under, and the source folders that several stages use. */
  readonly code?: { readonly root: string; readonly shared: readonly string[] };
  /** Every sigil that it can give, where it can tell. */
  readonly sigils?: readonly string[];
  readonly measuresCoverage?: boolean;
  readonly traces?: boolean;
  /** Reads the files that the job needs, without compiling. */
  gather(job: Job): Material | Promise<Material>;
  /** Whether a stored output is still good, for a toolchain that learns what a job depends on only by running it. */
  isCurrent?(output: Output): boolean;
}

export interface ToolchainOptions {
  readonly responses?: string;
  readonly external?: readonly string[];
  readonly inform?: string;
  readonly limits?: Partial<Limits>;
  /** Where it may keep the results of single stages. Absent when the cache is off. */
  readonly stageCache?: string;
}

/** Says how to make a toolchain, in a form that can be sent to a worker thread. */
export interface ToolchainSpec {
  /** The URL of a `ToolchainModule`. */
  readonly module: string;
  readonly options: ToolchainOptions;
}

export interface ToolchainModule {
  createToolchain(options: ToolchainOptions): Toolchain | Promise<Toolchain>;
}

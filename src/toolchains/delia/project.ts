import fs from 'node:fs';
import path from 'node:path';
import { type Case, makeCase } from '../../harness/cases/case.js';
import { UsageError } from '../../harness/errors.js';
import { readText } from '../../harness/files/read.js';
import type { NamedToolchain } from '../../harness/suite.js';
import { entryUrl } from '../../package-files.js';
import type { DeliaOptions } from './index.js';
import { parseIntestFile, type IntestFile } from './intest-file.js';
import type { Action } from './interpreter.js';
import { matching, selectTests } from './selection.js';
import { universeOf, type TestCase } from './universe.js';
import { releaseWorkFolders } from './workspace.js';

export interface ProjectOptions {
  /** The folder that holds `Tests`, or a directory extension or kit. */
  readonly project: string;
  /** The folder that paths in the `.intest` file start from. */
  readonly cwd?: string;
  /** A `.intest` file, or the lines of one. */
  readonly using?: string | readonly string[];
  readonly internal?: string;
  readonly workspace?: string;
  readonly globals?: Readonly<Record<string, string>>;
}

const PLATFORMS: Readonly<Record<string, string>> = { darwin: 'macos', win32: 'windows' };
/** Inform's recipes take sample files from intest's own workspace, so that one is used where it is found. */
const WORKSPACES = ['../intest/Workspace', 'intest/Workspace'];

/** A project that intest tests: its cases, and the recipes to run on them. */
export class IntestProject {
  readonly universe: readonly TestCase[];
  private readonly file: IntestFile;
  private readonly cwd: string;
  private readonly nest: string | undefined;

  constructor(options: ProjectOptions) {
    const cwd = (this.cwd = path.resolve(options.cwd ?? '.'));
    const project = options.project.replace(/(?<=.)[\\/]+$/, '');
    const exists = (file: string): boolean => fs.existsSync(path.resolve(cwd, file));
    if (!exists(project)) throw new UsageError(`There is no project ${project}.`);
    const internal = options.internal ?? 'inform7/Internal';
    const isExtension = exists(`${project}/extension_metadata.json`);
    const isResource = isExtension || exists(`${project}/kit_metadata.json`);
    this.nest = isResource ? path.join(project, isExtension ? '../../..' : '../..') : undefined;
    const globals = {
      platform: PLATFORMS[process.platform] ?? process.platform,
      project: isResource ? project : `${project}/Tests`,
      internal,
      workspace: path.resolve(cwd, options.workspace ?? WORKSPACES.find(exists) ?? '.casetest/workspace'),
      ...(this.nest && { nest: this.nest }),
      ...options.globals,
    };
    const usual = isResource
      ? `${internal}/Delia/extension.intest`
      : `${project}/Tests/${path.basename(path.resolve(cwd, project))}.intest`;
    const using = options.using ?? usual;
    this.file =
      typeof using === 'string'
        ? parseIntestFile(using, readText(path.resolve(cwd, using)).split('\n'), cwd, globals)
        : parseIntestFile('-using', using, cwd, globals);
    this.universe = universeOf(this.file, cwd);
  }

  select(selectors: readonly string[]): TestCase[] {
    return selectTests(this.universe, selectors, this.file, this.cwd);
  }

  find(expression: string): TestCase[] {
    return matching(this.universe, expression, false);
  }

  /** A test as the harness runs it. */
  caseOf({ name, file, declaration, content }: TestCase): Case {
    const { recipe, stipulations, type, place } = declaration;
    if (!Object.hasOwn(this.file.recipes, recipe)) throw new UsageError(`${place}: there is no recipe [${recipe}].`);
    const { title, annotations, source } = content();
    const given = { CASE: name, TITLE: title, PATH: path.posix.dirname(file), TYPE: type };
    const header = { ...(this.nest && { NEST: this.nest }), ...stipulations, ...annotations, ...given, recipe };
    return makeCase({ name, file: path.resolve(this.cwd, file), expects: { kind: 'recipe' } }, { source, header });
  }

  toolchain(action: Action): NamedToolchain {
    const { cwd, file } = this;
    const { recipes, globals, declarations } = file;
    const options: DeliaOptions = {
      cwd,
      recipes,
      globals,
      action,
      watched: [globals['project'], globals['internal']],
      extracted: declarations.filter((it) => it.annotated && it.isFolder).map((it) => path.resolve(cwd, it.path)),
    };
    return { name: 'delia', spec: { module: entryUrl('toolchain-delia'), options } };
  }

  /** Call it when a run has ended. */
  release(): void {
    releaseWorkFolders(this.file.globals['workspace']);
  }
}

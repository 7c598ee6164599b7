import type { Extension } from '../../image/symbols/declarations.js';
import type { Lexed, LexedExtension } from '../1-lex/index.js';
import { refuse, Unsupported, type Problems } from '../problems/problem.js';
import { extensionProblems } from '../problems/syntax/extensions.js';
import { declaredName, parseFile, type ParsedFile } from './extension-file.js';
import type { HeadingLine } from './headings.js';
import { isLibrary, isNamed, parseVersion, satisfies, type ExtensionName, type Inclusion } from './inclusions.js';
import type { Section } from './sections.js';

const LONGEST_NAME = 51;

/** Parts of Inform's library that ours covers without a file of that name. */
const ABSORBED = /^(english language|basic inform)$/i;

/** Every Inform installation has these, so a source that includes one is not at fault. */
const SHIPPED_WITH_INFORM =
  /^(basic help menu|complex listing|glulx (entry points|image centering|text effects)|inanimate listeners|locksmith|menus|punctuation removal|skeleton keys|metric units|rideable vehicles|approximate metric units|unicode (full )?character names|epistemology)$/i;

/** Follows a layer's Include sentences, and knows which headings they bring into use. */
export class IncludedFiles {
  readonly roots: ParsedFile[];
  /** This layer's extensions, by the sentence that first included each. */
  readonly byInclusion = new Map<Inclusion, ParsedFile>();
  readonly names: Extension[];

  constructor(
    private readonly lexed: Lexed,
    inherited: readonly Extension[],
    private readonly problems: Problems,
  ) {
    this.roots = lexed.roots.map((file) => parseFile(file, problems));
    this.names = [...inherited, ...this.roots.flatMap(({ name, id }) => (name ? { ...name, file: id } : []))];
    // "For use with" is judged only when everything that is included outright has been read.
    const undecided: Section[] = [];
    for (const file of this.roots) this.follow(file.text, undecided);
    for (const section of undecided) if (this.isInUse(section.heading)) this.follow(section, undecided);
  }

  get files(): ParsedFile[] {
    return [...this.roots, ...this.byInclusion.values()];
  }

  has(name: ExtensionName): boolean {
    return this.names.some((included) => isNamed(included, name));
  }

  isInUse(heading: HeadingLine | undefined): boolean {
    if (!heading) return true;
    const { vm, language } = this.lexed.settings;
    if (heading.releaseOnly || heading.machines?.includes(vm) === false) return false;
    if (heading.needsWorld === (language === 'basic')) return false;
    return !heading.companion || this.has(heading.companion.extension) === heading.companion.wanted;
  }

  private follow(section: Section, undecided: Section[]): void {
    for (const entry of section.entries) {
      if (entry.type !== 'inclusion') continue;
      const file = this.problems.attempt(entry.inclusion.words, () => this.include(entry.inclusion));
      if (file) this.follow(file.text, undecided);
    }
    for (const subsection of section.subsections) {
      if (subsection.heading?.companion) undecided.push(subsection);
      else if (this.isInUse(subsection.heading)) this.follow(subsection, undecided);
    }
  }

  private include(inclusion: Inclusion): ParsedFile | undefined {
    const { title, author, version } = inclusion;
    if (title.startsWith('"')) refuse(extensionProblems.PM_IncludeExtQuoted());
    if (version !== undefined && !parseVersion(version)) refuse(extensionProblems.PM_ExtVersionMalformed(version));
    if (title.length > LONGEST_NAME) refuse(extensionProblems.PM_ExtTitleTooLong(LONGEST_NAME));
    if (author.length > LONGEST_NAME) refuse(extensionProblems.PM_ExtAuthorTooLong(LONGEST_NAME));

    const serves = (name: ExtensionName): boolean => !version || isLibrary(name) || satisfies(name.version, version);
    const included = this.names.find((name) => isNamed(name, inclusion));
    if (included && !serves(included)) refuse(extensionProblems.PM_ExtVersionTooLow(included.version));
    if (included || (ABSORBED.test(title) && !isLibrary(inclusion))) return undefined;

    const file = parseFile(this.choose(inclusion, serves), this.problems);
    this.names.push({ ...(file.name ?? { title, author }), file: file.id });
    this.byInclusion.set(inclusion, file);
    if (file.machines?.includes(this.lexed.settings.vm) === false) refuse(extensionProblems.PM_ExtInadequateVM());
    return file;
  }

  private choose(inclusion: Inclusion, serves: (name: ExtensionName) => boolean): LexedExtension {
    const copies = this.lexed.extensions
      .filter((file) => file.titles.includes(inclusion.title.toLowerCase()))
      .map((file) => ({ file, name: declaredName(file) }))
      .filter(({ name }) => !name || isNamed(name, inclusion));
    const chosen = copies.find(({ name }) => !name || serves(name));
    if (chosen) return chosen.file;
    if (copies.length > 0) refuse(extensionProblems.PM_ExtVersionTooLow(copies[0].name?.version));
    if (!SHIPPED_WITH_INFORM.test(inclusion.title)) refuse(extensionProblems.PM_BogusExtension());
    throw new Unsupported(`Inform's own extension ${inclusion.title}`, inclusion.words);
  }
}

import { refuse, Unsupported, type Problems } from '../problems/problem.js';
import { headingProblems } from '../problems/syntax/headings.js';
import type { HeadingLine } from './headings.js';
import type { IncludedFiles } from './included-files.js';
import { isLibrary, isNamed } from './inclusions.js';
import type { Section } from './sections.js';

function sectionsInUse(section: Section, included: IncludedFiles): Section[] {
  if (!included.isInUse(section.heading)) return [];
  return [section, ...section.subsections.flatMap((subsection) => sectionsInUse(subsection, included))];
}

const allSections = (section: Section): Section[] => [section, ...section.subsections.flatMap(allSections)];

function findTarget(
  heading: HeadingLine,
  { name, extension }: NonNullable<HeadingLine['replaces']>,
  included: IncludedFiles,
): Section {
  const known = included.names.find((candidate) => isNamed(candidate, extension));
  if (!known) refuse(headingProblems.PM_HeadingInPlaceOfUnincluded(extension.title));
  if (isLibrary(known)) throw new Unsupported(`replacing a section of ${known.title}`, heading.words);
  const file = included.files.find((candidate) => candidate.id === known.file);
  const sections = file ? [...sectionsInUse(file.text, included), ...allSections(file.text)] : [];
  const target = sections.find((section) => section.heading?.name === name);
  if (!target) refuse(headingProblems.PM_HeadingInPlaceOfUnknown(extension.title));
  if (target.heading?.level !== heading.level) refuse(headingProblems.PM_UnequalHeadingInPlaceOf());
  return target;
}

/** For each section that an "in place of" heading names, the sections to be read there instead. */
export function findReplacements(included: IncludedFiles, problems: Problems): Map<Section, Section[]> {
  const replacements = new Map<Section, Section[]>();
  for (const section of included.files.flatMap((file) => sectionsInUse(file.text, included))) {
    const { heading } = section;
    const replaces = heading?.replaces;
    if (!replaces) continue;
    problems.attempt(heading.words, () => {
      const inner = sectionsInUse(section, included).find((other) => other !== section && other.heading?.replaces);
      if (inner) refuse(headingProblems.PM_HeadingInPlaceOfSubordinate(), inner.heading?.words);
      if (problems.failed) return;
      const target = findTarget(heading, replaces, included);
      if (target !== section) replacements.set(target, [...(replacements.get(target) ?? []), section]);
    });
  }
  return replacements;
}

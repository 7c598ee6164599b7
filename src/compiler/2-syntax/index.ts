import type { Lexed } from '../1-lex/index.js';
import { pattern } from '../language/pattern.js';
import type { Word, Words } from '../language/words.js';
import { Unsupported, type Problems } from '../problems/problem.js';
import { parseBody } from './bodies/index.js';
import { readScript } from './dialogue/index.js';
import type { Beat } from '../language/dialogue/script.js';
import type { ParsedFile } from './extension-file.js';
import { IncludedFiles } from './included-files.js';
import { checkLengths } from './lengths.js';
import { findReplacements } from './replacements.js';
import type { Entry, Section } from './sections.js';
import type { Heading, Item, SyntaxTree } from './tree.js';

export type { SyntaxTree } from './tree.js';

const DEFINED_IN_INFORM6 = pattern('definition ... i6|inter condition|routine ...');

const isInform6 = ({ text }: Word): boolean => text.startsWith('(-') && text.endsWith('-)');

function inform6In(entry: Entry): Words | undefined {
  if (entry.type === 'inclusion') return undefined;
  if (entry.type === 'imperative' && DEFINED_IN_INFORM6(entry.preamble.words)) return entry.preamble.words;
  const sentences = entry.type === 'imperative' ? entry.phrases.map((phrase) => phrase.words) : [entry.words];
  // A use option's Inform 6 matters only to other Inform 6.
  return sentences.find((words) => words[0].text !== 'use' && words.some(isInform6));
}

export function syntax(lexed: Lexed, base: SyntaxTree | undefined, problems: Problems): SyntaxTree {
  const included = new IncludedFiles(lexed, base?.extensions ?? [], problems);
  const replacements = findReplacements(included, problems);
  const headings: Heading[] = [...(base?.headings ?? [])];
  const items: Item[] = [];
  const beats: Beat[] = [];
  let unsupported: Unsupported | undefined;

  function addEntry(entry: Entry, heading: number): void {
    const inform6 = inform6In(entry);
    if (inform6) unsupported ??= new Unsupported('an Inform 6 inclusion', inform6);
    checkLengths(entry, problems);
    if (entry.type === 'inclusion') {
      const file = included.byInclusion.get(entry.inclusion);
      if (file) addFile(file);
    } else if (entry.type === 'imperative') {
      const { words } = entry.preamble;
      const body = problems.attempt(words, () => parseBody(entry.preamble, entry.phrases));
      if (body) items.push({ type: 'imperative', heading, words, body });
    } else items.push({ ...entry, heading });
  }

  function addSection(section: Section, file: number, parent?: number): void {
    const line = section.heading;
    if (line && section.script) beats.push(...readScript(line.words, section.script, problems));
    const opening = line?.words[0] ?? { file, start: 0 };
    const id = headings.push({ level: line?.level ?? 0, parent, file: opening.file, start: opening.start }) - 1;
    for (const entry of section.entries) addEntry(entry, id);
    for (const subsection of section.subsections) {
      if (!included.isInUse(subsection.heading) || subsection.heading?.replaces) continue;
      for (const used of standIns(subsection)) addSection(used, file, id);
    }
  }

  function standIns(section: Section): Section[] {
    const others = replacements.get(section);
    replacements.delete(section);
    return others?.flatMap(standIns) ?? [section];
  }

  function addFile(file: ParsedFile): void {
    addSection(file.text, file.id);
  }

  included.roots.forEach(addFile);
  if (unsupported && !problems.failed) throw unsupported;
  if (beats.length > 0) {
    // Any sentence of the story may name a beat, so the beats come before them all.
    const at = items.findIndex(({ words }) =>
      ['story', 'extension'].includes(lexed.settings.files[words[0].file].role),
    );
    items.splice(at < 0 ? items.length : at, 0, {
      type: 'dialogue',
      heading: headings.length - 1,
      words: beats[0].words,
      beats,
    });
  }
  return { settings: lexed.settings, items, headings, extensions: included.names };
}

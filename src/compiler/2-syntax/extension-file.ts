import type { LexedFile } from '../1-lex/index.js';
import { pattern } from '../language/pattern.js';
import { isQuoted, keyOf, withoutArticle, type Words } from '../language/words.js';
import type { Problems } from '../problems/problem.js';
import { extensionProblems } from '../problems/syntax/extensions.js';
import { parseVersion, readExtensionName, type ExtensionName } from './inclusions.js';
import { groupSections, type Section } from './sections.js';
import { splitSentences, type Sentence } from './sentences.js';
import { readMachines, type Machine } from './stipulations.js';

export interface ParsedFile {
  readonly id: number;
  readonly text: Section;
  /** For an extension. */
  readonly name?: ExtensionName;
  readonly machines?: readonly Machine[];
}

const BEGINS = pattern('... begin|begins here');
const ENDS = pattern('... end|ends here');
const STIPULATED = pattern('... ( ... ) by ...');

const isMarker = (sentence: Sentence, marker: typeof BEGINS): boolean =>
  sentence.words.at(-1)?.text === 'here' && marker(sentence.words) !== undefined;

function readOpening(words: Words): Pick<ParsedFile, 'name' | 'machines'> {
  const [declaration = []] = BEGINS(words) ?? [];
  const [title, note, author] = STIPULATED(declaration) ?? [];
  if (!note) return { name: readExtensionName(declaration) };
  const bare = [...title, ...declaration.slice(-author.length - 1)];
  return { name: readExtensionName(bare), machines: readMachines(note) };
}

/** The name in an extension's opening sentence, if that is well formed. */
export function declaredName(file: LexedFile): ExtensionName | undefined {
  const end = file.words.findIndex((word, i) => word.text === 'here' && /^begins?$/.test(file.words[i - 1]?.text));
  return readOpening(file.words.slice(0, end + 1)).name;
}

/** The sentences between "begins here" and "ends here", less the quoted rubric and credits that may open them. */
function contentsOf([opening, ...rest]: Sentence[], { title }: ExtensionName, problems: Problems): Sentence[] {
  const end = rest.findIndex((sentence) => isMarker(sentence, ENDS));
  const again = rest.findIndex((sentence) => isMarker(sentence, BEGINS));
  const secondEnd = rest.slice(end + 1).find((sentence) => isMarker(sentence, ENDS));
  if (again >= 0) {
    const fault = end >= 0 && again > end ? 'PM_ExtBeginsAfterEndsHere' : 'PM_ExtMultipleBeginsHere';
    problems.report(extensionProblems[fault](), rest[again].words);
  } else if (end < 0) problems.report(extensionProblems.PM_ExtNoEndsHere(title), opening.words);
  else if (secondEnd) problems.report(extensionProblems.PM_ExtMultipleEndsHere(), secondEnd.words);
  else if (end < rest.length - 1) problems.report(extensionProblems.PM_ExtSpuriouslyContinues(), rest[end + 1].words);
  else if (keyOf(withoutArticle(rest[end].words.slice(0, -2))) !== title.toLowerCase()) {
    problems.report(extensionProblems.PM_ExtMisidentifiedEnds(title), rest[end].words);
  }
  const contents = rest.slice(0, Math.max(end, 0));
  const first = contents.findIndex(({ words }) => !words.every(isQuoted));
  return first < 0 ? [] : contents.slice(first);
}

export function parseFile(file: LexedFile, problems: Problems): ParsedFile {
  const sentences = splitSentences(file, problems);
  const opening = sentences.length > 0 && file.role !== 'story' ? readOpening(sentences[0].words) : {};
  if (!opening.name) {
    if (file.role === 'extension') problems.report(extensionProblems.PM_ExtMiswordedBeginsHere(), sentences[0]?.words);
    return { id: file.id, text: groupSections(sentences, file, problems) };
  }
  const { version } = opening.name;
  if (version !== undefined && !parseVersion(version)) {
    problems.report(extensionProblems.PM_ExtVersionMalformed(version), sentences[0].words);
  }
  const contents = contentsOf(sentences, opening.name, problems);
  return { id: file.id, ...opening, text: groupSections(contents, file, problems) };
}

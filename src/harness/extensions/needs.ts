import { type Case, isRunnable } from '../cases/case.js';
import { shownPath } from '../files/paths.js';
import { assertRunnable, materialOf } from '../inspect.js';
import { oneLine } from '../report/escape.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile } from '../toolchain.js';
import { includesOf } from './includes.js';
import { nameKey, titlingOf } from './titling.js';

/** A case or an extension, with what it includes. */
export interface Need {
  readonly name: string;
  readonly file?: string;
  /** `repeated` has its own needs listed earlier in the tree. */
  readonly status?: 'built in' | 'repeated' | 'not found';
  readonly needs: readonly Need[];
}

function needsIn(source: string, files: readonly InputFile[], seen: Set<InputFile>): Need[] {
  return includesOf(source).map((wanted): Need => {
    const namesakes = files.filter((file) => nameKey(titlingOf(file.text)?.title ?? '') === nameKey(wanted.title));
    const found =
      namesakes.find((file) => nameKey(titlingOf(file.text)?.author ?? '') === nameKey(wanted.author)) ?? namesakes[0];
    const { version } = (found && titlingOf(found.text)) ?? wanted;
    const name = `${wanted.title} by ${wanted.author}${version ? `, version ${version}` : ''}`;
    if (!found) return { name, status: 'not found', needs: [] };
    if (found.role === 'stdlib') return { name, status: 'built in', needs: [] };
    if (seen.has(found)) return { name, status: 'repeated', needs: [] };
    return { name, file: shownPath(found.path), needs: needsIn(found.text, files, seen.add(found)) };
  });
}

/** The tree of extensions that each story includes. Cases that share a story give one tree. */
export async function needsOf(suite: Suite, cases: readonly Case[]): Promise<Need[]> {
  const toolchain = await loadToolchain(suite.toolchain.spec);
  const trees = new Map<string, Need>();
  if (!cases.some(isRunnable)) cases.forEach(assertRunnable);
  for (const item of cases.filter(isRunnable)) {
    const key = `${item.job.file}:${item.lineOffset}`;
    if (trees.has(key)) continue;
    const { files } = await materialOf(toolchain, item);
    trees.set(key, {
      name: item.name,
      file: shownPath(item.job.file),
      needs: needsIn(item.job.source, files, new Set()),
    });
  }
  return [...trees.values()];
}

export function renderNeeds({ name, file, status, needs }: Need): string {
  const branches = needs.map((need, i) => {
    const [first, rest] = i === needs.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return first + renderNeeds(need).replaceAll('\n', `\n${rest}`);
  });
  return [oneLine(`${name} (${status ?? file})`), ...branches].join('\n');
}

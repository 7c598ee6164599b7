import path from 'node:path';
import type { SourceFile } from '../../compiler/source.js';
import type { Coverage, CoverageItem } from '../../harness/toolchain.js';
import type { KindId } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { StoryImage } from '../../image/story-image.js';
import { ruleName } from '../../image/symbols/declarations.js';
import { packageRoot } from '../../package-files.js';
import type { Coverage as Counts } from '../../vm/index.js';

/** Gives the VM's counts the names and places of what they count. */
export function coverageOf({ data, segments }: StoryImage, counts: Counts, files: readonly SourceFile[]): Coverage {
  const { rules, instances, kinds } = data.symbols;
  const items: CoverageItem[] = [];
  const add = (kind: CoverageItem['kind'], name: string, { file, line }: Place, count: number): number => {
    const { role, path: written } = files[file];
    const place = role === 'story' ? { line } : { file: path.resolve(packageRoot, written), line };
    return items.push({ kind, name, place, library: role !== 'story' && role !== 'extension', count }) - 1;
  };

  const itemOfRule = rules.map((rule, id) =>
    rule.place && !rule.rulebook ? add('rule', ruleName(rule), rule.place, counts.rules[id] ?? 0) : undefined,
  );
  for (const { firstRoutine, routines } of segments) {
    routines.forEach(({ role, name, place }, i) => {
      if (role === 'phrase') add('phrase', name, place, counts.routines[firstRoutine + i] ?? 0);
    });
  }
  const isRoom = (id: KindId | undefined): boolean =>
    id !== undefined && (kinds[id].name === 'room' || isRoom(kinds[id].parent));
  instances.forEach(({ name, kind, place }, id) => {
    if (place && isRoom(kind)) add('room', name, place, Number(counts.rooms.includes(id)));
  });

  const rulebooks = Object.entries(data.rules.rulebooks).map(([book, members]) => ({
    name: ruleName(rules[Number(book)]),
    rules: members.flatMap((rule, i) => {
      const item = itemOfRule[rule];
      return item === undefined ? [] : [{ item, reason: data.rules.reasons[Number(book)]?.[i] }];
    }),
  }));
  return { items, rulebooks: rulebooks.filter((rulebook) => rulebook.rules.length > 0) };
}

import { renderTrace } from '../../harness/explain/render.js';
import { NO_COLOURS } from '../../harness/report/failure.js';
import type { SourcePlace, StageContext, TracedTurn } from '../../harness/toolchain.js';
import type * as vm from '../../vm/index.js';

type Terminal = NonNullable<StageContext['terminal']>;

const placeOf = (origin: vm.Origin | undefined): SourcePlace | undefined =>
  origin && (origin.file === 'source text' ? { line: origin.line } : origin);

export function tracedTurn({ command, actions, rules, texts, changes }: vm.TracedTurn): TracedTurn {
  return {
    command,
    actions,
    changes,
    rules: rules.map(({ name, origin, library }) => ({ name, library, place: placeOf(origin) })),
    texts: texts.map(({ text, rule, origin, storyOrigin }) => ({ text, rule, place: placeOf(storyOrigin ?? origin) })),
  };
}

/** Options of `play` with which `/trace` and `/state` are answered, and never reach the story. */
export function inspectingAt(terminal: Terminal): Pick<vm.PlayOptions, 'terminal' | 'trace' | 'inspect'> {
  let inspector: vm.Inspector | undefined;
  function answer(line: string): string {
    if (line === '/state') return inspector?.state() ?? '';
    const latest = inspector?.trace().at(-1);
    if (line === '/trace' && latest) return renderTrace(tracedTurn(latest), NO_COLOURS);
    return '/trace shows what the last turn did, and /state shows the world.';
  }
  function readLine(): string | undefined {
    let line = terminal.readLine();
    for (; line?.startsWith('/'); line = terminal.readLine()) terminal.write(`${answer(line.trim()).trimEnd()}\n\n>`);
    return line;
  }
  return {
    trace: true,
    inspect: (given) => (inspector = given),
    terminal: { write: (text) => terminal.write(text), readLine },
  };
}

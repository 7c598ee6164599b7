import { shownPath } from '../../harness/files/paths.js';
import type { Diagnostic, Job, Output, Stage } from '../../harness/toolchain.js';
import { includesOf } from '../../harness/extensions/includes.js';
import { nameKey } from '../../harness/extensions/titling.js';

const MISSING = 'PM_BogusExtension';

/** These come with Inform 10.1, so a source that includes one is not wrong. */
const INFORMS_OWN = new Set(
  [
    ...['Basic Help Menu', 'Complex Listing', 'Glulx Entry Points', 'Glulx Image Centering', 'Glulx Text Effects'],
    ...['Inanimate Listeners', 'Locksmith', 'Menus', 'Punctuation Removal', 'Skeleton Keys', 'Epistemology'],
    ...['Approximate Metric Units', 'Metric Units', 'Rideable Vehicles', 'Unicode Full Character Names'],
  ].map(nameKey),
);

function unsupported({ sigil, message, places }: Diagnostic): Output | undefined {
  const [name] = sigil === MISSING ? includesOf(message.replace(/^'(.*?)' \(.*$/s, '$1')) : [];
  if (!name || !INFORMS_OWN.has(nameKey(name.title))) return undefined;
  const construct = `Inform's own extension ${name.title}, unless --external leads to a copy`;
  return { kind: 'unsupported', construct, place: places[0] };
}

/** Makes a stage say where it looked for a missing extension. The transcript leaves that out, being kept as an ideal. */
export function explainingMissingExtensions(stage: Stage, placesFor: (job: Job) => readonly string[]): Stage {
  return {
    ...stage,
    async run(input, context) {
      const result = await stage.run(input, context);
      if (!('output' in result) || result.output.kind !== 'refused') return result;
      const { output } = result;
      const declined = output.problems.map(unsupported).find(Boolean);
      if (declined) return { output: declined };
      const searched = [...placesFor(context.job).map(shownPath), 'the built-in library'].join(', ');
      const problems = output.problems.map((problem) =>
        problem.sigil === MISSING ? { ...problem, message: `${problem.message} Searched: ${searched}.` } : problem,
      );
      return { output: { ...output, problems } };
    },
  };
}

import { locate } from '../compare/places.js';
import { tracedTurnOf } from '../explain/index.js';
import { piecesNotIn } from '../explain/pieces.js';
import { differencesOf, type TurnDifference } from '../result.js';
import type { ArtifactDifference, TracedText, TracedTurn } from '../toolchain.js';
import { changedFiles } from './changed-files.js';
import type { Investigation } from './investigation.js';
import { guiltyPassages, type Passage } from './passages.js';
import type { Contrast } from './trial.js';

/** What is known beyond the responsible part's name. */
export interface Details {
  /** The switches, such as optimiser passes, without any one of which the case passes. */
  readonly passes?: readonly string[];
  /** The first wrong text, with the rule and line that printed it. */
  readonly printed?: TracedText;
  /** The first step within the stage that makes something else of the same input. */
  readonly step?: string;
  readonly passages?: readonly Passage[];
  /** The likeliest of the places where the stage's two artifacts differ, and how many there are. */
  readonly difference?: ArtifactDifference & { readonly of: number };
  readonly changedFiles?: readonly string[];
}

const MOST_PASSAGES = 5;

/** The first turn that differs, and what happened in it if the toolchain can tell. */
interface Scene {
  readonly difference?: TurnDifference;
  readonly turn?: TracedTurn;
}

async function sceneOf(investigation: Investigation): Promise<Scene> {
  const { bench, states } = investigation;
  const failure = await investigation.outcome([]);
  const [difference] = failure.kind === 'played' ? differencesOf(investigation.judge(failure)) : [];
  if (!difference || !bench.toolchains.bad.traces) return { difference };
  const { outcome } = await bench.run({ ...(await investigation.trial([])), trace: true });
  return { difference, turn: tracedTurnOf(states.bad.item, outcome, difference.turn) };
}

async function artifactDifference(
  investigation: Investigation,
  stage: string,
  { difference: first, turn }: Scene,
): Promise<Pick<Details, 'difference' | 'step'>> {
  const { stageNames, bench } = investigation;
  const trial = await investigation.trial(stageNames.slice(0, stageNames.indexOf(stage)));
  const { outcome } = await bench.run({ ...trial, contrastAt: stage });
  if (outcome.kind !== 'played') return {};
  const { differences, step } = JSON.parse(outcome.text) as Contrast;
  if (differences.length === 0) return { step };
  const ran = turn?.rules.map(({ name }) => name) ?? [];
  const changedText = `${first?.ideal ?? ''}\n${first?.actual ?? ''}`.toLowerCase();
  const relevance = ({ subject, place }: ArtifactDifference): number =>
    Number(subject !== undefined && ran.includes(subject)) * 2 +
    Number(subject !== undefined && changedText.includes(subject.toLowerCase())) +
    Number(place !== undefined && place.file === undefined) * 2;
  const size = ({ good, bad }: ArtifactDifference): number => good.length + bad.length;
  const [best] = differences.sort((a, b) => relevance(b) - relevance(a) || size(a) - size(b));
  const place =
    best.place && (best.place.file === undefined ? locate(investigation.states.bad.item, best.place) : best.place);
  return { step, difference: { ...best, place, of: differences.length } };
}

async function guiltySwitches(investigation: Investigation, switches: readonly string[]): Promise<string[]> {
  const trial = await investigation.trial([]);
  const guilty: string[] = [];
  for (const name of switches) if (await investigation.passes({ ...trial, disabled: [name] })) guilty.push(name);
  return guilty;
}

/** The source files of these stages that changed, or else those that the stages share. */
export function filesBehind({ bench }: Investigation, parts: readonly string[]): string[] {
  const { good, bad } = bench.toolchains;
  const sources = bad.stages.flatMap((stage) => (parts.includes(stage.name) ? (stage.sources ?? []) : []));
  const own = changedFiles(good, bad, sources);
  return own.length > 0 || sources.length === 0 ? own : changedFiles(good, bad, bad.code?.shared ?? []);
}

export async function narrow(investigation: Investigation, part: string): Promise<Details> {
  const { stages } = investigation.bench.toolchains.bad;
  const stage = stages.find(({ name }) => name === part);
  if (!stage) {
    const passages = await guiltyPassages(investigation, part);
    return { passages: passages.slice(0, MOST_PASSAGES), changedFiles: [...new Set(passages.map(({ file }) => file))] };
  }
  const scene = await sceneOf(investigation);
  return {
    printed: scene.difference && scene.turn && piecesNotIn(scene.difference.ideal, scene.turn.texts)[0],
    passes: stage.switches && (await guiltySwitches(investigation, stage.switches)),
    ...(stage !== stages.at(-1) && (await artifactDifference(investigation, part, scene))),
    changedFiles: filesBehind(investigation, [part]),
  };
}

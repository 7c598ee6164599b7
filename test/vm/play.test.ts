import { describe, expect, it } from 'vitest';
import { makeCase } from '../../src/harness/cases/case.js';
import { runStages } from '../../src/harness/run/stages.js';
import type { Toolchain } from '../../src/harness/toolchain.js';
import type { StoryImage } from '../../src/image/story-image.js';
import { entryUrl } from '../../src/package-files.js';
import { play, type Inspector, type PlayOptions } from '../../src/vm/index.js';

const toolchain: Toolchain = (await import(/* @vite-ignore */ entryUrl('toolchain-builtin'))).createToolchain({});
const LIMITS = { steps: 1_000_000, outputBytes: 100_000 };

async function compile(source: string, disabled: string[] = []): Promise<StoryImage> {
  const { job } = makeCase({ name: 'story', file: 'story.txt', expects: { kind: 'compiles' } }, { source, script: [] });
  const result = await runStages(toolchain.stages.slice(0, -1), await toolchain.gather(job), { job, disabled });
  if (!('artifact' in result)) throw new Error(JSON.stringify(result.outcome));
  return (result.artifact as { story: StoryImage }).story;
}

const STORY = `The Quay is a room. The Ferry is north of the Quay. The Isle is north of the Ferry. A lamp is in the Quay.
The log is a list of numbers that varies. The lamp has a list of numbers called the marks.
Instead of jumping:
	add a random number from 1 to 1000 to the log;
	add the turn count to the marks of the lamp;
	say "[one of]Up[or]Higher[or]Highest[stopping]: [log]; [marks of the lamp]."
Instead of sleeping:
	say "Sure? ";
	if the player consents, say "You doze."
Instead of thinking: say "Never."`;

const image = await compile(STORY);
const played = (script: string, options: Partial<PlayOptions> = {}) =>
  play(image, { script: script.split('/'), limits: LIMITS, ...options });
const lastReply = (script: string): string => {
  const { text, turns } = played(script);
  return text.slice(turns[turns.length - 1].start);
};

describe('play', () => {
  it('starts each turn at its prompt', () => {
    const { text, turns } = played('n/sleep/y');
    expect(turns.slice(1).map(({ start }) => text.slice(start).split('\n')[0])).toEqual(['>n', '>sleep', 'Sure? y']);
  });

  it('undoes changes to lists and alternatives, but not the drawing of random numbers', () => {
    const [first, second] = lastReply('jump/jump').match(/\d+/g) ?? [];
    expect(lastReply('jump/undo/jump')).toContain(`Up: ${second}; 1.`);
    expect(first).not.toBe(second);
  });

  it('starts afresh on restarting', () => {
    expect(lastReply('jump/take lamp/restart/y/jump')).toBe(lastReply('jump'));
  });

  it('plays the same without the optimiser', async () => {
    const plain = await compile(STORY, [...(toolchain.stages.find(({ name }) => name === 'optimise')?.switches ?? [])]);
    const script = 'jump/take lamp/i/n/jump';
    expect(plain.segments).not.toEqual(image.segments);
    expect(play(plain, { script: script.split('/'), limits: LIMITS }).text).toBe(played(script).text);
  });
});

describe('checkpoints', () => {
  const { saved } = played('jump/take lamp/sleep/y/jump/n', { saveAt: [2, 3, 5] });

  it('are made only while a command is awaited', () => {
    expect([...saved.keys()]).toEqual([2, 5]);
  });

  it.each(['jump/i', 'undo/i/jump', 'drop it/again'])('go on with %s as a whole play would', (rest) => {
    const script = `jump/take lamp/${rest}`;
    const [{ text, turns }, whole] = [played(script, { from: saved.get(2) }), played(script)];
    expect({ text, turns }).toEqual({ text: whole.text, turns: whole.turns });
  });
});

describe('recording', () => {
  it('traces the actions, rules, texts and changes of a turn', () => {
    const { trace = [], text } = played('take lamp/jump', { trace: true });
    const [, taking, jumping] = trace;
    expect(taking.actions).toEqual([{ action: 'taking lamp', depth: 0, succeeded: true }]);
    expect(taking.changes).toContainEqual({ subject: 'lamp: position', from: 'in Quay', to: 'carried by yourself' });
    expect(jumping.rules.filter(({ library }) => !library).map(({ name }) => name)).toEqual(['Instead of jumping']);
    expect(jumping.texts.find((piece) => piece.text === 'Up')?.origin).toEqual({ file: 'source text', line: 6 });
    expect(text).toBe(played('take lamp/jump').text);
  });

  it('counts the rules that applied and the rooms reached', () => {
    const { rules = [], rooms = [] } = played('jump/n/jump', { coverage: true }).coverage ?? {};
    const { symbols } = image.data;
    const count = (preamble: string): number => rules[symbols.rules.findIndex((rule) => rule.preamble === preamble)];
    expect([count('Instead of jumping'), count('Instead of thinking')]).toEqual([2, 0]);
    expect(rooms.map((room) => symbols.instances[room].name)).toEqual(['Quay', 'Ferry']);
  });

  it('describes the state of the world', () => {
    let inspector: Inspector | undefined;
    played('take lamp/n', { inspect: (given) => void (inspector = given) });
    expect(inspector?.state()).toMatch(/^location: Ferry$[^]*^lamp: carried by yourself;/m);
  });
});

describe('a story that goes wrong', () => {
  const waiting = async (body: string, steps = LIMITS.steps) => {
    const story = await compile(`The Quay is a room.\nInstead of waiting (this is the faulty rule):\n\t${body}.`);
    return play(story, { script: ['z', 'z'], limits: { ...LIMITS, steps } });
  };

  it.each([
    ['steps', 'while 1 is 1:\n\t\tdo nothing', LIMITS.steps],
    ['depth', 'try waiting', LIMITS.steps],
    ['output', 'while 1 is 1:\n\t\tsay "Again and again."', LIMITS.steps],
    ['memory', 'let L be {1};\n\twhile 1 is 1:\n\t\tadd L to L', 1e9],
  ])('runs out of %s in a rule that is named', async (resource, body, steps) => {
    const { exhausted } = await waiting(body, steps);
    expect(exhausted).toEqual({ resource, message: expect.stringMatching(/'faulty rule' \(source text, line [3-5]\)/) });
  });

  it('reports the first run-time problem of each turn, and goes on', async () => {
    const { text } = await waiting('let N be 0;\n\tsay "[1 / N] [2 / N] on"');
    expect(text.match(/Run-time problem DividedByZero: in 'faulty rule' \(source text, line 4\)/g)).toHaveLength(2);
    expect(text).toContain('0 0 on');
  });
});

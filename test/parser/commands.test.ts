import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Project } from '../support/project.js';

const STORY = `Test: commands

The Shop is a room. The Yard is north of the Shop. Jo is a woman in the Shop.
A coin is a kind of thing. Three coins are in the Shop. A red box and a blue box are containers in the Shop.
Understand "box of [something related by containment]" as a container. Understand "[thing] copy" as the red box.
Understand the open property as describing a container. Understand "[number]" as a mistake ("Just a number.").
Persuasion rule: persuasion succeeds.
Understand "sentinel" as a mistake ("Still listening.").
`;
const WORDS =
  `take drop put give x go ask say in on from to about of all but and then , . " the a my her it them me two 3
  0 -1 99999999999 coin coins box red blue open copy jo north again oops undo constructor __proto__ é 🥯 [x]`.split(
    /\s+/,
  );

describe('the command parser', () => {
  it('answers any sequence of words, and is then ready for the next command', () => {
    const command = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 7 }).map((words) => words.join(' '));
    const opening = fc.constantFrom('', 'take ', 'put ', 'x ', 'jo, ');
    const commands = fc.sample(fc.tuple(opening, command), { seed: 1, numRuns: 1500 }).map((parts) => parts.join(''));
    const project = new Project({
      'cases/commands.txt': STORY,
      'cases/commands--S.txt': [...commands, 'sentinel', ''].join('\n'),
    });
    expect(project.casetest('run --actuals actuals').output).toContain('1 new');
    const transcript = project.read('actuals/commands.txt');
    expect(transcript).toMatch(/>sentinel\nStill listening\.\n\n>\s*$/);
    expect(transcript).not.toContain('Run-time problem');
  });
});

import { UsageError } from '../../../errors.js';
import { distinctNames, shownPath } from '../../../files/paths.js';
import { type Case, type Home, orInvalid, storyCase } from '../../case.js';
import { withForks } from '../../forks.js';
import type { Story } from '../../source-file.js';
import { storyFor } from './game.js';
import { expand, readScript } from './script.js';

/** A case for each test in a regtest script, but those whose names mark them as only for including. */
export function readRegtestCases(home: Home): Case[] {
  const { file } = home;
  const script = readScript(file);
  const tests = [...script.tests.values()].filter((test) => !/^[-_]/.test(test.name));
  if (tests.length === 0) throw new UsageError(`${shownPath(file)} has no test. Start one with "* name".`);
  const parts = distinctNames(tests.map((test) => test.name));
  const stories = new Map<string | undefined, Story>();
  const cases = tests.flatMap((test, i) => {
    const place = { name: `${home.name}/${parts[i]}`, file, part: parts[i], line: test.line };
    return orInvalid(place, () => {
      const game = test.game ?? script.game;
      const story = stories.get(game) ?? storyFor(file, game);
      stories.set(game, story);
      const { commands, checks } = expand(script, test);
      return [storyCase({ ...place, expects: { kind: 'checks', checks } }, story, commands)];
    });
  });
  return withForks(cases);
}

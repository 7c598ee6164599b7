import type { Command } from 'commander';
import { writeText } from '../../harness/files/write.js';
import { oneLine } from '../../harness/report/escape.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { informResponses } from '../../toolchains/inform7/responses.js';
import { interruptibly } from '../session.js';

export function define(command: Command): void {
  command
    .argument('[file]', 'where to save the wording', 'responses.txt')
    .option('--inform <dir>', 'an Inform installation or built checkout')
    .action(async (file: string, flags: SuiteOptions) => {
      const suite = await openSuite({ ...flags, toolchain: 'inform7' });
      const listing = await interruptibly((signal) => informResponses(suite, { signal }));
      writeText(file, listing);
      console.log(
        oneLine(
          `Saved ${listing.match(/ response \([A-Z]\): /g)?.length} responses. Use them with --responses ${file}`,
        ),
      );
    });
}

import type { Command } from 'commander';
import { oneLine } from '../../harness/report/escape.js';
import { coloursFor } from '../../harness/report/terminal.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { diagnoseInform } from '../../toolchains/inform7/doctor.js';
import { EXIT } from '../command.js';

export function define(command: Command): void {
  command.option('--inform <dir>', 'an Inform installation or built checkout').action(async (flags: SuiteOptions) => {
    const { toolchain } = await openSuite(flags);
    const { ready, rows } = diagnoseInform(toolchain.spec.options.inform);
    const { green, red } = coloursFor(process.stdout);
    for (const { part, found, detail } of rows)
      console.log(`${found ? green('found  ') : red('missing')} ${part.padEnd(10)} ${oneLine(detail)}`);
    console.log(
      ready
        ? '--toolchain inform7 is ready.'
        : '--toolchain inform7 is not ready. The embedded engine needs none of this.',
    );
    process.exitCode = ready ? EXIT.passed : EXIT.failed;
  });
}

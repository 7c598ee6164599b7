import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { initProject } from '../../harness/init.js';
import { oneLine } from '../../harness/report/escape.js';

export function define(command: Command): void {
  command.argument('[folder]', 'the folder to set up', '.').action((folder: string) => {
    for (const { action, file } of initProject(folder)) console.log(`${action} ${oneLine(file)}`);
    if (!fs.existsSync(path.join(folder, 'package.json'))) {
      console.log('\nThe workflow installs casetest from package.json, which this folder does not have yet.');
    }
    console.log('\nNext, read what the cases print and accept it:  casetest bless --review');
    console.log('From then on, check them with:                  casetest run');
  });
}

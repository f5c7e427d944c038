import { resolve } from 'node:path';
import { ccsflowVersion } from '@ccsflow/host/installation';
import { checkWritable, writeAtomically } from '@ccsflow/tables/files';
import { renderApplication } from '@ccsflow/web/page';
import { defineCommand, printJson } from '../command.ts';
import { tell } from '../output/tell.ts';

export const command = defineCommand('page', ['page --out ccsflow.html'])
  .description('Writes the application as one HTML file, which needs no installation and no network. It has instant.')
  .option('-o, --out <file>', 'the file to write', 'ccsflow.html')
  .action(async (flags) => {
    await checkWritable(flags.out, [], ['.html', '.htm']);
    await writeAtomically(flags.out, await renderApplication({ version: ccsflowVersion(), hasServer: false }));
    if (flags.json) return printJson({ file: resolve(flags.out) });
    tell(['Wrote the application. Open it in a browser, or send it to a colleague:'], flags);
    process.stdout.write(`${resolve(flags.out)}\n`);
  });

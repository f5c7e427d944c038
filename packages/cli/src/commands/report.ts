import { resolve } from 'node:path';
import { openRun } from '@ccsflow/core';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { renderReport } from '@ccsflow/report';
import { checkWritable, writeAtomically } from '@ccsflow/tables/files';
import { defineCommand, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';
import { tell } from '../output/tell.ts';

export const command = withCacheOption(
  defineCommand('report', ['report', 'report 3fa --out plate7.html --title "Plate 7, positive mode"'])
    .description('Writes one HTML file that works offline: results, structures, failures, times and methods.')
    .argument('[run]', "a run's id, or the start or end of it (default: the latest)")
    .option('-o, --out <file>', 'the file to write', 'ccsflow-report.html')
    .option('--title <text>', 'the heading of the page'),
).action(async (id, options) => {
  await checkWritable(options.out, [], ['.html', '.htm']);
  const cache = await cacheFolder(options);
  const run = openRun(cache, id);
  const page = await renderReport(run, { title: options.title, cacheFolder: cache, plugins: builtInPlugins });
  await writeAtomically(options.out, page);
  if (options.json) return printJson({ run: run.id, file: resolve(options.out) });
  tell([`Wrote the report of run ${run.id} (${run.workflow.name}). Open it in a browser:`], options);
  process.stdout.write(`${resolve(options.out)}\n`);
});

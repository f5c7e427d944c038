import { resolve } from 'node:path';
import { counted } from '@ccsflow/base';
import type { ReadOptions } from '@ccsflow/compounds';
import { readCompounds } from '@ccsflow/compounds/files';
import { InputError, openRun, Store } from '@ccsflow/core';
import { prepare } from '@ccsflow/predict/convert/prepare';
import { outputCheck } from '@ccsflow/predict/output-check';
import { renderDrawings, renderGallery } from '@ccsflow/report';
import { writeAtomically } from '@ccsflow/tables/files';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';
import { withReadOptions } from '../flags/read.ts';
import { announcer, firstFew, tell, warn } from '../output/tell.ts';
import { structuresOfJson, structuresOfTasks, type Found } from '../view/results.ts';

const base = defineCommand('view', [
  'view "Cn1cnc2c1c(=O)n(C)c(=O)n2C" --out caffeine.svg',
  'view conformers.xyz --charge 1 --out conformers.html',
  `view --task 'ionize[ion=0]'`,
])
  .description("Draws structures, or a run's intermediate results, as SVG or as a page on which they can be rotated.")
  .argument('[inputs...]', 'anything that predict reads, or a JSON file with molecules in it')
  .option('-o, --out <file>', '.svg for 2D, .html for 3D, or - to print SVG (default: 3D if there are geometries)')
  .option('--task <name>', "draw what a node gave, perhaps at some positions only, as in 'relax[ion=0]'")
  .option('--run <id>', 'the run that --task is in (default: the latest)');

export const command = withReadOptions(withCacheOption(base)).action(async (inputs, options) => {
  const { task, run, json } = options;
  if (task === undefined && run !== undefined) throw new InputError('--run needs --task, to say what to draw');
  if (task !== undefined && inputs.length > 0) throw new InputError('Give structures or --task, not both');
  const checkOutput = await outputCheck(inputs, ['.svg', '.html', '.htm']);
  if (options.out !== undefined && options.out !== '-') await checkOutput(options.out);

  const cache = await cacheFolder(options);
  const recorded = task === undefined ? undefined : openRun(cache, run);
  let found = recorded ? structuresOfTasks(recorded, task!, new Store(cache, recorded)) : await read(inputs, options);
  const solid = found.structures.every(({ molecule }) => molecule.coordinates);
  const out = options.out ?? `ccsflow-view.${solid ? 'html' : 'svg'}`;
  const inThreeDimensions = /\.html?$/i.test(out);
  if (inThreeDimensions && !solid) found = await embedded(found, options);
  const { structures, faults } = found;
  if (structures.length === 0) {
    throw new InputError(firstFew(faults).join('\n') || `There is no molecule in ${task ?? 'the input'}.`);
  }

  const title = task ?? (inputs.join(', ') || 'Structures');
  const text = inThreeDimensions ? renderGallery(title, structures) : await renderDrawings(structures);
  if (out !== '-') await writeAtomically(out, text);
  warn(faults);
  if (faults.length > 0) process.exitCode = exitStatus.someFailed;
  const result = out === '-' ? { svg: text } : { file: resolve(out) };
  if (json) return printJson({ ...result, structures: structures.length, errors: faults });
  if (out !== '-') tell([`Drew ${counted(structures.length, 'structure')}. Open it in a browser:`], options);
  process.stdout.write(result.svg ?? `${result.file}\n`);
});

async function read(inputs: string[], options: ReadOptions): Promise<Found> {
  const inJson = await Promise.all(inputs.map(structuresOfJson));
  const others = inputs.filter((_, at) => inJson[at]!.length === 0);
  if (inputs.length > 0 && others.length === 0) return { structures: inJson.flat(), faults: [] };
  const { compounds, notes } = await readCompounds(others, options);
  warn(notes);
  const readable = compounds.flatMap(({ name, text, place, molecule }) =>
    molecule ? { name: name || text || place, molecule } : [],
  );
  const faults = compounds.flatMap(({ place, error }) => (error ? `${place}: ${error}` : []));
  return { structures: [...inJson.flat(), ...readable], faults };
}

/** Gives a force-field geometry to each structure that has none. */
async function embedded({ structures, faults }: Found, options: { quiet?: boolean }): Promise<Found> {
  const molecules = structures.map(({ molecule }) => molecule);
  const results = await prepare(molecules, 'geometry', announcer(options));
  const named = results.map((result, at) => ({ name: structures[at]!.name, ...result }));
  return {
    structures: named.flatMap((result) => ('error' in result ? [] : result)),
    faults: [...faults, ...named.flatMap((result) => ('error' in result ? `${result.name}: ${result.error}` : []))],
  };
}

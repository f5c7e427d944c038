import { extname, join } from 'node:path';
import { counted } from '@ccsflow/base';
import type { Compound } from '@ccsflow/compounds';
import { readCompounds } from '@ccsflow/compounds/files';
import { InputError } from '@ccsflow/core';
import { formats, type Format } from '@ccsflow/predict/convert/formats';
import { convert } from '@ccsflow/predict/convert/write';
import { outputCheck } from '@ccsflow/predict/output-check';
import { uniqueNames } from '@ccsflow/tables';
import { writeAtomically } from '@ccsflow/tables/files';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { withReadOptions } from '../flags/read.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const names = Object.keys(formats);

const base = defineCommand('convert', [
  'convert "CC(=O)Nc1ccc(O)cc1" --to xyz',
  'convert compounds.xlsx --out compounds.sdf',
  'convert ions.sdf --to mfj --out-dir mobcal',
])
  .description('Writes structures in another format, as they are: salts and charges stay.')
  .argument('[inputs...]', 'anything that predict reads')
  .addOption(new Option('--to <format>', 'the format (default: by the extension of --out, or smi)').choices(names))
  .option('-o, --out <file>', 'write one file')
  .addOption(new Option('--out-dir <folder>', 'write a file for each structure, under its name').conflicts('out'))
  .option('--embed', 'give MOL and SDF a 3D geometry too, where the input has none');

export const command = withReadOptions(base).action(async (inputs, options) => {
  const { out, outDir } = options;
  const extension = options.to ?? (out === undefined ? 'smi' : extname(out).slice(1).toLowerCase());
  if (!names.includes(extension)) throw new InputError(`--out: name a file in ${names.join(', ')}, or give --to`);
  const format: Format = formats[extension as keyof typeof formats];
  const checkOutput = await outputCheck(inputs);
  if (out !== undefined) await checkOutput(out);

  const { compounds, notes } = await readCompounds(inputs, options);
  const guesses = compounds.flatMap(({ place, notes: own = [] }) => own.map((note) => `${place}: ${note}`));
  warn(notes);
  warn(guesses);
  if (compounds.length > 1 && !format.many && outDir === undefined && (out !== undefined || !options.json)) {
    throw new InputError(`A .${extension} file holds one molecule, and there are ${compounds.length}. Use --out-dir.`);
  }
  const files = outDir === undefined ? [] : fileStems(compounds).map((stem) => join(outDir, `${stem}.${extension}`));
  for (const file of files) await checkOutput(file);

  const results = await convert(compounds, format, { ...options, announce: announcer(options) });
  const done = results.filter(({ status }) => status === 'ok');
  const whole = done.map(({ text }) => text).join('');
  for (const [at, file] of files.entries()) if (results[at]!.text) await writeAtomically(file, results[at]!.text);
  if (out !== undefined && done.length > 0) await writeAtomically(out, whole);
  if (options.json) printJson(results);
  else if ((out ?? outDir) === undefined) process.stdout.write(whole);

  tell(results.flatMap(({ message }) => message || []));
  if ((out ?? outDir) !== undefined) tell([`Wrote ${counted(done.length, 'structure')} to ${out ?? outDir}.`], options);
  if (done.length < results.length) process.exitCode = exitStatus.someFailed;
});

/** Names that are safe on any file system, and all different. */
function fileStems(compounds: Compound[]): string[] {
  const safe = (name: string): string => name.replace(/[^\p{L}\p{N}+-]+/gu, '_').replace(/^[_-]+|_$/g, '');
  return uniqueNames(compounds.map(({ name }, at) => [...safe(name)].slice(0, 60).join('') || `structure_${at + 1}`));
}

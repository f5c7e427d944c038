import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '@ccsflow/core';
import { checkWritable, writeAtomically, writeTable } from '@ccsflow/tables';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { withReadOptions } from '../compounds/options.ts';
import { withEngineOptions } from '../engine/options.ts';
import { ensemblesOf } from '../measured/ensembles.ts';
import { checkFit, runFit } from '../measured/fitting.ts';
import { comparisonExtensions, comparisonSheet, describeScores, scoreTable } from '../measured/print.ts';
import { scoreOf, scoresOf } from '../measured/scores.ts';
import { readStandards, withStandardsOptions } from '../measured/standards.ts';
import { firstFew, tell } from '../output/tell.ts';
import { withProtocolOptions } from '../predict/options.ts';
import { openProtocol } from '../predict/protocol.ts';

const base = defineCommand('fit', [
  'fit standards.csv --out our-instrument.json',
  'fit library.csv --parameters campuzano --geometries library.geometries --out refit.json',
])
  .description(
    'Fits the potential, a correction and an interval to measured values, for "predict --parameters". It refines ' +
      'the fitted parameters, for which 20 standards are enough; with --parameters campuzano it starts afresh.',
  )
  .argument('<table>', 'with structures, adducts and measured CCS in Å²; columns "set" and "source" are optional')
  .option('-o, --out <file>', 'where to write the calibration', 'calibration.json')
  .option('--rows <file>', `write each row's cross-validated prediction: ${comparisonExtensions.join(', ')}`)
  .option('--geometries <file>', 'take ensembles from this file, and add to it those that it lacks')
  .option('--credit <text>', 'whose measurements these are; kept in the calibration');

export const command = withEngineOptions(withReadOptions(withStandardsOptions(withProtocolOptions(base)))).action(
  async (table, options) => {
    const { out, rows, geometries } = options;
    const read = [table, options.parameters ?? ''];
    const written = [out, rows, geometries].flatMap((path) => (path === undefined ? [] : resolve(path)));
    if (new Set(written).size < written.length) throw new InputError('--out, --rows and --geometries must all differ');
    await checkWritable(out, read, ['.json']);
    if (rows !== undefined) await checkWritable(rows, read, comparisonExtensions);
    if (geometries !== undefined && !existsSync(geometries)) await checkWritable(geometries, read);
    const protocol = await openProtocol(options);
    const standards = await readStandards(table, options);
    tell([...firstFew(standards.notes), ...firstFew(standards.unusable)]);
    checkFit(standards.rows, protocol);

    const found = await ensemblesOf(standards, protocol, options);
    const fit = found && (await runFit(standards.rows, found, protocol, { ...options, name: basename(out, '.json') }));
    if (!fit) return;
    await writeAtomically(out, `${JSON.stringify(fit.calibration, null, 2)}\n`);
    if (rows !== undefined) await writeTable(rows, comparisonSheet(fit.validated));

    const scores = scoresOf(fit.validated);
    const { overall, bySet } = scoresOf(fit.unfitted);
    const heldOut = fit.heldOut ? { source: fit.heldOut.source, ...scoreOf(fit.heldOut.rows) } : null;
    if (options.json) {
      printJson({ run: fit.run, out, ...scores, unfitted: { overall, bySet }, heldOut, unusable: standards.unusable });
    } else {
      const sections = [
        `By five-fold cross-validation, grouped by skeleton:\n\n${describeScores(scores)}`,
        scoreTable('Starting potential alone', { all: overall, ...bySet }),
        heldOut ? scoreTable('Source left out', { [heldOut.source]: heldOut }) : '',
      ];
      process.stdout.write(sections.filter(Boolean).join('\n'));
    }
    tell([`Wrote ${out}. Use it with: ccsflow predict ... --parameters ${out}`], options);
    if (scores.failures.length + standards.unusable.length > 0) process.exitCode = exitStatus.someFailed;
  },
);

import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { comparisonExtensions, comparisonSheet, scoreOf, scoresOf } from '@ccsflow/compounds/measured';
import { InputError } from '@ccsflow/core';
import { fitStandards } from '@ccsflow/predict/measured/fitting';
import { openStandards } from '@ccsflow/predict/measured/standards';
import { checkWritable, writeAtomically, writeTable } from '@ccsflow/tables/files';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/run.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { withReadOptions } from '../flags/read.ts';
import { withStandardsOptions } from '../flags/standards.ts';
import { describeScores, scoreTable } from '../output/scores.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const base = defineCommand('fit', [
  'fit standards.csv --out our-instrument.json',
  'fit standards.csv --workflow instant',
  'fit library.csv --parameters campuzano --geometries library.geometries --out refit.json',
])
  .description(
    'Puts predictions on the scale of your measured values, for "predict --parameters". 20 standards are enough. ' +
      'With --parameters campuzano it fits a potential, a correction and an interval afresh, which takes hundreds.',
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
    const { standards, protocol } = await openStandards(table, { ...options, announce: announcer(options), warn });

    const fit = await fitStandards(standards, protocol, runnerFor(options), {
      ...options,
      name: basename(out, '.json'),
    });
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
        scoreTable(fit.unfittedTitle, { all: overall, ...bySet }),
        heldOut ? scoreTable('Source left out', { [heldOut.source]: heldOut }) : '',
      ];
      process.stdout.write(sections.filter(Boolean).join('\n'));
    }
    tell(
      [
        `Wrote ${out}. Use it with: ccsflow predict ... --parameters ${out}${standards.gas === 'N2' ? '' : ` --gas ${standards.gas}`}`,
      ],
      options,
    );
    if (scores.failures.length + standards.unusable.length > 0) process.exitCode = exitStatus.someFailed;
  },
);

// Predictions for ions that nobody measured, by the models of one fold.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { orError, remembered } from '@ccsflow/base';
import { fromSmiles } from '@ccsflow/chem';
import { halfWidthOf, type Expected } from '@ccsflow/identify/parts';
import { instant, modelsFrom, type Models } from '@ccsflow/model';
import { estimateFromEnsemble, profileOf, subjectOfParent } from '@ccsflow/model/parts';
import { readRows } from './measurements.ts';

/** Takes an ion as its SMILES and adduct with a space between, and gives nothing where there is no value. */
export type Predict = (ion: string) => Expected | undefined;

/** `fast` needs each ion's physics, which no fold changes. It takes them from `positions-fast.csv`, if that is there. */
export async function foldPredictor(folder: string, fold: string, workflow: 'instant' | 'fast'): Promise<Predict> {
  const read = async (name: string) =>
    JSON.parse(await readFile(join(folder, `formula-${fold}`, `${name}.json`), 'utf8')) as object;
  const models = modelsFrom(await read('instant'), await read('fast'));
  const predict =
    workflow === 'instant' ? onGraph(models) : await onPhysics(models, join(folder, 'positions-fast.csv'));
  return remembered((ion) => {
    const result = orError(() => ({ expected: predict(ion) }));
    return 'error' in result ? undefined : result.expected;
  });
}

function onGraph(models: Models): Predict {
  return (ion) => {
    const [smiles, adduct] = ion.split(' ') as [string, string];
    const { ccs, low, high } = instant(models, { molecule: fromSmiles(smiles), adduct });
    return { peaks: [ccs], halfWidth: halfWidthOf([low, high]) };
  };
}

async function onPhysics(models: Models, path: string): Promise<Predict> {
  const computed = new Map((existsSync(path) ? await readRows(path, 'uncorrected') : []).map((row) => [row.key, row]));
  return (ion) => {
    const row = computed.get(ion);
    if (!row?.uncorrected) return undefined;
    const [smiles, adduct] = ion.split(' ') as [string, string];
    const [corrected, ccs] = [Number(row.ccs), Number(row.uncorrected)];
    const profile = profileOf(subjectOfParent(fromSmiles(smiles), adduct));
    const physics = { ccs, spread: (Number(row.spread) * ccs) / corrected };
    const estimate = estimateFromEnsemble(models, profile, physics, { gas: 'N2', isUsual: true });
    const ratios = [corrected, ...row.other_peaks!.split('; ').filter(Boolean).map(Number)].map(
      (peak) => peak / corrected,
    );
    return { peaks: ratios.map((ratio) => ratio * estimate.ccs), halfWidth: 100 * estimate.halfWidth };
  };
}

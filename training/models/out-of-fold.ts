import { rounded } from '@ccsflow/tables';
import { writeTable } from '@ccsflow/tables/files';
import type { Checked } from './tiers.ts';

/** A line for each measured row and kind of split. bench/identification.ts reads it. */
export async function writeOutOfFold(path: string, checked: readonly Checked[]): Promise<void> {
  const area = (value: number | undefined) => (value === undefined ? null : rounded(value, 2));
  const rows = checked.flatMap(({ row, scheme, fold = null, ccs, low, high, unlike, uncorrected, samplingError }) => {
    const { set, source, instrument, skeleton, name, ion, adduct, gas, measured, inchikey } = row;
    if (!ion || ccs === undefined) return [];
    const place = { set, source, instrument, scheme, fold, skeleton, name, smiles: ion.smiles, adduct, gas };
    return {
      ...place,
      mz: rounded(ion.mz, 4),
      measured,
      ccs: area(ccs),
      low: area(low),
      high: area(high),
      unlike: Number(unlike),
      uncorrected: area(uncorrected),
      sampling_error: area(samplingError),
      inchikey,
    };
  });
  await writeTable(path, { columns: Object.keys(rows[0]!), rows });
}

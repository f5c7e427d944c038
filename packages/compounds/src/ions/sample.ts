import { checkIdentifier } from '@ccsflow/chem';
import { orError } from '@ccsflow/base';
import { group } from 'd3-array';
import type { Compound } from '../read/compound.ts';
import type { AdductReading } from './adducts.ts';

/** Up to this many distinct structures, a dry run looks up every one. */
const mostInFull = 5000;
const sampleSize = 1000;

/** Its multiples, less their whole parts, cover a table evenly and fall in with no period of plates or series. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export interface Sample {
  /** Those that were drawn, and all the others that have a fault. */
  compounds: Compound[];
  /** How many ions of the input each ion of the sample stands for. */
  weight: number;
  note: string;
}

/**
 * For the dry run of a long table, where nearly all the time would go to putting molecules in canonical form. Every row
 * is still checked for a structure or an adduct that cannot be read. Gives nothing if the table is short.
 */
export function drawSample(
  listed: Iterable<Compound>,
  adductsOf: (compound: Compound) => AdductReading[],
): Sample | undefined {
  const compounds = [...listed];
  const structures = group(compounds, (compound) => compound.notation ?? compound);
  if (structures.size <= mostInFull) return undefined;

  const kept = new Set<Compound>();
  const ions = { all: 0, drawn: 0 };
  let [count, drawn] = [0, 0];
  for (const rows of structures.values()) {
    const isSound = isReadable(rows[0]!);
    const isDrawn = isSound && (count++ * GOLDEN_RATIO) % 1 < sampleSize / structures.size;
    const adducts = new Set<string>();
    for (const row of rows) {
      const readings = isSound ? adductsOf(row) : [];
      for (const reading of readings) if (!('error' in reading)) adducts.add(reading.name);
      if (isDrawn || !isSound || readings.some((reading) => 'error' in reading)) kept.add(row);
    }
    ions.all += adducts.size;
    if (isDrawn) ions.drawn += adducts.size;
    if (isDrawn) drawn++;
  }
  return {
    compounds: compounds.filter((compound) => kept.has(compound)),
    weight: ions.all / Math.max(ions.drawn, 1),
    note:
      `All ${compounds.length} rows were checked for structures and adducts that cannot be read. The counts are ` +
      `estimated from ${drawn} of the ${count} structures; --every-row gives exact ones.`,
  };
}

function isReadable({ notation, error }: Compound): boolean {
  if (notation === undefined) return error === undefined;
  return orError(() => checkIdentifier(notation)) === undefined;
}

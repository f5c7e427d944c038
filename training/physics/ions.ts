// The distinct ions of the measured tables, in an order that is random and the same in every run.
import { createHash } from 'node:crypto';
import { fromSmiles, type Gas, type Molecule } from '@ccsflow/chem';
import { robustRidge } from '@ccsflow/model/parts';
import { mean } from 'd3-array';
import { Laboratories, REFERENCE_SOURCES } from '../models/laboratories.ts';
import { readMeasured, type Measurement, type TableRow } from '../models/tables.ts';

/** The standard deviation of a laboratory's offset, as a logarithm. */
const OFFSET_WIDTH = 0.02;

export interface MeasuredIon {
  set: string;
  smiles: string;
  molecule: Molecule;
  adduct: string;
  gas: Gas;
  mz: number;
  /** One for each time that it was measured. */
  rows: TableRow[];
}

/** Those of one skeleton stay together, so any first part of the list is a fair sample with its isomers. */
export async function measuredIons(folder: string): Promise<MeasuredIon[]> {
  const ions = new Map<string, MeasuredIon>();
  for (const row of await readMeasured(folder)) {
    if (!row.ion) continue;
    const { set, adduct, gas, ion } = row;
    const key = `${set} ${ion.smiles} ${adduct} ${gas}`;
    const known = ions.get(key);
    if (known) known.rows.push(row);
    else ions.set(key, lazily({ set, smiles: ion.smiles, adduct, gas, mz: ion.mz, rows: [row] }));
  }
  return shuffled([...ions.values()], ({ rows }) => rows[0]!.skeleton);
}

/** Most ions are never computed, so their structures are read only on use. */
function lazily(ion: Omit<MeasuredIon, 'molecule'>): MeasuredIon {
  return {
    ...ion,
    get molecule() {
      return fromSmiles(ion.smiles);
    },
  };
}

function shuffled<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, hash: createHash('sha256').update(nameOf(item)).digest('hex') }))
    .sort((a, b) => a.hash.localeCompare(b.hash))
    .map(({ item }) => item);
}

/**
 * Takes out each laboratory's offset, as those of `all` that two of them measured show it. Fitted along with the physics,
 * an offset would hide an error in the kind of compound that its laboratory prefers.
 */
export function onDriftTubeScale(ions: readonly MeasuredIon[], all: readonly MeasuredIon[]): MeasuredIon[] {
  const small = all.flatMap(({ set, rows }) => (set === 'small' ? (rows as Measurement[]) : []));
  const differences = new Laboratories(small).pairs.map(([first, second]) => ({
    features: { [first.source]: 1, [second.source]: -1 },
    target: Math.log(first.measured / second.measured),
  }));
  const offsets = robustRidge(differences, () => OFFSET_WIDTH);
  const zero = mean(REFERENCE_SOURCES, (source) => offsets[source])!;
  const rescaled = (row: TableRow) => ({
    ...row,
    measured: row.measured / Math.exp((offsets[row.source] ?? zero) - zero),
  });
  return ions.map((ion) => ({ ...ion, rows: ion.rows.map(rescaled) }));
}

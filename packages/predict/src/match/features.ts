import { usualColumns, type Reading, type Source, type Table } from '@ccsflow/tables';
import { readTable } from '@ccsflow/tables/files';
import {
  ccsColumnSpec,
  crossSectionOf,
  inverseK0ColumnSpec,
  unitOfHeader,
  type MobilityUnit,
} from '../mobility-columns.ts';
import { columnsBesides, holdsNeutralMass, massHeaders, mzOfAdduct, positiveNumbers, shiftOf } from './cells.ts';
import { groupColumns, groupsOf } from './groups.ts';
import { ionKindColumns, ionKindReader, kindOfAdducts, type IonKind, type Polarity } from './ion-kind.ts';

export interface FeatureOptions {
  mzColumn?: string;
  ccsColumn?: string;
  nameColumn?: string;
  adductColumn?: string;
  groupColumn?: string;
  sheet?: string;
  encoding?: string;
  /** Of features that state none. */
  polarity?: Polarity;
}

/** A measured ion. */
export interface Feature {
  place: string;
  name: string;
  /** Absent when it could not be read. */
  mz?: number;
  /** As it was written, since 1/K0 gives a cross section only with the ion's charge. */
  mobility?: { value: number; unit: MobilityUnit };
  kind: IonKind;
  /** Shared by the features that are adducts of one compound. */
  group: string;
  /** Why it cannot be matched. */
  failure?: string;
  /** Why it has no `mobility`. */
  noMobility?: string;
  others: string[];
}

export interface Features {
  rows: Feature[];
  /** The headers of each row's `others`. */
  others: string[];
  notes: string[];
}

const nameHeaders = [
  /^(?:feature|peak)(?:id|name|no|number)?$/,
  /^(?:row|alignment)?id$/,
  ...usualColumns.name.headers,
];

export async function readFeatures(input: string | Source, options: FeatureOptions): Promise<Features> {
  const columns = {
    ...ionKindColumns,
    mz: { ...usualColumns.mz, headers: massHeaders, required: true, chosen: options.mzColumn },
    ccs: { ...ccsColumnSpec, required: true, chosen: options.ccsColumn },
    inverseK0: inverseK0ColumnSpec,
    name: { ...usualColumns.name, headers: nameHeaders, chosen: options.nameColumn },
    adduct: { ...ionKindColumns.adduct, flag: '--adduct-column', chosen: options.adductColumn },
    ...groupColumns(options.groupColumn),
  };
  const table = await readTable(input, { columns, sheet: options.sheet, encoding: options.encoding });
  const { found, source } = table;
  const masses = positiveNumbers(table, found.mz, 'm/z');
  const neutral = holdsNeutralMass(table);
  const kindOf = ionKindReader(table);
  const mobilityAt = mobilityReader(table);
  const groups = groupsOf(table);
  const passed = columnsBesides(table, [neutral ? undefined : found.mz, found.name, areaColumn(table)]);

  const rows = table.rows.map((row, at): Feature => {
    const { cells } = row;
    const feature: Feature = {
      place: `${source}, row ${row.row}`,
      name: cells[found.name ?? -1] || `row ${row.row}`,
      kind: {},
      group: groups[at]!,
      others: passed.map((column) => cells[column]!),
    };
    if (row.problem) return { ...feature, failure: shiftOf(row) };
    const [mass, kind] = [masses[at]!, kindOf(cells)];
    if (typeof mass !== 'number') return { ...feature, failure: mass.problem };
    if ('problem' in kind) return { ...feature, mz: neutral ? undefined : mass, failure: kind.problem };
    const ion = neutral ? ionOfNeutralMass(mass, kind) : { mz: mass, kind };
    if (!ion)
      return { ...feature, failure: `"${table.columns[found.mz!]}" is a neutral mass, which needs one known adduct` };
    const polarity = ion.kind.polarity ?? options.polarity;
    return { ...feature, mz: ion.mz, kind: { ...ion.kind, polarity }, ...mobilityAt(at, ion.mz) };
  });
  const notes = neutral
    ? [`${source}: "${table.columns[found.mz!]}" is the neutral mass, so each m/z is its adduct's.`]
    : [];
  return { rows, others: passed.map((at) => table.columns[at]!), notes: [...table.notes, ...notes] };
}

function ionOfNeutralMass(massDa: number, { adducts }: IonKind): { mz: number; kind: IonKind } | undefined {
  if (adducts?.length !== 1) return undefined;
  return { mz: mzOfAdduct(massDa, adducts[0]!), kind: kindOfAdducts(adducts) };
}

/** A column of 1/K0 is passed on, since the results show only the cross section that it gave. */
function areaColumn({ columns, found }: Table): number | undefined {
  return unitOfHeader(columns[found.ccs!]!) === '1/K0' ? undefined : found.ccs;
}

/** A row without a cross section may still have 1/K0. */
function mobilityReader(
  table: Table,
): (at: number, mz: number) => Pick<Feature, 'mobility' | 'noMobility' | 'failure'> {
  const mainUnit = unitOfHeader(table.columns[table.found.ccs!]!);
  const main = positiveNumbers(table, table.found.ccs, mainUnit === '1/K0' ? mainUnit : 'CCS');
  const spare = positiveNumbers(table, table.found.inverseK0, '1/K0');
  return (at, mz) => {
    const useSpare = typeof main[at] !== 'number' && typeof spare[at] === 'number';
    const [value, unit]: [Reading, MobilityUnit] = useSpare ? [spare[at]!, '1/K0'] : [main[at]!, mainUnit];
    if (typeof value !== 'number') return { noMobility: value.problem };
    // Neither the charge nor the gas makes an impossible value possible.
    const ccs = crossSectionOf(value, unit, { mz, charge: 1 }, 'N2');
    return typeof ccs === 'number' ? { mobility: { value, unit } } : { failure: ccs.problem };
  };
}

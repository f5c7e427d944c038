import {
  crossSectionOf,
  measuredColumn,
  measuredSpec,
  otherGases,
  positiveNumbers,
  statedGases,
  type Measurement,
  type MobileIon,
} from '@ccsflow/compounds/measured';
import {
  eitherColumn,
  parseTable,
  unitOfHeader,
  usualColumns,
  type ColumnSpec,
  type Polarity,
  type Source,
  type Table,
} from '@ccsflow/tables';
import { columnsBesides, holdsNeutralMass, massColumn, mzOfAdduct, shiftOf } from './cells.ts';
import { withoutDefaultAdduct } from './default-adduct.ts';
import { groupColumns, groupsOf } from './groups.ts';
import { ionKindColumns, ionKindReader, kindOfAdducts, type IonKind } from './ion-kind.ts';
import { retentionTimes } from './retention-times.ts';

export interface FeatureOptions {
  mzColumn?: string;
  ccsColumn?: string;
  nameColumn?: string;
  adductColumn?: string;
  groupColumn?: string;
  rtColumn?: string;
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
  mobility?: Measurement;
  /** Minutes. */
  retentionTime?: number | undefined;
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
  table: Table;
  /** One for each of its rows. */
  rows: Feature[];
  /** The headers of each row's `others`. */
  others: string[];
  notes: string[];
}

/** A table of features whose values are still to be read, since that takes the gas, which the library may decide. */
export interface FeatureTable {
  /** Those that it names. */
  gases: string[];
  read(gas: string): Features;
}

export async function openFeatures(input: Source, options: FeatureOptions): Promise<FeatureTable> {
  const ccs: ColumnSpec = { ...measuredSpec, chosen: options.ccsColumn };
  const columns = {
    ...ionKindColumns,
    mz: { ...massColumn, chosen: options.mzColumn },
    ccs,
    mobility: usualColumns.mobility,
    name: { ...eitherColumn(usualColumns.featureId, usualColumns.name), chosen: options.nameColumn },
    adduct: { ...ionKindColumns.adduct, chosen: options.adductColumn },
    retentionTime: { ...usualColumns.retentionTime, chosen: options.rtColumn, several: true },
    ...groupColumns(options.groupColumn),
  };
  const table = await parseTable(input, { columns, sheet: options.sheet, encoding: options.encoding });
  return {
    gases: statedGases(table, ccs),
    read: (gas) =>
      featuresOf({ ...table, found: { ...table.found, ccs: measuredColumn(table, ccs, gas) } }, gas, options),
  };
}

function featuresOf(table: Table, gas: string, options: FeatureOptions): Features {
  const { found, source } = table;
  const masses = positiveNumbers(table, found.mz, 'm/z');
  const neutral = holdsNeutralMass(table);
  const kindOf = ionKindReader(table);
  const mobilityAt = mobilityReader(table, gas);
  const trusted = withoutDefaultAdduct(table);
  const times = retentionTimes(table);
  const groups = groupsOf(table);
  const passed = columnsBesides(table, [neutral ? undefined : found.mz, found.name, areaColumn(table)]);

  const rows = table.rows.map((row, at): Feature => {
    const { cells } = row;
    const feature: Feature = {
      place: `${source}, row ${row.row}`,
      name: cells[found.name ?? -1] || `row ${row.row}`,
      retentionTime: times[at],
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
    const { polarity = options.polarity, charges } = ion.kind;
    const mobility = mobilityAt(at, { mz: ion.mz, charge: charges });
    return { ...feature, mz: ion.mz, kind: { ...trusted(ion.kind, cells, feature.group), polarity }, ...mobility };
  });
  const notes = neutral
    ? [`${source}: "${table.columns[found.mz!]}" is the neutral mass, so each m/z is its adduct's.`]
    : [];
  return { table, rows, others: passed.map((at) => table.columns[at]!), notes: [...table.notes, ...notes] };
}

function ionOfNeutralMass(massDa: number, { adducts }: IonKind): { mz: number; kind: IonKind } | undefined {
  if (adducts?.length !== 1) return undefined;
  return { mz: mzOfAdduct(massDa, adducts[0]!), kind: kindOfAdducts(adducts) };
}

/** A column of mobilities is passed on, since the results show only the cross section that it gave. */
function areaColumn({ columns, found }: Table): number | undefined {
  return unitOfHeader(columns[found.ccs!]!).includes('K0') ? undefined : found.ccs;
}

/** A row without a cross section may still have a mobility. */
function mobilityReader(
  table: Table,
  gas: string,
): (at: number, ion: MobileIon) => Pick<Feature, 'mobility' | 'noMobility' | 'failure'> {
  const strayGases = otherGases(table, gas);
  const columns = [table.found.ccs, table.found.mobility].flatMap((column) => {
    if (column === undefined) return [];
    const unit = unitOfHeader(table.columns[column]!);
    return { unit, values: positiveNumbers(table, column, unit.includes('K0') ? unit : 'CCS') };
  });
  return (at, ion) => {
    const { unit, values } = columns.find(({ values }) => typeof values[at] === 'number') ?? columns[0]!;
    const value = values[at]!;
    if (typeof value !== 'number') return { noMobility: value.problem };
    if (strayGases[at]) return { failure: `it was measured in ${strayGases[at]}, and the library is for ${gas}` };
    const ccs = crossSectionOf({ value, unit }, ion, gas);
    return typeof ccs === 'number' ? { mobility: { value, unit } } : { failure: ccs.problem };
  };
}

import { counted, InputError } from '@ccsflow/base';
import { findGas, parseAdduct, toSmiles, type Gas, type Molecule } from '@ccsflow/chem';
import { findColumn, usualColumns } from '@ccsflow/tables';
import type { IonRows } from '../ions/ions.ts';
import type { IonRow } from '../ions/rows.ts';
import { crossSections, measuredColumn, measuredSpec, otherGases, statedGases, USUAL_GAS } from './columns.ts';

/** A row with a measured value. */
export interface Standard extends IonRow {
  /** Its position in the table. */
  index: number;
  measured: number;
  set: string;
  sources: string[];
  skeleton: string;
}

export interface Standards extends IonRows {
  rows: Standard[];
  gas: Gas;
  /** Why the other rows were left out. */
  unusable: string[];
}

/** Stands in for the ion of a row that has none, which is a miss whatever was measured. */
const ANY_ION = { mz: 1000 };

/** The rows that have a value in one gas: the given one, or else the table's only one, or else the usual one. */
export function standardsOf(table: string, input: IonRows, options: { ccsColumn?: string; gas?: Gas }): Standards {
  const { columns } = input;
  const rows = input.rows.map(({ others }) => ({ cells: columns.map((column) => others.get(column) ?? '') }));
  const cells = { source: table, columns, rows };
  const spec = { ...measuredSpec, label: 'measured values', chosen: options.ccsColumn || undefined };
  const stated = statedGases(cells, spec);
  const gas = options.gas ?? ((stated.length === 1 && findGas(stated[0]!)) || USUAL_GAS);
  const valueAt = crossSections(cells, measuredColumn(cells, spec, gas), gas);
  const twice = input.rows.find(({ place }, index) => place === input.rows[index + 1]?.place);
  if (twice)
    throw new InputError(`${twice.place}: a measured value needs exactly one adduct, in a column or by --adduct`);

  const strayGases = otherGases(cells, gas);
  const cell = (row: IonRow, pattern: RegExp) => row.others.get(columns.find((name) => pattern.test(name)) ?? '') ?? '';
  const [inchikeyAt = -1] = findColumn(columns, usualColumns.inchikey);
  const unusable: string[] = [];
  const standards = input.rows.flatMap((row, index) => {
    if (strayGases[index]) return [];
    if (row.contradicted) {
      unusable.push(`${row.place}: left out. ${row.error}`);
      return [];
    }
    const measured = valueAt(index, row.ion ? { mz: row.mz!, charge: parseAdduct(row.adduct).charge } : ANY_ION);
    if (typeof measured !== 'number') {
      unusable.push(`${row.place}: left out, because ${measured.problem}`);
      return [];
    }
    const sources = cell(row, /^sources?$/i)
      .split(/\s*[;,]\s*|(?<=\d)\s+/)
      .filter(Boolean);
    const skeleton =
      rows[index]!.cells[inchikeyAt]?.slice(0, 14) || (row.ion ? flatSmiles(row.ion.molecule) : row.smiles);
    return { ...row, index, measured, set: cell(row, /^set$/i), sources, skeleton };
  });
  const strays = strayGases.filter((stray) => stray !== undefined);
  const leftOut = `Left out ${counted(strays.length, 'row')} measured in ${[...new Set(strays)].join(', ')}`;
  const gasNotes = [
    !options.gas && gas !== USUAL_GAS && `The values were measured in ${gas}, so that is the gas.`,
    strays.length > 0 && `${leftOut}, because the gas is ${gas}. --gas sets it.`,
  ].filter((note) => note !== false);
  if (standards.length === 0) {
    throw new InputError(`${table} has no usable measured value. ${[...unusable, ...gasNotes][0] ?? ''}`.trim());
  }
  return { ...input, gas, notes: [...input.notes, ...gasNotes], rows: standards, unusable };
}

function flatSmiles({ stereocentres, stereobonds, coordinates, isotopes, ...graph }: Molecule): string {
  return toSmiles(graph);
}

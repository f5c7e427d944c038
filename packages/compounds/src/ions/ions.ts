import { some } from 'd3-array';
import { loadInchikeys } from '../inchi/key.ts';
import type { Compound, Compounds } from '../read/compound.ts';
import {
  adductReader,
  askedAdducts,
  DEFAULT_ADDUCTS,
  defaultAdducts,
  defaultsNote,
  fitsKind,
  ionKindOf,
} from './adducts.ts';
import { adductWithMz } from './cross-check.ts';
import { withFixedModifications } from './fixed-modifications.ts';
import { parentReader, type Parents } from './parents.ts';
import { rowsOf, type ChosenAdducts, type IonRow } from './rows.ts';
import { drawSample } from './sample.ts';

export interface IonSummary {
  /** The headers of all `others`. */
  columns: string[];
  notes: string[];
  /** Where the rows are a sample: how many of the input's ions each of theirs stands for. */
  weight?: number;
}

export interface IonRows extends IonSummary {
  rows: IonRow[];
}

/** Its rows are made as they are read, once. The summary is of those that have been read. */
export interface IonStream {
  rows: Iterable<IonRow>;
  summary(): IonSummary;
}

export type IonOptions = {
  /** For rows that have none. */
  adduct?: string[];
  /** Whether a sample of a long table will do. */
  maySample?: boolean;
};

/** A row for each compound and each of its adducts. */
export async function ionsOfCompounds(listed: Compounds, options: IonOptions): Promise<IonRows> {
  const { rows, summary } = await streamIonsOf(listed, options);
  return { rows: [...rows], ...summary() };
}

export async function streamIonsOf(listed: Compounds, options: IonOptions): Promise<IonStream> {
  const asked = askedAdducts(options.adduct).join();
  const readCell = adductReader();
  const usualOf = ({ adduct }: Compound) => readCell(adduct || asked || (adduct ?? DEFAULT_ADDUCTS.join()));
  const sample = options.maySample ? drawSample(listed.compounds, usualOf) : undefined;
  const compounds = sample?.compounds ?? listed.compounds;
  const parentsOf = await parentReader(compounds);
  const inchikeyOf = some(compounds, ({ stated }) => stated?.inchikey) ? await loadInchikeys() : undefined;
  const defaulted = new Set<Parents['shorthand']>();
  let isAskedUsed = false;

  function adductsOf({ adduct: cell, stated }: Compound, parents: Parents): ChosenAdducts {
    const own = cell || parents.adduct;
    if (own) return { adducts: readCell(own), areOwn: true };
    const kind = ionKindOf(parents, stated);
    // A row that is about one ion, and does not name it, may show it by its m/z.
    const isOneIon = !asked && (cell === '' || kind.charges !== undefined || kind.polarity !== undefined);
    const shown = isOneIon && stated?.mz && !('error' in parents.usual) && adductWithMz(parents.usual, stated.mz);
    if (shown && fitsKind(shown, kind)) return { adducts: [shown], areOwn: true };
    if (!asked && cell === undefined && !('error' in parents.usual)) defaulted.add(parents.shorthand);
    isAskedUsed = true;
    const offered = readCell(asked || (cell ?? defaultAdducts(parents, kind).join()));
    const fitting = offered.filter((adduct) => fitsKind(adduct, kind));
    return { adducts: fitting.length > 0 ? fitting : offered, areOwn: false };
  }
  function rowsOfCompound(compound: Compound): IonRow[] {
    const parents = parentsOf(compound);
    return rowsOf(compound, parents, adductsOf(compound, parents), inchikeyOf);
  }
  const modified = withFixedModifications(compounds, rowsOfCompound);

  // The input's structure column is kept only if `smiles` does not already say the same.
  const [structureColumns, ownColumns] = [new Set<string | undefined>(), new Set<string>()];
  function* rows(): Generator<IonRow> {
    for (const compound of compounds) {
      structureColumns.add(compound.textColumn);
      for (const row of modified.rowsOf(compound)) {
        for (const [column, cell] of row.others) if (cell && cell !== row.smiles) ownColumns.add(column);
        yield row;
      }
    }
  }
  function summary(): IonSummary {
    const notes = [
      ...listed.notes,
      defaulted.size > 0 && defaultsNote(defaulted),
      asked && !isAskedUsed && '--adduct was not used, because every row has an adduct of its own.',
      modified.note(),
      sample?.note,
    ].flatMap((note) => note || []);
    const columns = listed.columns.filter((column) => !structureColumns.has(column) || ownColumns.has(column));
    return { columns, notes, weight: sample?.weight };
  }
  return { rows: rows(), summary };
}

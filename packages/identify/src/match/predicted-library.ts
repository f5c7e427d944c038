import { remembered } from '@ccsflow/base';
import { loadInchikeys, PredictionTable, type IonRows, type Method, type Prediction } from '@ccsflow/compounds';
import { hasTableExtension, jsonPieces, parseTable, usualColumns, type Source, type Table } from '@ccsflow/tables';
import { belongingOf, type Belonging } from '../read/belonging.ts';
import type { Entry } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import { readLibrary, type Library } from '../read/library.ts';
import type { MatchOptions } from './match.ts';

export interface Predicted {
  prediction: Prediction;
  method: Method;
}

export interface PredictedLibrary {
  library: Library;
  belonging: Belonging;
  /** The position of an entry's prediction. */
  positionOf(entry: Entry): number;
}

/** Makes a maker of libraries from the predictions for some of a file's structures, which are `input`. */
export async function libraryMaker(
  structures: Source,
  input: IonRows,
  features: Feature[],
  options: MatchOptions & { gas: string },
): Promise<(predicted: Predicted[]) => Promise<PredictedLibrary>> {
  const { encoding, librarySheet: sheet, gas } = options;
  const { structure, name } = usualColumns;
  const columns = { smiles: { ...structure, several: true }, name: { ...name, several: true } };
  const theirs = hasTableExtension(structures.name)
    ? await parseTable(structures, { columns, encoding, sheet })
    : undefined;
  const rowAt = new Map(theirs?.rows.map(({ row }, at) => [`${theirs.source}, row ${row}`, at]));

  return async (predicted) => {
    const usable = [...predicted.keys()].filter((at) => !predicted[at]!.prediction.error);
    const library = await asLibrary(
      structures.name,
      input,
      usable.map((at) => predicted[at]!),
      gas,
    );
    const entries = library.entries.map((entry) => ({
      ...entry,
      row: rowAt.get(predicted[usable[entry.row]!]!.prediction.place)!,
    }));
    const inTheirs = theirs && belongingOf(theirs, entries, features, options);
    if (!theirs || !inTheirs?.labels) {
      const belonging = belongingOf({ ...library.table, source: structures.name }, library.entries, features, options);
      return { library, belonging, positionOf: ({ row }) => usable[row]! };
    }
    // Candidates that belong to features go back in the user's own table, so the entries point into that.
    const failed = [...input.rows, ...predicted.map(({ prediction }) => prediction)].filter(({ error }) => error);
    const problems = new Map(failed.map(({ place, error }) => [rowAt.get(place)!, error!]));
    const positions = new Map(
      entries.map(({ row, adduct }, at) => [`${row} ${adduct}`, usable[library.entries[at]!.row]!]),
    );
    return {
      library: { ...library, table: theirs, entries, problems },
      belonging: inTheirs,
      positionOf: ({ row, adduct }) => positions.get(`${row} ${adduct}`)!,
    };
  };
}

/** Reads the rows that `predict` would write. The workflows' other outputs differ, and are left out. */
async function asLibrary(name: string, input: IonRows, predicted: Predicted[], gas: string): Promise<Library> {
  if (predicted.length === 0) {
    const table: Table = { source: name, columns: input.columns, found: {}, rows: [], notes: [] };
    return { table, entries: [], gas, passed: [], problems: new Map(), notes: [] };
  }
  const inchikeyOf = await loadInchikeys();
  const measured = predicted.some(({ prediction }) => prediction.measured !== undefined);
  const tableOf = remembered(
    (method: Method) => new PredictionTable(input.columns, method, { measured, otherOutputs: false }),
  );
  const lines = predicted.map(({ prediction, method }) =>
    tableOf(method).lineOf({ ...prediction, inchikey: prediction.inchikey ?? inchikeyOf(prediction) }),
  );
  const json = [...jsonPieces(tableOf(predicted[0]!.method).sheet(lines))].join('');
  return {
    ...(await readLibrary({ name: `${name}.json`, bytes: new TextEncoder().encode(json) }, { gas })),
    notes: [],
  };
}

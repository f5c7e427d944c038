import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { remembered } from '@ccsflow/base';
import { formula, fromSmiles, type Ion } from '@ccsflow/chem';
import { halfWidthOf, type Side } from '@ccsflow/identify/parts';
import { readTable } from '@ccsflow/tables/files';
import { groups, median } from 'd3-array';

/** One laboratory's value for an ion, with a prediction by a model that saw none of the ion's isomers. */
export interface Measurement {
  ion: Ion;
  smiles: string;
  inchikey: string;
  formula: string;
  adduct: string;
  mz: number;
  source: string;
  isDriftTube: boolean;
  /** Of the models that made the prediction. */
  fold: string;
  /** 0 or 1, by formula. What is fitted to one half is tested on the other. */
  half: number;
  measured: number;
  interval: [low: number, high: number];
  predicted: Side;
}

type Row = Record<string, string>;

/** The small ions in N2 that both workflows predicted. Under folds by skeleton, isomers would be pulled together. */
export async function readMeasurements(folder: string): Promise<Record<'instant' | 'fast', Measurement[]>> {
  const [instant, fast] = [await readRepeats(folder, 'instant'), await readRepeats(folder, 'fast')];
  const moleculeOf = remembered(fromSmiles);
  const ionOf = remembered((key: string): Ion => ({
    molecule: moleculeOf(key.split(' ')[0]!),
    adduct: key.split(' ')[1]!,
  }));
  const measurementOf = ([key, repeats]: [string, Row[]]): Measurement => {
    const [row, graph] = [repeats[0]!, instant.get(key)![0]!];
    const ion = ionOf(`${row.smiles} ${row.adduct}`);
    const ccs = Number(row.ccs);
    return {
      ion,
      smiles: row.smiles!,
      inchikey: row.inchikey!,
      formula: formula(ion.molecule),
      adduct: ion.adduct,
      mz: Number(row.mz),
      source: row.source!,
      isDriftTube: row.instrument === 'DT',
      fold: row.fold!,
      half: createHash('sha256').update(formula(ion.molecule)).digest()[0]! % 2,
      measured: median(repeats, ({ measured }) => Number(measured))!,
      interval: intervalOf(row),
      predicted: {
        peaks: [ccs],
        graph: Number(graph.ccs),
        halfWidth: halfWidthOf(intervalOf(graph)),
        physics: Number(row.uncorrected) || undefined,
        samplingError: (100 * Number(row.sampling_error)) / ccs,
      },
    };
  };
  return {
    instant: [...instant].map(measurementOf),
    fast: [...fast].filter(([key]) => instant.has(key)).map(measurementOf),
  };
}

export async function readRows(path: string, header: string): Promise<Row[]> {
  const { columns, rows } = await readTable(path, {
    columns: { needed: { label: header, headers: [], exact: header, required: true } },
  });
  return rows.map(({ cells }) => Object.fromEntries(columns.map((column, at) => [column, cells[at]!])));
}

async function readRepeats(folder: string, workflow: string): Promise<Map<string, Row[]>> {
  const all = await readRows(join(folder, `out-of-fold-${workflow}.csv`), 'scheme');
  const rows = all.filter(
    ({ set, scheme, gas, ccs }) => set === 'small' && scheme === 'formula' && gas === 'N2' && ccs,
  );
  return new Map(groups(rows, ({ smiles, adduct, source }) => `${smiles} ${adduct} ${source}`));
}

function intervalOf({ low, high }: Row): [number, number] {
  return [Number(low), Number(high)];
}

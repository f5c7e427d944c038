import {
  brief,
  MAIN_GAS,
  pointOf,
  positionOf,
  readGraph,
  TRENDS,
  type Basis,
  type InstantModel,
  type Reading,
} from '@ccsflow/model/parts';
import { chooseCentres } from './centres.ts';
import { familiarOf } from './familiar.ts';
import type { Scales } from './laboratories.ts';
import { GRAPH_WIDTHS } from './priors.ts';
import { fitSubsets } from './regression.ts';
import { splitsOf, type Scheme } from './splits.ts';
import type { Measurement } from './tables.ts';

const MOST_CENTRES = 2200;
const IONS_PER_CENTRE = 4;

/** A row as a regression that saw none of its skeleton reads it. */
export interface Unseen {
  row: Measurement;
  scheme: Scheme;
  /** Its position in `splitsOf`. */
  split: number;
  skeleton: string;
  reading: Reading;
  /** Of the row's laboratory, as a logarithm, from the other skeletons. 0 if its source was left out. */
  offset: number;
}

export interface GraphFit extends Scales {
  /** Fitted to all rows. */
  model: Basis & Pick<InstantModel, 'regression' | 'familiar'>;
  unseen: Unseen[];
}

/** Fits the graph model to all rows, and again for every split. */
export async function fitGraph(rows: readonly Measurement[]): Promise<GraphFit> {
  const inMainGas = (some: readonly Measurement[]) => some.filter(({ gas }) => gas === MAIN_GAS);
  const basis = basisOf(inMainGas(rows));
  const points = new Map([...new Set(rows.map(({ ion }) => ion))].map((ion) => [ion, pointOf(ion.profile, basis)]));
  const nearest = new Map(
    [...points].map(([ion, { likenesses }]) => [ion, likenesses.indexOf(Math.max(...likenesses))]),
  );
  const observed = inMainGas(rows).map((row) => {
    return { row, point: points.get(row.ion)!, target: Math.log(row.measured / row.ion.profile.rough) };
  });
  const splits = splitsOf(rows);
  const subsets = [...splits.map(({ train }) => train), rows].map(inMainGas);
  const fits = (await fitSubsets(observed, subsets, basis.centres, GRAPH_WIDTHS)).map(
    ({ regression, ...scales }, at) => {
      const familiar = familiarOf(subsets[at]!, ({ ion }) => nearest.get(ion)!, basis.centres.length);
      return { model: { ...basis, regression, familiar }, ...scales };
    },
  );
  const unseen = splits.flatMap(({ test, scheme }, split) =>
    test.map((row): Unseen => {
      const { model, offsets } = fits[split]!;
      const reading = readGraph(model, row.ion.profile, points.get(row.ion)!);
      const offset = scheme === 'skeleton' ? (offsets.get(row.source) ?? 0) : 0;
      return { row, scheme, split, skeleton: row.skeleton, reading, offset };
    }),
  );
  return { ...fits.at(-1)!, unseen };
}

function basisOf(rows: readonly Measurement[]): Basis {
  const skeletonOf = new Map(rows.map(({ ion, skeleton }) => [ion.profile, skeleton]));
  const ions = [...skeletonOf].map(([{ descriptors }, skeleton]) => ({ position: positionOf(descriptors), skeleton }));
  const rangeOf = (name: (typeof TRENDS)[number]) => {
    const values = rows.map(({ ion }) => ion.profile.descriptors[name]).sort((a, b) => a - b);
    return [name, [values[0]!, values.at(-1)!].map(brief)] as const;
  };
  return {
    centres: chooseCentres(ions, Math.min(MOST_CENTRES, Math.floor(ions.length / IONS_PER_CENTRE))),
    ranges: Object.fromEntries(TRENDS.map(rangeOf)) as Basis['ranges'],
  };
}

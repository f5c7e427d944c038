// `ccs --average`: the Boltzmann average over a file's geometries.
import {
  boltzmannWeights,
  formula,
  KCAL_PER_HARTREE,
  normalisedWeights,
  weightedAverage,
  type Geometry,
} from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { distinctNotes } from '@ccsflow/plugin-mobcal';
import { sum } from 'd3-array';
import type { GeometryRow } from './row.ts';

/** A thousand geometries this light would not move the average in its first decimal. */
const NEGLIGIBLE_WEIGHT = 1e-5;

/** The geometries that count, each with its Boltzmann weight. */
export function populated<Given extends Geometry>(
  geometries: Given[],
  kelvin: number,
): { geometry: Given; weight: number }[] {
  const [first] = geometries as [Given];
  const energies = geometries.map((geometry) => {
    const where = `--average: the geometry at line ${geometry.line}`;
    if (geometry.energy === undefined) {
      throw new InputError(
        `${where} has no energy. CREST and ORCA write one, in hartree, in each comment of an XYZ file.`,
      );
    }
    if (formula(geometry) !== formula(first) || geometry.charge !== first.charge) {
      throw new InputError(
        `${where} has another formula or charge than the first, so their energies cannot be compared.`,
      );
    }
    return geometry.energy * KCAL_PER_HARTREE;
  });
  const kept = boltzmannWeights(energies, kelvin)
    .map((weight, index) => ({ geometry: geometries[index]!, weight }))
    .filter(({ weight }) => weight >= NEGLIGIBLE_WEIGHT);
  const weights = normalisedWeights(kept.map(({ weight }) => weight));
  return kept.map(({ geometry }, index) => ({ geometry, weight: weights[index]! }));
}

/** `rows` has one for each geometry, all at the same field. */
export function averageOf(rows: GeometryRow[], weights: number[]): GeometryRow {
  const meanOf = (value: (row: GeometryRow) => number) => weightedAverage(rows.map(value), weights);
  const { mean: ccs, std: spread } = meanOf((row) => row.ccs);
  const [first] = rows as [GeometryRow];
  return {
    ...first,
    ccs,
    spread,
    stderr: Math.sqrt(sum(rows, ({ stderr }, index) => (weights[index]! * stderr) ** 2)),
    mobility: 1 / meanOf((row) => 1 / row.mobility).mean,
    ...(first.field !== undefined && {
      field: Number(meanOf((row) => row.field!).mean.toPrecision(10)),
      effective_temperature: meanOf((row) => row.effective_temperature!).mean,
    }),
    geometries: rows.length,
    trajectories: sum(rows, ({ trajectories }) => trajectories),
    trapped: sum(rows, ({ trapped }) => trapped),
    notes: distinctNotes(rows),
  };
}

import type { Features } from '@ccsflow/model/parts';
import { Regions } from './regions.ts';

const MOST_CENTRES = 320;
const IONS_PER_CENTRE = 3.5;
/** A region stands for a class of ions, never for one. */
const FEWEST_IONS = 3;
const ROUNDS = 6;

/** The centres of clusters of these positions, by k-means from evenly spaced ones. No measured value enters. */
export function clusterCentres(positions: readonly Features[]): Features[] {
  const count = Math.min(MOST_CENTRES, Math.floor(positions.length / IONS_PER_CENTRE));
  let centres = Array.from({ length: count }, (_, k) => positions[Math.floor((k * positions.length) / count)]!);
  for (let round = 0; round < ROUNDS && centres.length > 0; round++) {
    const regions = new Regions(centres);
    const clusters = centres.map((): Features[] => []);
    for (const position of positions) {
      const distances = regions.squaredDistances(position);
      let nearest = 0;
      for (let k = 1; k < distances.length; k++) if (distances[k]! < distances[nearest]!) nearest = k;
      clusters[nearest]!.push(position);
    }
    centres = clusters.filter((members) => members.length >= FEWEST_IONS).map(meanOf);
  }
  return centres;
}

/** To two decimals, without the zeros. */
function meanOf(members: Features[]): Features {
  const sums = new Map<string, number>();
  for (const [name, value] of members.flatMap(Object.entries<number>)) sums.set(name, (sums.get(name) ?? 0) + value);
  const means = [...sums].map(([name, sum]) => [name, Math.round((100 * sum) / members.length) / 100] as const);
  return Object.fromEntries(means.filter(([, mean]) => mean !== 0));
}

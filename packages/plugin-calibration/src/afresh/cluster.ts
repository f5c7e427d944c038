import type { Features } from '@ccsflow/model/parts';
import { groups, mean } from 'd3-array';
import { kmeans } from 'ml-kmeans';

const MOST_CENTRES = 320;
const IONS_PER_CENTRE = 3.5;
/** A region stands for a class of ions, never for one. */
const FEWEST_IONS = 3;
const ROUNDS = 6;

/** The centres of clusters of these positions, by k-means from evenly spaced ones. No measured value enters. */
export function clusterCentres(positions: readonly Features[]): Features[] {
  const count = Math.min(MOST_CENTRES, Math.floor(positions.length / IONS_PER_CENTRE));
  if (count === 0) return [];
  const names = [...new Set(positions.flatMap(Object.keys))];
  const points = positions.map((position) => names.map((name) => position[name] ?? 0));
  const initialization = Array.from({ length: count }, (_, k) =>
    points[Math.floor((k * points.length) / count)]!.slice(),
  );
  const { clusters } = kmeans(points, count, { initialization, maxIterations: ROUNDS });
  return groups(points, (_, at) => clusters[at]).flatMap(([, members]) => {
    const means = names.map((name, axis) => [name, Number(mean(members, (point) => point[axis])!.toFixed(2))] as const);
    return members.length >= FEWEST_IONS ? [Object.fromEntries(means.filter(([, value]) => value !== 0))] : [];
  });
}

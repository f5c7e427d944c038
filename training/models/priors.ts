// The graph model's widths, the noise and the length scales in space.ts maximise the marginal likelihood of the small
// ions of the tuning skeletons.
import { createHash } from 'node:crypto';
import type { Profile } from '@ccsflow/model/parts';

/** Three in five. */
export function isTuningSkeleton(skeleton: string): boolean {
  return createHash('sha256').update(skeleton).digest().readUInt32BE() % 5 < 3;
}

/** The standard deviation of each family's weights before any data, as logarithms. */
export const GRAPH_WIDTHS: Record<string, number> = {
  ...{ smooth: 0.048, trend: 0.3, adduct: 0.002, environment: 0.0084, binding: 0.0071 },
  ...{ pair: 0.032, loop: 0.016, reach: 0.0095, site: 0.0036 },
};

/** The physics explains most of what the graph does, so its residual has narrower priors. */
export const RESIDUAL_WIDTHS: Record<string, number> = {
  ...{ smooth: 0.025, trend: 0.03, adduct: 0.004, environment: 0.006, binding: 0.005 },
  ...{ pair: 0.012, loop: 0.01, reach: 0.006, site: 0.003 },
};

/** As logarithms: the scatter between laboratories, and the least that no graph explains of an ion. */
const NOISE = { measurement: 0.008, ion: 0.007 };

/** The scale of an ion's residual. Attached cations, water losses and a charge on a loose end scatter most. */
export function noiseOf({ descriptors }: Profile): number {
  const { meanTurns, siteTurns, attachedCation, watersLost, donors } = descriptors;
  const excess = 0.8 * siteTurns - 1.15 * meanTurns + 0.8 * attachedCation + 0.6 * Math.min(1, watersLost) + 2 * donors;
  return Math.hypot(NOISE.measurement, NOISE.ion * Math.exp(Math.max(0, excess)));
}

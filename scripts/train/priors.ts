/**
 * The widths of each family's weights in the graph model. Those of the counts maximise the marginal likelihood of two
 * fifths of the small ions' skeletons, as the length scales do.
 */
export const GRAPH_WIDTHS: Record<string, number> = {
  smooth: 0.044,
  trend: 0.3,
  adduct: 0.01,
  environment: 0.011,
  binding: 0.0025,
  pair: 0.016,
  loop: 0.017,
  reach: 0.006,
  site: 0.0034,
};

/** The physics explains most of what the graph does, so its residual has narrower priors. */
export const RESIDUAL_WIDTHS: Record<string, number> = {
  ...{ smooth: 0.03, trend: 0.03, adduct: 0.01, environment: 0.008, binding: 0.0025 },
  ...{ pair: 0.008, loop: 0.012, reach: 0.005, site: 0.003, ensemble: 0.004, charged: 0.008 },
};

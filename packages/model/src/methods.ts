/** A part of a report's methods paragraph. */
interface Methods {
  sentence: string;
  citations?: { text: string; doi: string }[];
}

const MEASUREMENTS = [
  { text: 'D. H. Ross, J. H. Cho and L. Xu, Anal. Chem. 2020, 92, 4548', doi: '10.1021/acs.analchem.9b05772' },
  { text: 'B. Van Puyvelde et al., Sci. Data 2022, 9, 126', doi: '10.1038/s41597-022-01216-6' },
];

/** `calibration` is the output of that name, which results from before it existed lack. */
export function correctionMethods(outputs: { ccs: number; uncorrected: number; calibration?: string }): Methods {
  const { ccs, uncorrected, calibration } = outputs;
  if (calibration === 'none' || (!calibration && ccs === uncorrected)) {
    return { sentence: 'The cross sections were averaged over the ensemble, and no empirical correction was applied.' };
  }
  const named = calibration ? ` (${calibration})` : '';
  if (!calibration || !/\bfast-[\da-f]{6}$/.test(calibration)) {
    return {
      sentence: `The mean over the ensemble was scaled by an empirical correction fitted to measured cross sections${named}.`,
    };
  }
  return {
    sentence:
      `The mean over the ensemble was corrected by an empirical model${named}, which combines it with a regression ` +
      'on the molecular graph and was fitted to measured cross sections.',
    citations: MEASUREMENTS,
  };
}

export function instantMethods({ calibration }: { calibration: string }): Methods {
  return {
    sentence:
      'Cross sections were predicted from the molecular graph, without a geometry, by a Gaussian-process regression ' +
      `(${calibration}) that was fitted to measured and computed cross sections.`,
    citations: MEASUREMENTS,
  };
}

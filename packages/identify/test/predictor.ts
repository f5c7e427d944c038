import { compoundOfText, ionsOfCompounds, predictionOf } from '@ccsflow/compounds';

export const ionsOf = (texts, ...adduct) =>
  ionsOfCompounds({ compounds: texts.map((text) => compoundOfText(text, text)), columns: [], notes: [] }, { adduct });

/** Stands in for a search of conformers, and gives the rows these peaks in turn. */
export function searchGiving(...peaksOfRows) {
  const outputsOf = ([ccs, ...others]) => ({
    ccs,
    uncorrected: ccs,
    low: 0.97 * ccs,
    high: 1.03 * ccs,
    peaks: [ccs, ...others].map((ccs) => ({ ccs })),
  });
  const outcomeOf = (peaks) =>
    peaks ? { outputs: outputsOf(peaks), notes: [] } : { outputs: {}, notes: [], error: 'No SCF.' };
  return {
    method: { workflow: { name: 'fast' }, outputs: ['uncorrected'], gas: 'N2' },
    predict: async ({ rows }) => rows.map((row, at) => predictionOf(row, at, outcomeOf(peaksOfRows[at]))),
  };
}

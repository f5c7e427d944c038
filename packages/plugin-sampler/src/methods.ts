import type { Citation } from '@ccsflow/backend-kit';
import type { Model } from './model.ts';

export const MMFF94_PAPER: Citation = {
  text: 'Halgren, T. A. J. Comput. Chem. 1996, 17, 490–519.',
  doi: '10.1002/(SICI)1096-987X(199604)17:5/6<490::AID-JCC1>3.0.CO;2-P',
};

/** What to tell the user of atoms that MMFF94 lacks. */
export function genericTermsNote(models: Pick<Model, 'genericElements'>[]): string | undefined {
  const elements = [...new Set(models.flatMap(({ genericElements = [] }) => genericElements))].sort();
  if (elements.length === 0) return undefined;
  return `MMFF94 has no parameters for ${elements.join(', ')} as bonded here, so generic terms stood in for them.`;
}

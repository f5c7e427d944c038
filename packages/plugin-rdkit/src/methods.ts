import type { Citation, Methods, Molecule } from '@ccsflow/backend-kit';

const ETKDG_PAPER: Citation = {
  text: 'Wang, S.; Witek, J.; Landrum, G. A.; Riniker, S. J. Chem. Inf. Model. 2020, 60, 2044–2058.',
  doi: '10.1021/acs.jcim.0c00025',
};
const RDKIT_SITE: Citation = { text: 'RDKit: Open-source cheminformatics.', url: 'https://www.rdkit.org' };

interface Task {
  /** What was made, as the subject of the sentence. */
  subject: string;
  embedded: boolean;
  /** One of the results, whose energy names the force field that was really used. */
  result: Molecule | undefined;
  programs: Record<string, string>;
}

export function rdkitMethods({ subject, embedded, result, programs }: Task): Methods {
  const forceField = result?.energy?.method ?? 'a force field';
  const made = embedded ? 'generated with ETKDGv3 and minimised' : 'minimised';
  return {
    sentence: `${subject} were ${made} with ${forceField} in RDKit ${programs.rdkit}.`,
    citations: embedded ? [ETKDG_PAPER, RDKIT_SITE] : [RDKIT_SITE],
  };
}

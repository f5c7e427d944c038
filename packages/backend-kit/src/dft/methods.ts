import type { Citation, FinishedTask, Methods } from '@ccsflow/core';
import { solventOf, type DftJob, type DftResult, type DftSettings } from './ports.ts';
import { functionalName } from './result.ts';

/** How a paper names and cites a backend. */
export interface DftCredits {
  /** Such as "PySCF". */
  name: string;
  citation: Citation;
  /** Its model of a solvent, such as "COSMO". */
  continuum?: string;
  /** Where another program moves the atoms. */
  optimiser?: { name: string; citation: Citation };
}

type DftTask = FinishedTask<
  DftSettings & { temperature: number; keywords: string; blocks: string; cartesian: boolean },
  DftResult
>;

const PAPERS = {
  becke: { text: 'Becke, A. D. J. Chem. Phys. 1993, 98, 5648–5652.', doi: '10.1063/1.464913' },
  b3lyp: {
    text: 'Stephens, P. J.; Devlin, F. J.; Chabalowski, C. F.; Frisch, M. J. J. Phys. Chem. 1994, 98, 11623–11627.',
    doi: '10.1021/j100096a001',
  },
  d3bj: {
    text: 'Grimme, S.; Ehrlich, S.; Goerigk, L. J. Comput. Chem. 2011, 32, 1456–1465.',
    doi: '10.1002/jcc.21759',
  },
  def2: { text: 'Weigend, F.; Ahlrichs, R. Phys. Chem. Chem. Phys. 2005, 7, 3297–3305.', doi: '10.1039/B508541A' },
};

export function dftMethods(credits: DftCredits, job: DftJob['job'], task: DftTask): Methods {
  const { settings, outputs } = task;
  const { functional = 'DFT', dispersion = 'none', basis = 'none', temperature } = settings;
  const basisName = basis === 'none' ? '' : `/${basis.replace(/(?<=^def2-)[stq].*/i, (size) => size.toUpperCase())}`;
  const program = `${credits.name} ${outputs.protocol.version}`;
  const level = `${functionalName({ functional, dispersion })}${basisName} in ${program}${detailsOf(settings, credits)}`;
  const charges = `${settings.charges === 'chelpg' ? 'CHELPG' : 'Mulliken'} charges`;
  const optimiser = job === 'optimize' ? credits.optimiser : undefined;
  const sentences = {
    energy: `Energies and ${charges} were computed with ${level}.`,
    optimize: `Geometries were optimised${optimiser ? ` by ${optimiser.name}` : ''} with ${level}, which also gave energies and ${charges}.`,
    frequencies: `Gibbs energies at ${temperature} K came from harmonic frequencies computed with ${level}.`,
    shieldings: `GIAO shieldings were computed with ${level}.`,
  };
  const citations = [
    ...(/^b3lyp/i.test(functional) ? [PAPERS.becke, PAPERS.b3lyp] : []),
    ...(dispersion === 'd3bj' ? [PAPERS.d3bj] : []),
    ...(/^def2-[stq]/i.test(basis) ? [PAPERS.def2] : []),
    credits.citation,
    ...(optimiser ? [optimiser.citation] : []),
  ];
  return { sentence: sentences[job], citations };
}

function detailsOf(settings: DftTask['settings'], { continuum = 'implicit' }: DftCredits): string {
  const { densityFitting, cartesian, keywords, blocks } = settings;
  const details = [
    solventOf(settings) ? `${continuum} ${settings.solvent}` : '',
    cartesian ? 'Cartesian functions' : '',
    densityFitting ? 'density fitting' : '',
    keywords ? `keywords ${keywords}` : '',
    blocks ? `input ${blocks.trim().replace(/\s+/g, ' ')}` : '',
  ].filter(Boolean);
  return details.length > 0 ? ` (${details.join(', ')})` : '';
}

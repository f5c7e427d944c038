import { citedProgram, details, dftCharges, dftLevel, forceField, gfnMethod, ifKnown, kept } from './phrases.ts';
import type { Facts, Sentence } from './phrases.ts';

function dftSentences(program: 'orca' | 'pyscf'): Record<string, Sentence> {
  const level = (f: Facts): string => `${dftLevel(f)} in ${citedProgram(f, program)}`;
  const optimiser = (f: Facts): string => (program === 'pyscf' ? ` and geomeTRIC${f.cite('geometric')}` : '');
  return {
    [`${program}/energy`]: (f) => `Energies and ${dftCharges(f)} were computed with ${level(f)}.`,
    [`${program}/optimize`]: (f) =>
      `Geometries were optimised with ${level(f)}${optimiser(f)}, which also gave energies and ${dftCharges(f)}.`,
    [`${program}/frequencies`]: (f) =>
      `Gibbs energies${ifKnown` at ${f.settings.temperature} K`} came from frequencies computed with ${level(f)}.`,
  };
}

function crestSearch(what: string): Sentence {
  return (f) => `${what} were searched for with ${citedProgram(f, 'crest')} and ${gfnMethod(f)}.`;
}

function trajectoryMethod({ settings, settingsOf, cite }: Facts): string {
  const { gas, temperature, trajectories } = settings;
  // A plan chooses the table, and shares the precision of an average between its members.
  const plan = settings.parameters === undefined ? settingsOf('calibration/plan') : undefined;
  const { precision, parameters: table } = plan ?? settings;
  const medium = ifKnown` in ${gas === 'N2' ? 'nitrogen' : gas === 'He' ? 'helium' : gas}`;
  // Only nitrogen has fitted parameters.
  const potential =
    table === 'campuzano' || (table === 'fitted' && gas === 'He')
      ? `, with the parameters of Campuzano et al.${cite('campuzano')}`
      : ifKnown`, with the “${table}” Lennard-Jones parameters`;
  const effort = trajectories
    ? `, from ${trajectories} trajectories`
    : ifKnown`, to a standard error of ${precision}% in ${plan ? 'the weighted mean' : 'each'}`;
  return `Cross sections${medium}${ifKnown` at ${temperature} K`} were computed by the trajectory method${cite('trajectory')}${potential}${effort}.`;
}

/** What each built-in node does, in the words of a paper. An empty sentence is for a step that only keeps books. */
export const sentences: Record<string, Sentence> = {
  'chem/tautomers': (f) => `Likely tautomers were enumerated${kept(f)}.`,
  'chem/ionize': (f) =>
    `Each ion was built at its distinct sites${details(ifKnown`the likeliest ${f.settings.limit} at most`, ifKnown`on ${f.inputs.elements} only`)}.`,
  'chem/select': (f) => (kept(f) ? `The structures of lowest energy were kept${kept(f)}.` : ''),
  'chem/distinct': (f) => (f.again ? '' : 'Duplicates were removed.'),
  'chem/boltzmann': (f) => `The result is the Boltzmann average${ifKnown` at ${f.settings.temperature} K`}.`,
  'chem/mean': () => 'The result is the unweighted mean.',
  'chem/lowest': () => 'The result is that of the structure of lowest energy.',
  'chem/window-mean': (f) => `The result is the unweighted mean of the lowest structures${kept(f)}.`,
  'chem/standardise': () => 'Structures were standardised.',
  'chem/smiles': () => '',
  'chem/read': () => '',
  'chem/write': () => '',

  'rdkit/embed': (f) =>
    `3D structures were generated with ETKDGv3${f.cite('etkdg')} in ${citedProgram(f, 'rdkit')} and minimised with ${forceField(f)}.`,
  'rdkit/prepare': (f) => sentences['rdkit/embed']!(f),
  'rdkit/optimize': (f) => `Structures were minimised in ${citedProgram(f, 'rdkit')} with ${forceField(f)}.`,
  'rdkit/conformers': (f) =>
    `Conformers were generated with ETKDGv3${f.cite('etkdg')} in ${citedProgram(f, 'rdkit')}${details(ifKnown`${f.settings.count} starts`)}, minimised with ${forceField(f)}, and ranked${kept(f)}.`,
  'rdkit/shortlist': (f) => `The sites of lowest energy were kept${kept(f)}.`,
  'rdkit/sample': (f) =>
    `A thermal ensemble of each site${ifKnown` at ${f.settings.temperature} K`} was drawn by parallel-tempering Monte Carlo over torsions, with MMFF94${f.cite('mmff94')} and a term for charge-induced polarisation.`,
  'rdkit/pool': (f) =>
    `The sites were weighted by their energies${ifKnown` at an effective temperature of ${f.settings.temperature} K`}.`,

  'xtb/energy': (f) =>
    f.again
      ? 'Energies and partial charges were then recomputed at the same level.'
      : `Energies and partial charges were computed with ${gfnMethod(f)} in ${citedProgram(f, 'xtb')}.`,
  'xtb/optimize': (f) =>
    `Geometries were optimised with ${gfnMethod(f)} in ${citedProgram(f, 'xtb')}${details(ifKnown`convergence level “${f.settings.level}”`)}.`,
  'crest/conformers': (f) =>
    `Conformers were searched for by metadynamics${f.cite('metadynamics')} in ${citedProgram(f, 'crest')} with ${gfnMethod(f)}${details(ifKnown`${f.settings.mode} search`, ifKnown`${f.settings.window} kcal/mol window`)}.`,
  'crest/protonate': crestSearch('Protonation sites'),
  'crest/deprotonate': crestSearch('Deprotonation sites'),
  'crest/cationize': crestSearch('Cation binding sites'),
  'crest/tautomerize': crestSearch('Tautomers'),
  ...dftSentences('orca'),
  ...dftSentences('pyscf'),

  'mobcal/ccs': trajectoryMethod,
  'mobcal/batch': trajectoryMethod,
  'calibration/plan': () => '',
  'calibration/correct': (f) =>
    f.corrected
      ? 'The weighted mean over the ensemble was scaled by an empirical correction fitted to measured cross sections.'
      : 'The result is the weighted mean over the ensemble.',
};

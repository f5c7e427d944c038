// Which of an ion's structures are worth a geometry and a quantum-chemical energy.
import { isomerKey, NodeFailure, type Molecule } from '@ccsflow/backend-kit';
import type { Model } from './model.ts';

export type Candidate = Pick<Model, 'molecule' | 'affinity' | 'favouredInSolution'>;

/** The candidates of a large ion together have at most this many atoms, since an energy costs their cube. */
const MOST_ATOMS_IN_ALL = 300;
/** Beyond this many atoms, one fold's energy says more about the fold than about the site. */
const MOST_ATOMS_TO_COMPARE = 110;

interface Lists {
  molecules: Molecule[][];
  /** These two describe the first list. */
  affinities?: number[];
  favouredInSolution?: boolean[];
}

/** The first distinct ones, and the one that is favoured in solution. */
export function chooseCandidates({ molecules, affinities, favouredInSolution }: Lists, limit: number): Candidate[] {
  const all = molecules.flat().map((molecule, index): Candidate => ({
    molecule,
    ...(affinities?.[index] !== undefined && { affinity: affinities[index] }),
    ...(favouredInSolution?.[index] && { favouredInSolution: true }),
  }));
  if (all.length === 0) throw new NodeFailure('There is no structure to prepare.');
  // The structures of one list are distinct already.
  const keys = all.map(({ molecule }, index) => (molecules.length > 1 ? isomerKey(molecule) : String(index)));
  const atoms = all[0]!.molecule.elements.length;
  const affordable = atoms > MOST_ATOMS_TO_COMPARE ? 1 : Math.floor(MOST_ATOMS_IN_ALL / atoms);
  return all
    .filter((_, index) => keys.indexOf(keys[index]!) === index)
    .filter((candidate, index) => index < Math.min(limit, affordable) || candidate.favouredInSolution);
}

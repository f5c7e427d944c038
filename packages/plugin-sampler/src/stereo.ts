// A structure that leaves a configuration open is computed as one stereoisomer. If every replica chose its own, they
// would never agree, and neither would the energies of the sites.
import { possibleStereo, type Molecule, type Vector } from '@ccsflow/backend-kit';

/** The molecule, with every configuration that it leaves open fixed as it is in `coordinates`. */
export function withStereoOf(molecule: Molecule, coordinates: Vector[]): Molecule {
  const found = possibleStereo(molecule, coordinates);
  // A double bond to a charged nitrogen is one of several resonance forms, and can turn.
  const lasting = found.stereobonds.filter(
    ({ atoms: [, b, c] }) => !molecule.formalCharges[b] && !molecule.formalCharges[c],
  );
  return withMoreStereo(molecule, { stereocentres: found.stereocentres, stereobonds: lasting });
}

/** The molecule, with the configurations that another site of its ion has chosen, where their atoms correspond. */
export function withStereoLike(molecule: Molecule, sibling: Molecule): Molecule {
  const chosen = withStereoOf(sibling, sibling.coordinates!);
  const open = possibleStereo(molecule);
  const sameAtoms = (atoms: number[]) => atoms.every((atom) => molecule.elements[atom] === sibling.elements[atom]);
  const isOpen = (atoms: number[], list: number[][]) =>
    sameAtoms(atoms) && list.some((own) => `${own.toSorted()}` === `${atoms.toSorted()}`);
  return withMoreStereo(molecule, {
    stereocentres: chosen.stereocentres!.filter((atoms) => isOpen(atoms, open.stereocentres)),
    stereobonds: chosen.stereobonds!.filter(({ atoms }) =>
      isOpen(
        atoms,
        open.stereobonds.map((bond) => bond.atoms),
      ),
    ),
  });
}

type Stereo = Required<Pick<Molecule, 'stereocentres' | 'stereobonds'>>;

/** What the molecule states itself always stays. */
function withMoreStereo(molecule: Molecule, more: Stereo): Molecule {
  const { stereocentres = [], stereobonds = [] } = molecule;
  const bondOf = ({ atoms }: Stereo['stereobonds'][number]) => `${atoms.slice(1, 3).sort()}`;
  const centres = new Set(stereocentres.map(([centre]) => centre));
  const bonds = new Set(stereobonds.map(bondOf));
  return {
    ...molecule,
    stereocentres: [...stereocentres, ...more.stereocentres.filter(([centre]) => !centres.has(centre))],
    stereobonds: [...stereobonds, ...more.stereobonds.filter((bond) => !bonds.has(bondOf(bond)))],
  };
}

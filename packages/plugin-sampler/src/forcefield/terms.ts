import { fileURLToPath } from 'node:url';
import { rdkitProgram, type Context, type Molecule } from '@ccsflow/backend-kit';

export type Skeleton = Pick<Molecule, 'elements' | 'bonds' | 'formalCharges'>;

/** A spring that acts only outside a range of distances. */
export interface Limit {
  atoms: [number, number];
  least: number;
  most: number;
  stiffness: number;
}

/** A force field's terms for one molecule, in MMFF94's forms. Units are Å, kcal/mol, radians and e. */
export interface Terms {
  /** Each atom's row in `contacts`. */
  kinds: number[];
  charges: number[];
  /** Each atom's share of the formal charges, such as -0.5 for a carboxylate's oxygens. */
  ionicCharges: number[];
  /** For two kinds of atom, the distance and the depth of the van der Waals minimum. */
  contacts: [number, number][][];
  bonds: { atoms: [number, number]; length: number; stiffness: number }[];
  /** `couplings` are to the lengths of the two bonds. */
  angles: { atoms: [number, number, number]; rest: number; stiffness: number; couplings: [number, number] }[];
  /** Of the last atom out of the plane of the others. The second is the centre. */
  bends: { atoms: [number, number, number, number]; stiffness: number }[];
  /** `fixed` marks a double or aromatic bond. */
  torsions: { atoms: [number, number, number, number]; barriers: [number, number, number]; fixed: boolean }[];
  limits?: Limit[];
}

const driver = fileURLToPath(new URL('../../python/mmff.py', import.meta.url));

/** Null if MMFF94 has no parameters for the molecule. */
export async function mmffTerms({ elements, bonds, formalCharges }: Skeleton, context: Context): Promise<Terms | null> {
  const answer = await context.ask(rdkitProgram, ['-B', driver], JSON.stringify({ elements, bonds, formalCharges }));
  return JSON.parse(answer) as Terms | null;
}

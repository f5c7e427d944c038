import { remembered } from '@ccsflow/base';
import type { MainModule } from '@rdkit/rdkit';

/** RDKit's WebAssembly build overflows its stack on a chain of about a thousand atoms. */
const MOST_HEAVY_ATOMS = 500;

/** Any bracket atom but a stereocentre, an aromatic NH, N+ or O-. Such an atom may be a radical. */
const unusualAtom = /\[(?!C@@?H\]|C@@?\]|nH\]|[Nn]\+\]|O-\])/;

/** A key is wanted for each adduct, and to check a row. It takes longer than all else about the row. */
const MOST_REMEMBERED = 5000;

let loading: Promise<(smiles: string) => string> | undefined;

/** Gives the standard InChIKey of a row's SMILES or InChI, or '' where there is none. It needs no conda, so `instant` has one too. */
type InchikeyOf = (row: { smiles: string; formula?: string }) => string;

/** `module` is for RDKit's start, at the first call: a page gives it the WebAssembly there. */
export async function loadInchikeys(module: object = {}): Promise<InchikeyOf> {
  loading ??= loadRdkit(module).then((rdkit) =>
    remembered((smiles) => inchikeyOfSmiles(rdkit, smiles), MOST_REMEMBERED),
  );
  const ofSmiles = await loading;
  return ({ smiles, formula }) => (formula === undefined ? '' : ofSmiles(smiles));
}

async function loadRdkit(module: object): Promise<MainModule> {
  // The package's types describe an ES module, but it is CommonJS.
  const start = (await import('@rdkit/rdkit')).default as unknown as (options: object) => Promise<MainModule>;
  return start({ print() {}, printErr() {}, ...module });
}

function inchikeyOfSmiles(rdkit: MainModule, smiles: string): string {
  if (smiles.startsWith('InChI=')) return rdkit.get_inchikey_for_inchi(smiles);
  if (smiles.replace(/[^a-z]|H/gi, '').length > MOST_HEAVY_ATOMS) return '';
  // RDKit's perception takes twice as long as InChI itself, which needs it only for radicals and E/Z double bonds.
  const steps = { sanitize: unusualAtom.test(smiles), assignStereo: /[\\/]/.test(smiles), fastFindRings: false };
  const molecule = rdkit.get_mol(smiles, JSON.stringify({ ...steps, removeHs: false }));
  if (!molecule) return '';
  try {
    const inchi = molecule.get_inchi('-AuxNone');
    return inchi && rdkit.get_inchikey_for_inchi(inchi);
  } catch {
    // RDKit throws for a structure that it does not accept, such as an aromatic ring with no Kekulé form.
    return '';
  } finally {
    molecule.delete();
  }
}

// Compares our SMILES reader with RDKit's WebAssembly build: ./pnpm exec tsx bench/structures/rdkit.ts [FOLDER]
import { createRequire } from 'node:module';
import { fromSmiles, toSmiles } from '../../packages/chem/src/index.ts';
import { measuredIons, timed } from './measured.ts';

interface RdkitMolecule {
  get_smiles(): string;
  add_hs_in_place(): boolean;
  get_json(): string;
  delete(): void;
}
type StartRdkit = () => Promise<{ get_mol(smiles: string): RdkitMolecule }>;

const ions = await measuredIons(process.argv[2] ?? '../shared/data/measured', 'small');
const all = [...new Set(ions.map(({ text }) => text))];

const beforeLoading = process.cpuUsage();
const rdkit = await (createRequire(`${process.cwd()}/packages/predict/`)('@rdkit/rdkit') as StartRdkit)();
const { user, system } = process.cpuUsage(beforeLoading);
console.log(`RDKit loads in ${Math.round((user + system) / 1000)} CPU ms.`);

/** The canonical SMILES, and the graph with its hydrogens as an object, which is what `toSmiles` and `fromSmiles` give. */
function readWithRdkit(smiles: string): { smiles: string; graph: unknown } {
  const molecule = rdkit.get_mol(smiles);
  const canonical = molecule.get_smiles();
  molecule.add_hs_in_place();
  const graph: unknown = JSON.parse(molecule.get_json());
  molecule.delete();
  return { smiles: canonical, graph };
}

const [ours, ourTime] = timed(() => all.map((smiles) => toSmiles(fromSmiles(smiles))));
const [theirs, theirTime] = timed(() => all.map((smiles) => readWithRdkit(smiles).smiles));
console.log(`RDKit takes ${(theirTime / ourTime).toFixed(1)} times as long for ${all.length} SMILES.`);

const misread = all.filter((_, at) => readWithRdkit(ours[at]!).smiles !== theirs[at]);
const notCanonical = all.filter((_, at) => toSmiles(fromSmiles(theirs[at]!)) !== ours[at]);
console.log(`RDKit takes our SMILES for another molecule than the given one in ${misread.length} cases.`, misread);
console.log(`We take RDKit's for another molecule in ${notCanonical.length} cases.`, notCanonical);

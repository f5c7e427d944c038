// The reference protocol, one node at a time. docs/isicle.md compares it with ISiCLE.
//
//   node examples/protocol.js [SMILES ADDUCT] [--mode full|quick|squick|mquick] [--cores N]
//
// It takes 1-phenanthrolate unless told otherwise. Every call is cached, so a second run repeats only what is new.
import { parseArgs } from 'node:util';
import { openEngine } from 'ccsflow';

const options = { mode: { type: 'string', default: 'full' }, cores: { type: 'string' } };
const { positionals, values } = parseArgs({ options, allowPositionals: true });
const [smiles = 'C1=CC=C2C(=C1)C=CC3=C2C=CC=C3O', adduct = '[M-H]-'] = positionals;
const engine = await openEngine({ cores: values.cores && Number(values.cores) });
const forEach = (items, step) => Promise.all(items.map(step));

// 1. Read the structure and give it coordinates.
const drawn = await engine.call('chem/smiles', { smiles });
const neutral = await engine.call('rdkit/embed', { molecule: drawn.molecule, forcefield: 'uff', iterations: 200 });

// 2. Ionize it at each oxygen.
const { structures } = await engine.call('chem/ionize', { molecule: neutral.molecule, adduct, elements: ['O'] });
console.log(`sites: ${structures.map(({ site }) => site).join('; ')}`);

// 3. Optimise each site with GFN2-xTB.
const relaxed = await forEach(structures, (molecule) =>
  engine.call('xtb/optimize', { molecule, level: 'vtight' }, { retry: [{ startTemperature: 1000 }] }),
);
for (const { molecule, energy } of relaxed) console.log(`xtb: ${molecule.site}, ${energy.value.toFixed(6)} Eh`);

// 4. Search for the conformers of each.
const searches = await forEach(relaxed, ({ molecule }) =>
  engine.call('crest/conformers', { molecule, window: 3, level: 'normal', mode: values.mode }),
);
const conformers = searches.flatMap((search) => search.conformers);
console.log(`conformers: ${conformers.length}`);

// 5. Optimise them with B3LYP-D3(BJ)/def2-SVP. 'orca/optimize' takes the same inputs.
const refined = await forEach(conformers, (molecule) => engine.call('pyscf/optimize', { molecule }));
const { molecules } = await engine.call('chem/distinct', { molecules: refined.map(({ molecule }) => molecule) });
console.log(`DFT: ${molecules[0].energy.value.toFixed(6)} Eh`);

// 6. Compute each cross section, with the DFT's Mulliken charges.
const sections = await forEach(molecules, (molecule) =>
  engine.call('mobcal/ccs', { molecule, gas: 'N2', temperature: 300, parameters: 'classic' }),
);

// 7. Average them.
const { mean, std, count } = await engine.call('chem/boltzmann', {
  values: sections.map(({ ccs }) => ccs),
  energies: molecules.map(({ energy }) => energy),
  temperature: 298.15,
});
console.log(`CCS: ${mean.toFixed(1)} Å², spread ${std.toFixed(1)}, over ${count}`);

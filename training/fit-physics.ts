// Usage: tsx training/fit-physics.ts TABLES_FOLDER N2|He|weights [ROUNDS]
// Moves a shipped gas potential, or the sampler's weights, towards the measured values.
import { readFileSync, writeFileSync } from 'node:fs';
import type { ParameterTable } from '@ccsflow/backend-kit';
import type { Gas } from '@ccsflow/chem';
import { openEngine } from '@ccsflow/host/library';
import { shipped } from '@ccsflow/plugin-sampler';
import { groups } from 'd3-array';
import { isSamplerSkeleton, isTuningSkeleton } from './models/priors.ts';
import { measuredIons, onDriftTubeScale } from './physics/ions.ts';
import { betterPotential } from './physics/potential.ts';
import { betterWeights } from './physics/weights.ts';

/** Which skeletons each fit may take, and how many ions of each set. A chain's error is the search's, not the gas's. */
const FITS: Record<string, { gas: Gas; takes(skeleton: string): boolean; quotas: Record<string, number> }> = {
  N2: { gas: 'N2', takes: isTuningSkeleton, quotas: { small: 2000 } },
  He: { gas: 'He', takes: () => true, quotas: { 'helium-and-nitrogen': Infinity } },
  weights: { gas: 'N2', takes: isSamplerSkeleton, quotas: { small: 450, lipids: 24, peptides: 14 } },
};
/** An ion with more costs too much for what it tells. */
const MOST_ATOMS = 160;

const weightsFile = new URL('../packages/plugin-sampler/data/weights.json', import.meta.url);
const potentialsFile = new URL('../packages/model/data/potentials.json', import.meta.url);

const [folder, part = '', rounds = '1'] = process.argv.slice(2);
const fit = FITS[part];
if (!folder || !fit) throw new Error('Usage: tsx training/fit-physics.ts TABLES_FOLDER N2|He|weights [ROUNDS]');

const { gas, takes, quotas } = fit;
const all = await measuredIons(folder);
const allowed = all.filter((ion) => ion.gas === gas && takes(ion.rows[0]!.skeleton));
const chosen = groups(allowed, ({ set }) => set)
  .flatMap(([set, own]) => own.slice(0, quotas[set] ?? 0))
  .filter(({ molecule }) => molecule.elements.length <= MOST_ATOMS);
const ions = onDriftTubeScale(chosen, all);

const engine = await openEngine();
const potentials = JSON.parse(readFileSync(potentialsFile, 'utf8')) as Record<Gas, ParameterTable>;
const sampler = { ...shipped };
const save = (file: URL, content: object) => writeFileSync(file, `${JSON.stringify(content, null, 2)}\n`);
for (let round = 1; round <= Number(rounds); round++) {
  if (part === 'weights') {
    sampler.weights = await betterWeights(engine, ions, sampler.weights);
    save(weightsFile, sampler);
  } else {
    potentials[gas] = await betterPotential(engine, ions, potentials[gas]);
    save(potentialsFile, potentials);
  }
}

// Usage: tsx training/fit-physics.ts TABLES_FOLDER GAS [ROUNDS]
// Moves the shipped gas potential towards the measured values, and for N2 the sampler's weights with it.
import { readFileSync, writeFileSync } from 'node:fs';
import type { ParameterTable } from '@ccsflow/backend-kit';
import type { Gas } from '@ccsflow/chem';
import { openEngine } from '@ccsflow/host/library';
import { shipped } from '@ccsflow/plugin-sampler';
import { median } from 'd3-array';
import { isPhysicsSkeleton } from './models/priors.ts';
import { measuredIons, type MeasuredIon } from './physics/ions.ts';
import { probe, type Probe } from './physics/probe.ts';
import { step, type Physics } from './physics/step.ts';

/** How many ions of each table the N2 fit takes. Those with more atoms cost too much for what they tell. */
const QUOTAS: Record<string, number> = { small: 450, lipids: 24, peptides: 14 };
const MOST_ATOMS = 160;

const weightsFile = new URL('../packages/plugin-sampler/data/weights.json', import.meta.url);
const potentialsFile = new URL('../packages/model/data/potentials.json', import.meta.url);

const [folder, gas, rounds = '1'] = process.argv.slice(2) as [string?, Gas?, string?];
if (!folder || !gas) throw new Error('Usage: tsx training/fit-physics.ts TABLES_FOLDER GAS [ROUNDS]');

const engine = await openEngine();
const potentials = JSON.parse(readFileSync(potentialsFile, 'utf8')) as Record<Gas, ParameterTable>;
const ions = chosen((await measuredIons(folder)).filter((ion) => ion.gas === gas));
let physics: Physics = { weights: shipped.weights, table: potentials[gas] };
for (let round = 1; round <= Number(rounds); round++) {
  const outcomes = await Promise.allSettled(ions.map((ion) => probe(engine, ion, physics.weights, physics.table)));
  const probes = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  console.log(`Round ${round}: ${probes.length} of ${ions.length} ions, median error ${medianError(probes)}%`);
  physics = step(probes, physics, gas === 'N2');
}
writeFileSync(weightsFile, `${JSON.stringify({ ...shipped, weights: physics.weights }, null, 2)}\n`);
writeFileSync(potentialsFile, `${JSON.stringify({ ...potentials, [gas]: physics.table }, null, 2)}\n`);

function chosen(all: MeasuredIon[]): MeasuredIon[] {
  const room = { ...QUOTAS };
  return all.filter((ion) => {
    if (gas === 'N2' && !(room[ion.set] && isPhysicsSkeleton(ion.rows[0]!.skeleton))) return false;
    if (ion.molecule.elements.length > MOST_ATOMS) return false;
    room[ion.set] = (room[ion.set] ?? 0) - 1;
    return true;
  });
}

function medianError(probes: Probe[]): string {
  const errors = probes.flatMap(({ ion, ccs }) => ion.rows.map(({ measured }) => Math.abs(ccs / measured - 1)));
  return (100 * median(errors)!).toFixed(2);
}

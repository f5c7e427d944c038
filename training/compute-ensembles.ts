// Usage: tsx training/compute-ensembles.ts measured TABLES_FOLDER
//        tsx training/compute-ensembles.ts taught
// Runs `fast` on the ions that models/computed.json lacks, and adds them to it after every batch.
import { createHash } from 'node:crypto';
import { orError } from '@ccsflow/base';
import { fromSmiles, type Molecule } from '@ccsflow/chem';
import { openEngine } from '@ccsflow/host/library';
import { provenanceDifference, provenanceOf, SHIPPED_POTENTIALS } from '@ccsflow/model/parts';
import { groups } from 'd3-array';
import { keyOf, readComputed, writeComputed, type NamedIon } from './models/computed.ts';
import { measuredIons } from './physics/ions.ts';
import { drawnIons } from './teacher/lessons.ts';

/** Lipids and peptides cost ten times as much as a small ion, and are much alike. */
const QUOTAS: Record<string, number> = { small: Infinity, lipids: 300, peptides: 190, 'helium-and-nitrogen': Infinity };
/** A larger ion takes most of a minute, and does not converge even so. */
const MOST_ATOMS = 280;
/** A taught ion with more heavy atoms than this is computed only now and then, since it costs much more. */
const CHEAP_ATOMS = 26;
const BATCH = 800;

/** Many rough lessons teach more than a few precise ones. The measured ions get the defaults, as a user's do. */
const TAUGHT_SETTINGS = { effort: 0.15, precision: 1.3, candidates: 1 };

type Waiting = NamedIon & { molecule: Molecule };

const [which, folder] = process.argv.slice(2);
if (which !== 'taught' && !folder)
  throw new Error('Usage: tsx training/compute-ensembles.ts measured TABLES_FOLDER | taught');

const engine = await openEngine();
const stored = await readComputed();
const waiting = (folder ? await measured(folder) : taught()).filter((ion) => !(keyOf(ion) in stored.ions));
while (waiting.length > 0) {
  const batch = waiting.splice(0, BATCH).filter(({ molecule }) => molecule.elements.length <= MOST_ATOMS);
  await Promise.all(groups(batch, ({ gas }) => gas).map(([, ions]) => compute(ions)));
  await writeComputed(stored);
  console.log(`${waiting.length} ions to go`);
}

async function measured(tables: string): Promise<Waiting[]> {
  const bySet = groups(await measuredIons(tables), ({ set }) => set);
  return bySet
    .flatMap(([set, ions]) => ions.slice(0, QUOTAS[set]))
    .map(({ rows, molecule }) => ({ ...rows[0]!, molecule }));
}

function taught(): Waiting[] {
  return drawnIons().flatMap((ion): Waiting[] => {
    const molecule = orError(() => fromSmiles(ion.input));
    if (!('elements' in molecule)) return [];
    const heavy = molecule.elements.filter((symbol) => symbol !== 'H').length;
    const lot = createHash('sha256').update(ion.input).digest().readUInt16BE() / 2 ** 16;
    return lot < (CHEAP_ATOMS / heavy) ** 2.5 ? [{ ...ion, molecule }] : [];
  });
}

async function compute(ions: Waiting[]): Promise<void> {
  const { gas } = ions[0]!;
  // The bare potential gives the physics as it is, with the whole of its sampling error.
  const inputs = {
    ions: ions.map(({ molecule, adduct }) => ({ molecule, adduct })),
    gas,
    parameters: SHIPPED_POTENTIALS[gas],
  };
  const { outputs } = await engine.run('fast', { ...inputs, ...(!folder && TAUGHT_SETTINGS) });
  ions.forEach((ion, index) => {
    const ensemble = outputs.ensemble[index]!;
    stored.ions[keyOf(ion)] = null;
    if (!('value' in ensemble)) return;
    const difference = provenanceDifference(
      provenanceOf(ensemble.value.map(({ molecule }) => molecule)),
      stored.provenance,
    );
    if (difference) throw new Error(`Empty computed.json and renew its provenance first: ${difference}.`);
    const areaOf = (name: string) => Number((outputs[name] as { value: number }[])[index]!.value.toFixed(2));
    stored.ions[keyOf(ion)] = [areaOf('ccs'), areaOf('spread'), areaOf('sampling_error')];
  });
}

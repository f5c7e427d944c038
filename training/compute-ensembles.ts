// Usage: tsx training/compute-ensembles.ts TABLES_FOLDER OUT.jsonl
// Runs `fast` on the measured ions, and writes what the fit of its correction needs. It goes on where it stopped.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { openEngine } from '@ccsflow/host/library';
import { loadModels } from '@ccsflow/model';
import { correctionOf } from '@ccsflow/plugin-calibration';
import { measuredIons, type MeasuredIon } from './physics/ions.ts';

/** Lipids and peptides cost ten times as much as a small ion, and are much alike. */
const QUOTAS: Record<string, number> = { small: Infinity, lipids: 300, peptides: 130, 'helium-and-nitrogen': Infinity };
/** A larger ion takes most of a minute, and does not converge even so. */
const MOST_ATOMS = 220;
const BATCH = 150;
/** The trajectories' noise is unbiased, and at this size it is lost in that of the measurements. */
const PRECISION = 0.5;
/** So is the search's for a small ion. A large one comes out too extended if its search is cut short. */
const effortFor = ({ set }: MeasuredIon): number => (set === 'small' ? 0.7 : 1);

const SHIPPED = { method: 'fast', parameters: 'fitted', temperature: 300 };

const [folder, out] = process.argv.slice(2);
if (!folder || !out) throw new Error('Usage: tsx training/compute-ensembles.ts TABLES_FOLDER OUT.jsonl');

const models = await loadModels();
const engine = await openEngine();
const keyOf = ({ set, input, adduct, gas }: Record<string, string>) => [set, input, adduct, gas].join(' ');
const identityOf = ({ set, rows, adduct, gas }: MeasuredIon) => ({ set, input: rows[0]!.input, adduct, gas });
const written = existsSync(out) ? readFileSync(out, 'utf8').split('\n').filter(Boolean) : [];
const done = new Set(written.map((line) => keyOf(JSON.parse(line) as Record<string, string>)));
const waiting = interleaved(await measuredIons(folder)).filter((ion) => !done.has(keyOf(identityOf(ion))));

while (waiting.length > 0) {
  const batch = waiting.splice(0, BATCH).filter(({ molecule }) => molecule.elements.length <= MOST_ATOMS);
  const kindOf = (ion: MeasuredIon) => `${ion.gas} ${effortFor(ion)}`;
  const kinds = [...new Set(batch.map(kindOf))];
  const lines = await Promise.all(kinds.map((kind) => compute(batch.filter((ion) => kindOf(ion) === kind))));
  appendFileSync(
    out,
    lines
      .flat()
      .map((line) => `${JSON.stringify(line)}\n`)
      .join(''),
  );
  console.log(`${waiting.length} ions to go`);
}

/** Each table is spread over the first third of the list, so that a run that is cut short has all kinds of ion. */
function interleaved(all: MeasuredIon[]): MeasuredIon[] {
  const placed = Object.entries(QUOTAS).flatMap(([set, quota]) => {
    const ions = all.filter((ion) => ion.set === set).slice(0, quota);
    return ions.map((ion, index) => ({ ion, place: (index / ions.length) * (set === 'small' ? 3 : 1) }));
  });
  return placed.sort((a, b) => a.place - b.place).map(({ ion }) => ion);
}

async function compute(ions: MeasuredIon[]): Promise<object[]> {
  const inputs = {
    ions: ions.map(({ molecule, adduct }) => ({ molecule, adduct })),
    gas: ions[0]!.gas,
    precision: PRECISION,
    effort: effortFor(ions[0]!),
  };
  const { outputs } = await engine.run('fast', inputs);
  return ions.map((ion, index) => {
    const valueOf = (name: string) => (outputs[name] as { value?: unknown }[])[index]!.value;
    const item = outputs.ensemble[index]!;
    if (!('value' in item)) return { ...identityOf(ion), error: item.error };
    const ccs = valueOf('uncorrected') as number;
    const uncorrect = (name: string) => ((valueOf(name) as number) * ccs) / (valueOf('ccs') as number);
    const members = item.value.map(({ molecule }) => molecule);
    const weights = item.value.map(({ weight }) => weight);
    const spread = uncorrect('spread');
    // The workflow reports only the part of the sampling error that reaches its value, and the fit needs the whole.
    const request = { ...SHIPPED, adduct: ion.adduct, parent: ion.molecule, gas: ion.gas };
    const { physicsShare = 1 } = correctionOf(models, members, { mean: ccs, std: spread, weights }, request);
    const samplingError = uncorrect('sampling_error') / physicsShare;
    return { ...identityOf(ion), ccs, spread, samplingError, members, weights, peaks: valueOf('peaks') };
  });
}

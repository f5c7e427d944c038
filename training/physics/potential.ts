// Moves a gas potential towards the measured values.
import type { ParameterTable } from '@ccsflow/backend-kit';
import { atomKinds, type Molecule } from '@ccsflow/chem';
import type { Engine } from '@ccsflow/host/library';
import type { Features } from '@ccsflow/model/parts';
import { changedTable } from '@ccsflow/plugin-calibration';
import { groups, rollup, sum } from 'd3-array';
import type { MeasuredIon } from './ions.ts';
import { step, type Probe } from './step.ts';

/** The fit averages over many ions, so each can be rougher than a prediction. Later rounds find the searches cached. */
const ROUGH = { effort: 0.5, precision: 0.9, maxSites: 1 };
const TRAJECTORIES = 2048;
/** So many ions show what one atom's parameter does. */
const IONS_PER_PARAMETER = 40;
const ANION_CHARGES = 'anion charges';

/**
 * By the kind of parameter, as logarithms: about how far one round may move it, and the step that finds its slope. Longer
 * moves run off towards small atoms with deep wells, which fit no better, and where the slopes no longer hold.
 */
const KINDS: Record<string, { width: number; step: number }> = {
  sigma: { width: 0.025, step: 0.1 },
  epsilon: { width: 0.03, step: 0.5 },
  scale: { width: 0.025, step: 0.1 },
  [ANION_CHARGES]: { width: 0.1, step: 0.2 },
};

const kindOf = (parameter: string) => KINDS[parameter.split(':')[0]!]!;

interface Computed {
  ion: MeasuredIon;
  ccs: number;
  member: Molecule;
  /** How many atoms each parameter bears on. */
  counts: Map<string, number>;
}

/**
 * Only what the table lists is fitted. Its `chargeScale` is held: a larger one fits a little better, but leaves errors
 * that no correction can follow.
 */
export async function betterPotential(
  engine: Engine,
  ions: MeasuredIon[],
  table: ParameterTable,
): Promise<ParameterTable> {
  const computed = await compute(engine, ions, table);
  // A smaller atom lets the gas nearer to its charge, so its effect depends on the ion's sign.
  const probes: Probe[] = [];
  for (const [, alike] of groups(computed, ({ member }) => member.charge < 0)) {
    const areas = await areasPerAtom(engine, alike, table);
    for (const { ion, ccs, counts } of alike) {
      const slopes = [...counts].map(([name, count]) => [name, (count * areas.get(name)!) / ccs] as const);
      probes.push({ ion, ccs, slopes: Object.fromEntries(slopes) });
    }
  }
  const moves = step(probes, {}, (name) => kindOf(name).width);
  return changed(table, moves);
}

async function compute(engine: Engine, ions: MeasuredIon[], table: ParameterTable): Promise<Computed[]> {
  const inputs = { ions: ions.map(({ molecule, adduct }) => ({ molecule, adduct })), gas: table.gas, ...ROUGH };
  const { outputs } = await engine.run('fast', { ...inputs, parameters: table });
  return ions.flatMap((ion, at) => {
    const [ccs, ensemble] = [outputs.ccs[at]!, outputs.ensemble[at]!];
    if (!('value' in ccs && 'value' in ensemble)) return [];
    const member = ensemble.value[ensemble.value.length >> 1]!.molecule;
    const kinds = atomKinds({ ...member, coordinates: member.coordinates! });
    const listed = member.elements.filter((element) => element in table.elements);
    const names = [
      ...listed.flatMap((element) => [`sigma: ${element}`, `epsilon: ${element}`]),
      ...kinds.flatMap((kind) => (kind && kind in (table.sigmaScales ?? {}) ? `scale: ${kind}` : [])),
      ...(member.charge < 0 && table.anionChargeScale ? [ANION_CHARGES] : []),
    ];
    return { ion, ccs: ccs.value, member, counts: rollup(names, ({ length }) => length, String) };
  });
}

/** In Å² for each atom. One ion's slope by a few atoms' parameter is lost in the kernel's noise, so many are pooled. */
async function areasPerAtom(engine: Engine, all: Computed[], table: ParameterTable): Promise<Map<string, number>> {
  const areas = new Map<string, number>();
  for (const name of new Set(all.flatMap(({ counts }) => [...counts.keys()]))) {
    const some = all.filter(({ counts }) => counts.has(name)).slice(0, IONS_PER_PARAMETER);
    const gains = await Promise.all(
      some.map(async ({ ccs, member }) => ccs * (await slopeOf(engine, member, table, name))),
    );
    areas.set(name, sum(gains) / sum(some, ({ counts }) => counts.get(name)));
  }
  return areas;
}

async function slopeOf(engine: Engine, member: Molecule, table: ParameterTable, parameter: string): Promise<number> {
  const { step } = kindOf(parameter);
  const tables = [-step, step].map((change) => changed(table, { [parameter]: change }));
  const { ccs } = await engine.call('mobcal/batch', {
    molecules: [member],
    tables,
    gas: table.gas,
    trajectories: TRAJECTORIES,
  });
  return Math.log(ccs[0]![1]! / ccs[0]![0]!) / (2 * step);
}

/** The table with each parameter multiplied by the exponential of its change. */
function changed(table: ParameterTable, changes: Features): ParameterTable {
  const { sigmaScales, anionChargeScale } = table;
  const scaled = (value: number, name: string) => Number((value * Math.exp(changes[name] ?? 0)).toFixed(3));
  const scales = Object.entries(sigmaScales ?? {}).map(
    ([kind, scale]) => [kind, scaled(scale, `scale: ${kind}`)] as const,
  );
  return {
    ...changedTable(table, changes),
    ...(sigmaScales && { sigmaScales: Object.fromEntries(scales) }),
    ...(anionChargeScale && { anionChargeScale: scaled(anionChargeScale, ANION_CHARGES) }),
  };
}

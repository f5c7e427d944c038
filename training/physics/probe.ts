// Finds how one ion's cross section depends on the sampler's weights and on the gas potential.
import type { ParameterTable } from '@ccsflow/backend-kit';
import { boltzmannWeights, weightedAverage, type Molecule } from '@ccsflow/chem';
import type { Engine } from '@ccsflow/host/library';
import { changedTable, parametersFor, stepOf } from '@ccsflow/plugin-calibration';
import type { Model, Weights } from '@ccsflow/plugin-sampler';
import { mean } from 'd3-array';
import type { MeasuredIon } from './ions.ts';

/** So many geometries give the covariances of size and energy, and every twentieth gets trajectories. */
const MEMBERS = 120;
const STRIDE = 20;
const TRAJECTORIES = 2048;
/** The fit averages over hundreds of ions, so each can be rougher than a prediction. */
const EFFORT = 0.5;
const ION_KELVIN = 300;
/** Reweighting over a finite step cannot leave the sizes that were seen, where a covariance can. */
const WEIGHT_STEP = 0.15;

export interface Probe {
  ion: MeasuredIon;
  ccs: number;
  /** Of the logarithm of the CCS: by each weight, and by the logarithm of each parameter of the potential. */
  weightSlopes: Record<string, number>;
  potentialSlopes: Record<string, number>;
}

export async function probe(
  engine: Engine,
  ion: MeasuredIon,
  termWeights: Weights,
  table: ParameterTable,
): Promise<Probe> {
  const model = await mainSite(engine, ion);
  const { molecules, geometries, search } = await engine.call('sampler/sample', {
    model,
    termWeights,
    members: MEMBERS,
    effort: EFFORT,
  });
  const { terms } = await engine.call('sampler/terms', { molecule: model.molecule, geometries });
  const isFlown = (_: unknown, index: number) => index % STRIDE === STRIDE / 2;
  const flown = await crossSections(engine, molecules.filter(isFlown), [table]);
  const logAreaAfter = (energies: number[], change: number) =>
    Math.log(
      weightedAverage(
        search.areas,
        boltzmannWeights(
          energies.map((kcal) => change * kcal),
          ION_KELVIN,
        ),
      ).mean,
    );
  const slopeBy = (energies: number[]) =>
    (logAreaAfter(energies, WEIGHT_STEP) - logAreaAfter(energies, -WEIGHT_STEP)) / (2 * WEIGHT_STEP);
  return {
    ion,
    ccs: (mean(flown)! * search.meanArea) / mean(search.areas.filter(isFlown))!,
    weightSlopes: Object.fromEntries(Object.entries(terms).map(([term, energies]) => [term, slopeBy(energies)])),
    potentialSlopes: await potentialSlopes(engine, molecules[MEMBERS / 2]!, table),
  };
}

/** As the first steps of workflows/fast.yaml find it. */
async function mainSite(engine: Engine, { molecule: parent, adduct }: MeasuredIon): Promise<Model> {
  const { molecule } = await engine.call('chem/standard-form', { molecule: parent });
  const { structures, affinities } = await engine.call('chem/ionize', { molecule, adduct, limit: 3, window: 12 });
  const { models } = await engine.call('sampler/prepare', { molecules: [structures], affinities });
  const screened = await Promise.all(
    models.map(({ molecule }) => engine.call('tblite/energy', { molecule, electronicTemperature: 1000, relax: true })),
  );
  const [energies, molecules] = [screened.map(({ energy }) => energy), screened.map(({ molecule }) => molecule)];
  return (await engine.call('sampler/shortlist', { models, energies, molecules, limit: 1 })).models[0]!;
}

async function potentialSlopes(
  engine: Engine,
  molecule: Molecule,
  table: ParameterTable,
): Promise<Probe['potentialSlopes']> {
  // A larger scale of the charges fits a little better, but leaves errors that no correction can follow.
  const names = parametersFor([...new Set(molecule.elements)]).filter((name) => !name.startsWith('charges'));
  // Half of the ions step down, so that the curvature cancels in the fit.
  const stepIn = (name: string) => (molecule.elements.length % 2 === 0 ? 1 : -1) * stepOf(name);
  const tables = [table, ...names.map((name) => changedTable(table, { [name]: stepIn(name) }))];
  const [start, ...stepped] = await crossSections(engine, [molecule], tables);
  return Object.fromEntries(names.map((name, index) => [name, Math.log(stepped[index]! / start!) / stepIn(name)]));
}

async function crossSections(engine: Engine, molecules: Molecule[], tables: ParameterTable[]): Promise<number[]> {
  const { gas } = tables[0]!;
  return (await engine.call('mobcal/batch', { molecules, tables, gas, trajectories: TRAJECTORIES })).ccs.flat();
}

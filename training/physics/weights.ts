// Moves the sampler's weights towards the measured values.
import { boltzmannWeights, weightedAverage } from '@ccsflow/chem';
import type { Engine } from '@ccsflow/host/library';
import { SHIPPED_POTENTIALS } from '@ccsflow/model/parts';
import { TERMS, type Model, type Weights } from '@ccsflow/plugin-sampler';
import { mean } from 'd3-array';
import type { MeasuredIon } from './ions.ts';
import { step, type Probe } from './step.ts';

/** So many geometries give the covariances of size and energy, and every twentieth gets trajectories. */
const MEMBERS = 120;
const STRIDE = 20;
/** The fit averages over hundreds of ions, so each can be rougher than a prediction. */
const ROUGH = { effort: 0.5, precision: 0.7 };
const ION_KELVIN = 300;
/** Reweighting over a finite step cannot leave the sizes that were seen, where a covariance can. */
const WEIGHT_STEP = 0.15;
/** The standard deviation of a weight's prior, about MMFF94's 1. */
const WIDTH = 0.25;

export async function betterWeights(engine: Engine, ions: MeasuredIon[], weights: Weights): Promise<Weights> {
  const outcomes = await Promise.allSettled(ions.map((ion) => probe(engine, ion, weights)));
  const probes = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  const fitted = step(probes, Object.fromEntries(TERMS.map((term) => [term, weights[term] - 1])), () => WIDTH);
  return Object.fromEntries(TERMS.map((term) => [term, Number((1 + fitted[term]!).toFixed(2))])) as Weights;
}

async function probe(engine: Engine, ion: MeasuredIon, termWeights: Weights): Promise<Probe> {
  const model = await mainSite(engine, ion);
  const { molecules, geometries, search } = await engine.call('sampler/sample', {
    model,
    termWeights,
    members: MEMBERS,
    effort: ROUGH.effort,
  });
  const { terms } = await engine.call('sampler/terms', { molecule: model.molecule, geometries });
  const isFlown = (_: unknown, index: number) => index % STRIDE === STRIDE / 2;
  const flown = await engine.call('mobcal/ensemble', {
    molecules: molecules.filter(isFlown),
    parameters: SHIPPED_POTENTIALS.N2,
    precision: ROUGH.precision,
  });
  const logAreaAfter = (energies: number[], change: number) => {
    const changes = energies.map((kcal) => change * kcal);
    return Math.log(weightedAverage(search.areas, boltzmannWeights(changes, ION_KELVIN)).mean);
  };
  const slopeBy = (energies: number[]) =>
    (logAreaAfter(energies, WEIGHT_STEP) - logAreaAfter(energies, -WEIGHT_STEP)) / (2 * WEIGHT_STEP);
  return {
    ion,
    ccs: (mean(flown.ccs.flat())! * search.meanArea) / mean(search.areas.filter(isFlown))!,
    slopes: Object.fromEntries(Object.entries(terms).map(([term, energies]) => [term, slopeBy(energies)])),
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

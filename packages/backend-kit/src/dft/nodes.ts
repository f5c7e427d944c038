import {
  defineNode,
  NodeFailure,
  Type,
  type Context,
  type NodeDefinition,
  type Program,
  type Resources,
} from '@ccsflow/core';
import type { Static, TObject, TProperties } from '@ccsflow/core';
import { dftMethods, type DftCredits } from './methods.ts';
import { dftInputs, dftOutputs, type DftJob } from './ports.ts';
import { withFrequencies, type DftOutcome } from './result.ts';

type CommonPorts = typeof dftInputs.energy;
type Outputs = typeof dftOutputs.energy;

export interface DftBackend<Ports extends CommonPorts & TProperties> extends DftCredits {
  program: Program;
  resources: Partial<Resources>;
  /** `dftInputs.energy`, and any of its own. */
  ports: Ports;
  version: number;
  versionFor?(settings: Static<TObject<Ports>>): number | undefined;
  calculate(request: Static<TObject<Ports>> & DftJob, context: Context): Promise<DftOutcome>;
}

export interface NodeWith<In extends TProperties, Out extends TProperties> extends Omit<
  NodeDefinition,
  'inputs' | 'outputs'
> {
  inputs: TObject<In>;
  outputs: TObject<Out>;
}

export type DftNodes<Ports extends TProperties> = {
  energy: NodeWith<Ports, Outputs>;
  optimize: NodeWith<Ports & typeof dftInputs.optimize, Outputs>;
  frequencies: NodeWith<Ports & typeof dftInputs.frequencies, Outputs & typeof dftOutputs.frequencies>;
};

/** The three nodes that every DFT backend has, from the one function that runs its program. */
export function dftNodes<Ports extends CommonPorts & TProperties>(given: DftBackend<Ports>): DftNodes<Ports> {
  // A backend's own ports are only passed on, so they need no types here.
  const backend = given as unknown as DftBackend<CommonPorts>;
  const { program, resources, ports, version, versionFor, calculate } = backend;
  const common = { version, versionFor, programs: [program], resources };
  const nodes = {
    energy: defineNode({
      description: 'The DFT energy, orbital energies and partial charges of a geometry.',
      ...common,
      inputs: Type.Object(ports),
      outputs: Type.Object(dftOutputs.energy),
      typicalSeconds: 120,
      methods: (task) => dftMethods(backend, 'energy', task),
      run: (inputs, context) => calculate({ ...inputs, job: 'energy' }, context),
    }),
    optimize: defineNode({
      description:
        'Optimises a geometry by DFT. A proton that moves makes another site; a broken molecule is a failure.',
      ...common,
      inputs: Type.Object({ ...ports, ...dftInputs.optimize }),
      outputs: Type.Object(dftOutputs.energy),
      typicalSeconds: 1800,
      methods: (task) => dftMethods(backend, 'optimize', task),
      run: (inputs, context) => calculate({ ...inputs, job: 'optimize' }, context),
    }),
    frequencies: defineNode({
      description: 'The harmonic frequencies and Gibbs energy of a geometry that was optimised with the same settings.',
      ...common,
      inputs: Type.Object({ ...ports, ...dftInputs.frequencies }),
      outputs: Type.Object({ ...dftOutputs.energy, ...dftOutputs.frequencies }),
      typicalSeconds: 1800,
      methods: (task) => dftMethods(backend, 'frequencies', task),
      run: async ({ imaginaryLimit, ...inputs }, context) =>
        withFrequencies(await calculate({ ...inputs, job: 'frequencies' }, context), { ...inputs, imaginaryLimit }),
    }),
  };
  return nodes as unknown as DftNodes<Ports>;
}

/** The node `shieldings`, for a backend whose `calculate` knows that job too. */
export function shieldingsNode<Ports extends CommonPorts & TProperties>(
  given: DftBackend<Ports>,
): NodeWith<Ports, Outputs & typeof dftOutputs.shieldings> {
  const backend = given as unknown as DftBackend<CommonPorts>;
  const node = defineNode({
    description: 'The NMR shielding of each atom of a closed-shell geometry.',
    version: backend.version,
    programs: [backend.program],
    resources: backend.resources,
    inputs: Type.Object(backend.ports),
    outputs: Type.Object({ ...dftOutputs.energy, ...dftOutputs.shieldings }),
    typicalSeconds: 300,
    methods: (task) => dftMethods(backend, 'shieldings', task),
    async run(inputs, context) {
      if (inputs.molecule.multiplicity > 1) throw new NodeFailure('Shieldings are computed only for closed shells.');
      const outcome = await backend.calculate({ ...inputs, job: 'shieldings' }, context);
      return { ...outcome, shieldings: outcome.shieldings! };
    },
  });
  return node as unknown as NodeWith<Ports, Outputs & typeof dftOutputs.shieldings>;
}

import {
  checkAligned,
  defineNode,
  described,
  equivalentAtoms,
  Molecule,
  NodeFailure,
  populations,
  toSmiles,
  Type,
  weightedAverage,
  withDefault,
  type Static,
} from '@ccsflow/backend-kit';
import { mean } from 'd3-array';

const Scaling = Type.Object(
  {
    name: Type.Optional(Type.String({ description: 'For the methods paragraph.' })),
    method: Type.String({ description: 'The level of theory that it was fitted for, as an energy names it.' }),
    elements: Type.Record(Type.String(), Type.Object({ slope: Type.Number(), intercept: Type.Number() })),
  },
  { description: 'A shift is slope × shielding + intercept.' },
);
type Scaling = Static<typeof Scaling>;

const Shift = Type.Object({
  atom: Type.Integer({ description: "Its place in the molecule's `elements`, from 0." }),
  element: Type.String(),
  shielding: Type.Number(),
  ppm: Type.Number(),
});

const Reference = Type.Object(
  { molecule: Molecule, shieldings: Type.Array(Type.Number()) },
  { description: 'A compound whose hydrogens and carbons are at 0 ppm, such as TMS, computed at the same level.' },
);

function scalingOf({ molecule, shieldings }: Static<typeof Reference>): Scaling {
  const lines = ['H', 'C'].flatMap((symbol) => {
    const intercept = mean(shieldings.filter((_, atom) => molecule.elements[atom] === symbol));
    return intercept === undefined ? [] : [[symbol, { slope: -1, intercept }] as const];
  });
  return {
    name: `${toSmiles(molecule)}, computed at that level`,
    method: molecule.energy?.method ?? 'no method',
    elements: Object.fromEntries(lines),
  };
}

export const shifts = defineNode({
  description: 'NMR shifts from shieldings, averaged over conformers by their energies, and over equivalent atoms.',
  version: 1,
  trivial: true,
  inputs: Type.Object({
    molecules: described(Type.Array(Molecule, { minItems: 1 }), 'Conformers, with the energies of the level used.'),
    shieldings: described(Type.Array(Type.Array(Type.Number())), 'For each conformer.'),
    scaling: Type.Optional(Scaling),
    reference: Type.Optional(Type.Union([Reference, Type.Null()])),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin.'),
  }),
  outputs: Type.Object({
    shifts: described(Type.Array(Shift), 'For the elements that the scaling or the reference has.'),
    molecule: described(Molecule, 'The lowest conformer.'),
    referencedBy: Type.String({ description: 'What turned shieldings into shifts.' }),
    weights: Type.Array(Type.Number()),
  }),
  methods: ({ settings: { temperature }, outputs }) => ({
    sentence: `Shieldings were averaged over equivalent atoms and by Boltzmann weights at ${temperature} K, and turned into shifts with ${outputs.referencedBy}.`,
  }),
  run({ molecules, shieldings, scaling, reference, temperature }) {
    checkAligned({ molecules, shieldings });
    const weights = populations(molecules, temperature);
    const molecule = molecules[weights.indexOf(Math.max(...weights))]!;
    const { elements, energy } = molecule;
    for (const [index, conformer] of molecules.entries()) {
      checkAligned({ atoms: elements, shieldings: shieldings[index] });
      if (conformer.elements.join() !== elements.join())
        throw new NodeFailure('The conformers order their atoms differently.');
    }
    const offered = [scaling, reference && scalingOf(reference)].flatMap((each) => each ?? []);
    const chosen = offered.find(({ method }) => method === energy!.method);
    if (!chosen) {
      const given = offered.map(({ method }) => method).join(' and ') || 'no level';
      throw new NodeFailure(
        `The shieldings are of ${energy!.method}, but there is a scaling or a reference for ${given}.`,
      );
    }
    const averaged = equivalentAtoms(molecule).flatMap((atoms) => {
      const element = elements[atoms[0]!]!;
      const line = chosen.elements[element];
      const perConformer = shieldings.map((values) => mean(atoms, (atom) => values[atom])!);
      const shielding = weightedAverage(perConformer, weights).mean;
      return line
        ? atoms.map((atom) => ({ atom, element, shielding, ppm: line.slope * shielding + line.intercept }))
        : [];
    });
    return {
      shifts: averaged.sort((a, b) => a.atom - b.atom),
      molecule,
      referencedBy: chosen.name ?? 'a linear scaling for that level',
      weights,
    };
  },
});

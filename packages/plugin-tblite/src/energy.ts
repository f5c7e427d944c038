import { fileURLToPath } from 'node:url';
import { ANGSTROM_PER_BOHR, defineNode, described, describeGfn, element, Energy } from '@ccsflow/backend-kit';
import { gfnMethodName, gfnPorts, Molecule, NodeFailure, requireCoordinates } from '@ccsflow/backend-kit';
import { STANDARD_ELECTRONIC_TEMPERATURE, Type, withDefault } from '@ccsflow/backend-kit';
import { tbliteProgram } from './program.ts';

const driver = fileURLToPath(new URL('../python/gfn2.py', import.meta.url));

type Answer = { energy: number; charges: number[] } | { failure: string };

export const energy = defineNode({
  description:
    'The GFN2-xTB energy and partial charges of a geometry. It keeps one process for many tasks, so it takes half ' +
    'the time of xtb/energy.',
  version: 1,
  programs: [tbliteProgram],
  resources: { memory: 512 },
  typicalSeconds: 0.1,
  inputs: Type.Object({
    molecule: described(Molecule, 'It must have coordinates.'),
    solvent: gfnPorts.solvent,
    electronicTemperature: withDefault(Type.Number({ minimum: 0 }), STANDARD_ELECTRONIC_TEMPERATURE, 'In kelvin.'),
    relax: withDefault(
      Type.Boolean(),
      false,
      "Subtract an estimate of what optimising the bonds and angles would gain, which a force field's geometry needs.",
    ),
  }),
  outputs: Type.Object({ molecule: described(Molecule, 'With its energy and charges.'), energy: Energy }),
  methods({ settings, programs }) {
    const { name, citation } = describeGfn(settings);
    const relaxed = settings.relax ? ', and each energy was lowered by one Newton step with a model Hessian' : '';
    const sentence = `Energies and partial charges were computed with ${name} in tblite ${programs.tblite}${relaxed}.`;
    return { sentence, citations: [citation] };
  },
  async run({ molecule, solvent, electronicTemperature, relax }, context) {
    const request = {
      numbers: molecule.elements.map((symbol) => element(symbol).atomicNumber),
      positions: requireCoordinates(molecule).map((position) => position.map((value) => value / ANGSTROM_PER_BOHR)),
      bonds: molecule.bonds.map(([a, b]) => [a, b]),
      charge: molecule.charge,
      unpaired: molecule.multiplicity - 1,
      solvent: solvent.toLowerCase(),
      kelvin: electronicTemperature,
      relax,
    };
    const answer = JSON.parse(await context.ask(tbliteProgram, ['-B', driver], JSON.stringify(request))) as Answer;
    if ('failure' in answer) throw new NodeFailure(`GFN2-xTB failed: ${answer.failure}`);
    const method = gfnMethodName(molecule, { method: 'gfn2', solvent, electronicTemperature });
    const energy = { value: answer.energy, method: relax ? `${method}, relaxed by estimate` : method };
    return { molecule: { ...molecule, energy, partialCharges: { values: answer.charges, method } }, energy };
  },
});

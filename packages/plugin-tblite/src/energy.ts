import { fileURLToPath } from 'node:url';
import { ANGSTROM_PER_BOHR, defineNode, described, describeGfn, element, Energy } from '@ccsflow/backend-kit';
import { gfnMethodName, gfnPorts, Molecule, NodeFailure, type Context } from '@ccsflow/backend-kit';
import { STANDARD_ELECTRONIC_TEMPERATURE, Type, withDefault } from '@ccsflow/backend-kit';
import { piecesOf, whole, type Piece } from './pieces.ts';
import { tbliteProgram } from './program.ts';

const driver = fileURLToPath(new URL('../python/gfn2.py', import.meta.url));

const IN_PIECES = ', summed over pieces';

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
    piecewise: withDefault(
      Type.Boolean(),
      false,
      'Cut a molecule of over 100 atoms into pieces, which is far quicker. Its charges are good, but its energy compares with no other.',
    ),
  }),
  outputs: Type.Object({ molecule: described(Molecule, 'With its energy and charges.'), energy: Energy }),
  methods({ settings, programs, outputs: { energy } }) {
    const { name, citation } = describeGfn(settings);
    const relaxed = settings.relax ? ', and each energy was lowered by one Newton step with a model Hessian' : '';
    const cut = energy.method.endsWith(IN_PIECES) ? ' A large ion was computed in pieces, capped with hydrogen.' : '';
    const sentence = `Energies and partial charges were computed with ${name} in tblite ${programs.tblite}${relaxed}.`;
    return { sentence: sentence + cut, citations: [citation] };
  },
  async run({ molecule, solvent, electronicTemperature, relax, piecewise }, context) {
    if (relax && piecewise) throw new NodeFailure('Pieces cannot be relaxed. Set only one of relax and piecewise.');
    const pieces = piecewise ? piecesOf(molecule) : [whole(molecule)];
    const conditions = {
      unpaired: molecule.multiplicity - 1,
      solvent: solvent.toLowerCase(),
      kelvin: electronicTemperature,
      bondsToRelax: relax ? molecule.bonds.map(([a, b]) => [a, b]) : null,
    };
    const charges = molecule.elements.map(() => 0);
    let value = 0;
    for (const piece of pieces) {
      const answer = await calculate(piece, conditions, context);
      piece.owners.forEach((owner, atom) => (charges[owner]! += answer.charges[atom]!));
      value += answer.energy;
    }
    const method = gfnMethodName(molecule, { method: 'gfn2', solvent, electronicTemperature });
    const energy = { value, method: method + (relax ? ', relaxed by estimate' : pieces.length > 1 ? IN_PIECES : '') };
    const values = charges.map((charge) => Number(charge.toFixed(4)) + 0);
    return { molecule: { ...molecule, energy, partialCharges: { values, method } }, energy };
  },
});

async function calculate({ elements, coordinates, charge }: Piece, conditions: object, context: Context) {
  const request = {
    ...conditions,
    numbers: elements.map((symbol) => element(symbol).atomicNumber),
    positions: coordinates.map((position) => position.map((value) => value / ANGSTROM_PER_BOHR)),
    charge,
  };
  const answer = JSON.parse(await context.ask(tbliteProgram, ['-B', driver], JSON.stringify(request))) as Answer;
  if ('failure' in answer) throw new NodeFailure(`GFN2-xTB failed: ${answer.failure}`);
  return answer;
}

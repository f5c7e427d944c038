import { defineNode, rdkitProgram, Type, type Static, Molecule, withChargeOnAtoms } from '@ccsflow/backend-kit';
import { askRdkit } from './driver.ts';

const ItemError = Type.Object({ error: Type.String() });
const aligned = { description: 'One for each input, in order: the result, or `error` with the reason.' };

const Read = Type.Object({
  results: Type.Array(Type.Union([Type.Object({ molecule: Molecule, smiles: Type.String() }), ItemError]), aligned),
});

const Written = Type.Object({
  results: Type.Array(Type.Union([Type.Object({ inchi: Type.String(), inchikey: Type.String() }), ItemError]), aligned),
});

export const fromInchi = defineNode({
  description: 'Reads InChI strings.',
  version: 1,
  programs: [rdkitProgram],
  typicalSeconds: 0.5,
  inputs: Type.Object({ inchis: Type.Array(Type.String()) }),
  outputs: Read,
  methods: () => undefined,
  run: (inputs, context) => askRdkit<Static<typeof Read>>(context, 'from_inchi', inputs),
});

export const toInchi = defineNode({
  description: 'Writes standard InChI strings and keys.',
  version: 2,
  programs: [rdkitProgram],
  typicalSeconds: 0.5,
  inputs: Type.Object({ molecules: Type.Array(Molecule) }),
  outputs: Written,
  methods: () => undefined,
  run: ({ molecules }, context) =>
    askRdkit<Static<typeof Written>>(context, 'to_inchi', { molecules: molecules.map(withChargeOnAtoms) }),
});

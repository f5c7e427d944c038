import { readFile, stat } from 'node:fs/promises';
import {
  decodeUnicode,
  defineNode,
  described,
  File,
  fromSmiles,
  LIMITS,
  Molecule,
  NodeFailure,
  oneOf,
  readStructures,
  standardise,
  STRUCTURE_FORMATS,
  Type,
  writeStructures,
  WRITTEN_FORMATS,
} from '@ccsflow/backend-kit';
import { diagnosed } from './diagnosed.ts';

export const smiles = defineNode({
  description: 'Reads a SMILES as it is written.',
  version: 3,
  trivial: true,
  inputs: Type.Object({ smiles: Type.String() }),
  outputs: Type.Object({ molecule: Molecule }),
  methods: () => undefined,
  run: (inputs) => diagnosed(() => ({ molecule: fromSmiles(inputs.smiles) })),
});

export const read = defineNode({
  description: 'Reads every structure in a file. One bad record fails the task.',
  version: 5,
  trivial: true,
  inputs: Type.Object({
    file: File,
    // A file enters the cache key by its content alone, so its name must not decide.
    format: Type.Optional(described(oneOf(STRUCTURE_FORMATS), "Told from the file's content when absent.")),
    charge: Type.Optional(Type.Integer({ description: 'The total charge, where the file states none.' })),
  }),
  outputs: Type.Object({
    molecule: described(Molecule, 'The first.'),
    molecules: described(Type.Array(Molecule), 'With their energies, where CREST, xtb or ORCA wrote an XYZ file.'),
    names: described(Type.Array(Type.String()), 'Empty where a record has none.'),
  }),
  methods: () => undefined,
  async run({ file, ...options }, context) {
    if ((await stat(file)).size > LIMITS.fileBytes)
      throw new NodeFailure(`The file is over ${LIMITS.fileBytes} bytes.`);
    const records = readStructures(decodeUnicode(await readFile(file)), options);
    const molecules = records.map((record) => {
      if ('error' in record) throw new NodeFailure(record.error);
      if ('inchi' in record) throw new NodeFailure(`line ${record.line}: An InChI is read by the rdkit plugin.`);
      for (const note of record.notes ?? []) context.log(`line ${record.line}: ${note}`);
      return record.molecule;
    });
    return { molecule: molecules[0]!, molecules, names: records.map(({ name }) => name ?? '') };
  },
});

export const write = defineNode({
  description: 'Gives the text of a structure file.',
  version: 3,
  trivial: true,
  inputs: Type.Object({
    molecules: Type.Union([Molecule, Type.Array(Molecule, { minItems: 1 })], { description: 'One, or a list.' }),
    format: oneOf(WRITTEN_FORMATS),
  }),
  outputs: Type.Object({ text: Type.String() }),
  methods: () => undefined,
  run: async ({ molecules, format }) => ({ text: await writeStructures([molecules].flat(), format) }),
});

export const standardiseNode = defineNode({
  description: 'Reduces a salt, zwitterion or ion to its neutral parent, in canonical atom order.',
  version: 3,
  trivial: true,
  inputs: Type.Object({ molecule: Molecule }),
  outputs: Type.Object({ molecule: Molecule, notes: Type.Array(Type.String()) }),
  methods: () => ({ sentence: 'Salts and ions were reduced to their neutral parents.' }),
  run(inputs) {
    const { molecule, notes } = diagnosed(() => standardise(inputs.molecule));
    return { molecule, notes };
  },
});

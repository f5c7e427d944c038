// A plugin that wraps a real program. Try it: ccsflow run examples/plugin/dipole.yaml
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineNode, definePlugin, Molecule, NodeFailure, oneOf, Type, withDefault, type Program } from 'ccsflow';

// Taken from the user's setting or PATH, or else fetched from conda-forge. Its version is part of the cache key.
const xtb: Program = {
  name: 'xtb',
  executable: 'xtb',
  conda: ['xtb=6.7.1=*_5'],
  async version(probe) {
    const version = /xtb version (\S+)/.exec(await probe(['--version']))?.[1];
    if (version === undefined) throw new Error('it prints no xtb version');
    return version;
  },
};

const moment = defineNode({
  description: 'The dipole moment of a geometry, by GFN2-xTB.',
  version: 1,
  programs: [xtb],
  inputs: Type.Object({
    molecule: Molecule,
    solvent: withDefault(oneOf(['none', 'water', 'methanol']), 'none'),
  }),
  outputs: Type.Object({ debye: Type.Number() }),
  async run({ molecule: { elements, coordinates, charge, multiplicity }, solvent }, context) {
    if (!coordinates) throw new NodeFailure('the molecule has no coordinates; embed it first');
    const atoms = elements.map((element, atom) => `${element} ${coordinates[atom]!.join(' ')}\n`);
    await writeFile(join(context.scratch, 'input.xyz'), `${atoms.length}\n\n${atoms.join('')}`);
    context.keep('input.xyz');

    const solvation = solvent === 'none' ? [] : ['--alpb', solvent];
    const { stdout } = await context.exec(xtb, [
      'input.xyz',
      '--chrg',
      charge,
      '--uhf',
      multiplicity - 1,
      ...solvation,
    ]);
    const total = /molecular dipole:[^]*?full:(?:\s+\S+){3}\s+(\S+)/.exec(stdout)?.[1];
    if (total === undefined) throw new Error('xtb printed no dipole moment');
    return { debye: Number(total) };
  },
});

export default definePlugin({ name: 'dipole', nodes: { moment } });

import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineNode, definePlugin, Energy, KCAL_PER_HARTREE, Molecule, NodeFailure } from 'ccsflow/backend';
import { oneOf, relaxed, requireCoordinates, Type, withDefault, type Program, type Vector } from 'ccsflow/backend';

// Taken from the user's setting or PATH, or else fetched from conda-forge. Its version is part of the cache key.
const mopac: Program = {
  name: 'mopac',
  executable: 'mopac',
  conda: ['mopac=23.2'],
  async version(probe) {
    const version = /MOPAC version (\S+)/.exec(await probe(['--version']))?.[1];
    if (version === undefined) throw new Error('it prints no MOPAC version');
    return version;
  },
};

function writeInput(molecule: Molecule, method: string): string {
  const { elements, charge, multiplicity } = molecule;
  const spin = multiplicity > 1 ? `UHF MS=${(multiplicity - 1) / 2}` : 'SINGLET';
  const atoms = requireCoordinates(molecule).map((xyz, atom) => [elements[atom], ...xyz.map((x) => x.toFixed(8))]);
  const keywords = `${method} CHARGE=${charge} ${spin} AUX(PRECISION=4)`;
  return `${keywords}\n\n\n${atoms.map((row) => row.join(' ')).join('\n')}\n`;
}

/** The numbers under a name in MOPAC's file for programs. A run that failed has none. */
function readNumbers(aux: string, name: string): number[] | undefined {
  const text = RegExp(`^ ${name}\\b[^=]*=((?:\\s*[-+]?\\d[\\d.D+-]*)+)`, 'm').exec(aux)?.[1];
  return text?.replaceAll('D', 'e').trim().split(/\s+/).map(Number);
}

const optimize = defineNode({
  description: 'Optimises a geometry with MOPAC, which also gives its energy and partial charges.',
  version: 1,
  programs: [mopac],
  inputs: Type.Object({ molecule: Molecule, method: withDefault(oneOf(['PM7', 'PM6', 'AM1']), 'PM7') }),
  outputs: Type.Object({ molecule: Molecule, energy: Energy }),
  methods: ({ settings, programs }) => ({
    sentence: `Geometries were optimised with ${settings.method} in MOPAC ${programs.mopac}.`,
  }),
  async run({ molecule, method }, { scratch, exec, keep }) {
    await writeFile(join(scratch, 'job.mop'), writeInput(molecule, method));
    keep('job.mop', 'job.out');
    await exec(mopac, ['job.mop']);

    const aux = await readFile(join(scratch, 'job.aux'), 'utf8').catch(() => '');
    const [heat] = readNumbers(aux, 'HEAT_OF_FORMATION') ?? [];
    const xyz = readNumbers(aux, 'ATOM_X_OPT');
    const values = readNumbers(aux, 'ATOM_CHARGES');
    if (heat === undefined || !xyz || !values) {
      const log = await readFile(join(scratch, 'job.out'), 'utf8');
      const reason = /termination messages.*\n.*\n \* (.*?) *\*/.exec(log)?.[1];
      // A NodeFailure is remembered, so it is only for what the same inputs would give again.
      throw reason ? new NodeFailure(`MOPAC stopped: ${reason}`) : new Error('MOPAC gave no result.');
    }

    // `relaxed` checks the bonds and stereocentres: a molecule that fell apart is a failure.
    const coordinates = molecule.elements.map((_, atom) => xyz.slice(3 * atom, 3 * atom + 3) as Vector);
    const geometry = relaxed(molecule, { elements: molecule.elements, coordinates });
    const energy = { value: heat / KCAL_PER_HARTREE, method: `${method} heat of formation` };
    return { molecule: { ...geometry, energy, partialCharges: { values, method } }, energy };
  },
});

export default definePlugin({ name: 'my-plugin', nodes: { optimize } });

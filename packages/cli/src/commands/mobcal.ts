import { readMobcalOutput, runMobcal } from '@ccsflow/plugin-mobcal';
import { defineCommand, printJson } from '../command.ts';
import { announcer } from '../output/tell.ts';

export const command = defineCommand('mobcal', ['mobcal mobcal.params atomtype_parameters.in ion.mfj ion.out'])
  .description('Stands in for mobcal_shm: it takes the same files, and writes the lines that scripts read.')
  .argument('<params>', 'the parameter file, with keys such as ITN, BUFFER_GAS and TEMP')
  .argument('<atomtypes>', 'the table of atom types')
  .argument('<in.mfj>', 'the geometries')
  .argument('<out>', 'the file to write')
  .action(async (params, atomTypes, geometry, out, { json, quiet }) => {
    const announce = announcer({ quiet });
    const notes = await runMobcal([params, atomTypes, geometry, out], { announce });
    for (const note of notes) process.stderr.write(`Note: ${note}.\n`);
    if (json) printJson({ out, ccs: await readMobcalOutput(out), notes });
  });

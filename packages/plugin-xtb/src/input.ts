import {
  described,
  gfnArguments,
  gfnPorts,
  keepFilesPort,
  Molecule,
  STANDARD_ELECTRONIC_TEMPERATURE,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import type { Static, TObject } from '@ccsflow/backend-kit';

export const commonPorts = {
  molecule: described(Molecule, 'With coordinates.'),
  ...gfnPorts,
  electronicTemperature: withDefault(
    Type.Number({ minimum: 0 }),
    STANDARD_ELECTRONIC_TEMPERATURE,
    'Kelvin. Energies at different electronic temperatures cannot be compared.',
  ),
  accuracy: withDefault(
    Type.Number({ minimum: 0.0001, maximum: 1000 }),
    1,
    'Scales the integral cut-offs and SCF thresholds; a higher value is faster and rougher.',
  ),
  startTemperature: Type.Optional(
    Type.Number({
      minimum: 0,
      description:
        'For a structure whose SCF does not converge: do the work at this electronic temperature (try 1000), then ' +
        'recompute the energy and charges at `electronicTemperature` from that wavefunction.',
    }),
  ),
  keepFiles: keepFilesPort,
};
export type Settings = Static<TObject<typeof commonPorts>>;

export function xtbArguments(settings: Settings, file: string, electronicTemperature: number): string[] {
  const numerics = ['--etemp', String(electronicTemperature), '--acc', String(settings.accuracy)];
  return [file, ...gfnArguments(settings.molecule, settings), ...numerics];
}

export function optimizationArguments(level: string, maxCycles: number | undefined): string[] {
  return ['--opt', level, ...(maxCycles === undefined ? [] : ['--cycles', String(maxCycles)])];
}

import { dftInputs, type DftJob, type DftSettings, type Resources, type Vector } from '@ccsflow/backend-kit';

/** PySCF's limit covers only its large arrays. */
const MEMORY_SHARE = 0.75;

/** Where PySCF means something else by a name than ORCA does. */
const PYSCF_NAMES: Record<string, string> = { b3lyp: 'b3lyp5', 'b3lyp/g': 'b3lypg' };

export const commonPorts = dftInputs.energy;

/** The `Request` of python/electronic.py. */
export function writeRequest(request: DftSettings & DftJob, coordinates: Vector[], { memory }: Resources): string {
  const { molecule, keepFiles, ...settings } = request;
  const { elements, charge, multiplicity } = molecule;
  const functional = settings.functional.toLowerCase();
  return JSON.stringify({
    ...settings,
    functional: functional.replace(/^b3lyp(5|\/?g)$/, 'b3lyp'),
    xc: PYSCF_NAMES[functional] ?? functional,
    memory: Math.floor(MEMORY_SHARE * memory),
    ...{ charge, multiplicity, elements, coordinates },
  });
}

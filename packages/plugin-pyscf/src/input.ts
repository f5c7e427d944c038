import { solventOf, SOLVENTS, type DftJob, type DftSettings, type Resources, type Vector } from '@ccsflow/backend-kit';

/** PySCF's limit covers only its large arrays. */
const MEMORY_SHARE = 0.75;

/** Where PySCF means something else by a name than ORCA does. */
const PYSCF_NAMES: Record<string, string> = { b3lyp: 'b3lyp5', 'b3lyp/g': 'b3lypg' };

/** By libxc's names, the functionals that were fitted for use with D3. */
const REFITTED_NAMES: Record<string, string> = {
  'wb97x d3bj': 'wb97x-v',
  'wb97x d3zero': 'hyb_gga_xc_wb97x_d3',
  'wb97m d3bj': 'wb97m-v',
  'b97m d3bj': 'b97m-v',
};

/** The `Request` of python/electronic.py. */
export function writeRequest(request: DftSettings & DftJob, coordinates: Vector[], { memory }: Resources): string {
  const { molecule, keepFiles, ...settings } = request;
  const { elements, charge, multiplicity } = molecule;
  const functional = settings.functional.toLowerCase();
  const refitted = REFITTED_NAMES[`${functional} ${settings.dispersion}`];
  const solvent = solventOf(settings);
  return JSON.stringify({
    ...settings,
    functional: functional.replace(/^b3lyp(5|\/?g)$/, 'b3lyp'),
    xc: refitted ?? PYSCF_NAMES[functional] ?? functional,
    withoutVv10: refitted !== undefined,
    memory: Math.floor(MEMORY_SHARE * memory),
    permittivity: solvent && SOLVENTS[solvent],
    charge,
    multiplicity,
    elements,
    coordinates,
  });
}

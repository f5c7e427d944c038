import { createHash } from 'node:crypto';
import type { Molecule } from '@ccsflow/chem';
import { oneOf, Type, withDefault, type Citation, type Program } from '@ccsflow/core';

const METHOD_NAMES = { gfn2: 'GFN2-xTB', gfn1: 'GFN1-xTB', gfnff: 'GFN-FF' };
export type GfnMethod = keyof typeof METHOD_NAMES;

/** Kelvin. */
export const STANDARD_ELECTRONIC_TEMPERATURE = 300;

export const optimizationLevels = oneOf(['crude', 'sloppy', 'loose', 'lax', 'normal', 'tight', 'vtight', 'extreme']);

export const gfnPorts = {
  method: withDefault(oneOf(['gfn2', 'gfn1', 'gfnff']), 'gfn2', 'GFN2-xTB, GFN1-xTB or the GFN force field.'),
  solvent: withDefault(
    Type.String({ pattern: '^[A-Za-z0-9][A-Za-z0-9-]*$' }),
    'none',
    'An implicit (ALPB) solvent, such as water or methanol, or none for the gas phase.',
  ),
};

export const xtbProgram: Program = {
  name: 'xtb',
  executable: 'xtb',
  // Earlier builds of 6.7.1 crash in --opt. conda up to 24.9 cannot read a range of build numbers.
  conda: ['xtb=6.7.1=*_5'],
  largeStack: true,
  async version(probe) {
    const version = /xtb version (\S+)/.exec(await probe(['--version']))?.[1];
    if (version === undefined) throw new Error('it does not print an xtb version');
    return version;
  },
};

export interface GfnSettings {
  method: GfnMethod;
  solvent: string;
  electronicTemperature?: number;
}

/** The flags that xtb and CREST have in common. */
export function gfnArguments(molecule: Molecule, { method, solvent }: GfnSettings): string[] {
  return [
    `--${method}`,
    ...['--chrg', String(molecule.charge)],
    ...['--uhf', String(molecule.multiplicity - 1)],
    ...(solvent === 'none' ? [] : ['--alpb', solvent.toLowerCase()]),
  ];
}

/** Names the method with every setting that moves the zero of its energies. */
export function gfnMethodName(molecule: Molecule, settings: GfnSettings): string {
  const { method, solvent, electronicTemperature = STANDARD_ELECTRONIC_TEMPERATURE } = settings;
  const parts = [METHOD_NAMES[method]];
  if (solvent !== 'none') parts.push(`ALPB(${solvent.toLowerCase()})`);
  if (method === 'gfnff') parts.push(`(bonds ${bondFingerprint(molecule)})`);
  else if (electronicTemperature !== STANDARD_ELECTRONIC_TEMPERATURE) parts.push(`at ${electronicTemperature} K`);
  return parts.join(' ');
}

const METHOD_PAPERS: Record<GfnMethod, Citation> = {
  gfn2: {
    text: 'Bannwarth, C.; Ehlert, S.; Grimme, S. J. Chem. Theory Comput. 2019, 15, 1652–1671.',
    doi: '10.1021/acs.jctc.8b01176',
  },
  gfn1: {
    text: 'Grimme, S.; Bannwarth, C.; Shushkov, P. J. Chem. Theory Comput. 2017, 13, 1989–2009.',
    doi: '10.1021/acs.jctc.7b00118',
  },
  gfnff: {
    text: 'Spicher, S.; Grimme, S. Angew. Chem. Int. Ed. 2020, 59, 15665–15673.',
    doi: '10.1002/anie.202004239',
  },
};

/** The method in the words of a paper, such as "GFN2-xTB (ALPB water)", and the paper to cite for it. */
export function describeGfn(settings: Partial<GfnSettings>): { name: string; citation: Citation } {
  const { method = 'gfn2', solvent = 'none', electronicTemperature = STANDARD_ELECTRONIC_TEMPERATURE } = settings;
  const conditions = [];
  if (solvent !== 'none') conditions.push(`ALPB ${solvent}`);
  if (method !== 'gfnff' && electronicTemperature !== STANDARD_ELECTRONIC_TEMPERATURE) {
    conditions.push(`electronic temperature ${electronicTemperature} K`);
  }
  const name = METHOD_NAMES[method] + (conditions.length > 0 ? ` (${conditions.join(', ')})` : '');
  return { name, citation: METHOD_PAPERS[method] };
}

/** A force field can rank conformers, but not two structures that are bonded differently. */
function bondFingerprint({ bonds }: Molecule): string {
  const pairs = bonds.map(([a, b]) => `${Math.min(a, b)}-${Math.max(a, b)}`).sort();
  return createHash('sha256').update(pairs.join()).digest('hex').slice(0, 8);
}

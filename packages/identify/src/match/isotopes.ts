import { orError, remembered } from '@ccsflow/base';
import { inWrittenOrder, isotopePattern, monoisotopicMass, mzOfMass, parseAdduct, readFormula } from '@ccsflow/chem';
import { max } from 'd3-array';
import type { Entry } from '../read/entry.ts';

/** Noise decides between peaks whose heights are this close, as those of one bromine are. */
const NEARLY_TALLEST = 0.9;

/** The elements, in a SMILES or a formula, that may make another peak the tallest. */
const RICH_IN_ISOTOPES = /Br|Se|Ag|B(?![aei])|Cl(?:[3-9]|\d\d)|Cl2.*Cl|(?:Cl.*?){3}/;

/** Daltons. From about here on, carbon alone does. */
const HEAVY = 1200;

/** Daltons. An m/z further from the structure's is that of another peak already. */
const SAME_MZ = 0.01;

type Ion = Pick<Entry, 'smiles' | 'formula' | 'kind' | 'mz' | 'isotope'>;

/** The entries, and one more for any isotopic peak that may be an entry's tallest. */
export function withTallIsotopes<Listed extends Ion>(entries: Listed[]): Listed[] {
  const peaksOf = remembered(tallPeaks);
  const further = entries.filter(mayHaveTallerPeak).flatMap((entry) => {
    const { smiles, formula, kind, mz } = entry;
    const { name } = kind.adducts![0]!;
    // Isomers share the work, where a formula is given.
    const tall = peaksOf(readFormula(formula) ? `${name} ${formula}` : `${name}  ${smiles}`);
    if (!tall || Math.abs(tall.mz - mz) > SAME_MZ) return [];
    return tall.peaks.map(({ shift, mzShift }) => ({
      ...entry,
      mz: Number((mz + mzShift).toFixed(4)),
      isotope: shift,
    }));
  });
  return entries.concat(further);
}

function mayHaveTallerPeak({ smiles, formula, kind: { adducts }, mz }: Ion): boolean {
  if (adducts?.length !== 1) return false;
  const { name, molecules, charge } = adducts[0]!;
  if (mz * Math.abs(charge) > HEAVY || RICH_IN_ISOTOPES.test(smiles || formula)) return true;
  return (
    (molecules > 1 || /Cl|Br|Ag/.test(name)) && RICH_IN_ISOTOPES.test((smiles || formula).repeat(molecules) + name)
  );
}

/** `key` is an adduct, a formula and a SMILES or InChI, of which one may be empty. */
function tallPeaks(key: string): { mz: number; peaks: ReturnType<typeof isotopePattern> } | undefined {
  const [name, formula, structure = ''] = key.split(' ');
  const elements = readFormula(formula || (/^InChI=\w+\/(\w+)\//.exec(structure)?.[1] ?? ''));
  const atoms = elements ? { elements } : orError(() => inWrittenOrder(structure));
  if ('error' in atoms) return undefined;
  const adduct = parseAdduct(name!);
  const pattern = isotopePattern(atoms, adduct);
  const least = NEARLY_TALLEST * max(pattern, ({ share }) => share)!;
  const peaks = pattern.filter(({ shift, share }) => shift !== 0 && share >= least);
  return { mz: mzOfMass(monoisotopicMass(atoms), adduct), peaks };
}

/** Such as M+4. */
export function isotopeLabel(shift: number): string {
  return shift === 0 ? 'M' : `M${shift > 0 ? '+' : ''}${shift}`;
}

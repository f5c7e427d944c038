import { canonicalise } from '../graph/canonical.ts';
import { fragments, neighbours } from '../graph/graph.ts';
import { withStereo, withValidStereo, type Stereobond } from '../graph/stereo.ts';
import type { Molecule } from '../molecule.ts';
import { moleculeFromTable } from './from-table.ts';
import { splitLines } from './geometry.ts';
import { readMolfile } from './molfile.ts';

/** The molecule of an InChI, from the molfile that InChI's library made of it, which has the atoms in the InChI's order. */
export function fromInchiMolfile(inchi: string, molfile: string): Molecule {
  const lines = splitLines(molfile);
  const molecule = moleculeFromTable(readMolfile(lines, 0, lines.length));
  const { stereocentres = [] } = molecule;
  return canonicalise(
    withValidStereo(withStereo(molecule, { stereocentres, stereobonds: stereobondsOf(molecule, inchi) })),
  );
}

/**
 * From the InChI's own layer, such as /b11-6+, since a molfile without coordinates cannot hold them.
 * A minus means that the ends' highest neighbours are on the same side.
 */
function stereobondsOf(molecule: Molecule, inchi: string): Stereobond[] {
  const adjacent = neighbours(molecule);
  const isHeavy = (atom: number): boolean => molecule.elements[atom] !== 'H';
  const components = fragments(adjacent).map((atoms) => atoms.filter(isHeavy).sort((a, b) => a - b));
  const [, layer = ''] = /^(?:(?!\/[if]).)*?\/b([^/]*)/.exec(inchi) ?? [];
  const ofComponents = layer.split(';').flatMap((text) => {
    const [, count = '1', bonds = ''] = /^(?:(\d{1,2})\*)?(.*)$/.exec(text)!;
    return Array<string>(Number(count)).fill(bonds);
  });
  const highest = (end: number, other: number): number => {
    const around = adjacent[end]!.filter((atom) => atom !== other);
    return Math.max(...(around.some(isHeavy) ? around.filter(isHeavy) : around));
  };
  return ofComponents.flatMap((bonds, component) =>
    [...bonds.matchAll(/(\d+)-(\d+)([+-])/g)].flatMap(([, first, second, sign]) => {
      const [b, c] = [first, second].map((number) => components[component]?.[Number(number) - 1]);
      if (b === undefined || c === undefined) return [];
      return { atoms: [highest(b, c), b, c, highest(c, b)] as Stereobond['atoms'], cis: sign === '-' };
    }),
  );
}

import { canonicalise } from '../graph/canonical.ts';
import { valences } from '../graph/graph.ts';
import { withChargeOnAtoms } from '../graph/radical-ion.ts';
import { freeValence, radicalAtoms } from '../graph/valence.ts';
import type { Molecule } from '../molecule.ts';
import type { ConnectionTable, TableAtom, TableBond } from './connection-table.ts';
import { oneLine } from './geometry.ts';
import { drawnTable } from './layout.ts';
import { commentFor } from './state.ts';

/** The most atoms or bonds that V2000's columns hold. */
const V2000_MOST = 999;

function fullTable(molecule: Molecule): ConnectionTable {
  const valence = valences(molecule);
  const radicals = radicalAtoms(molecule);
  const atoms = molecule.elements.map((symbol, atom): TableAtom => {
    const charge = molecule.formalCharges[atom]!;
    const radical = Number(radicals.includes(atom));
    const short = freeValence(symbol, charge, valence[atom]!) > radical;
    const isotope = molecule.isotopes?.[atom] ?? 0;
    return {
      symbol,
      isotope,
      position: molecule.coordinates?.[atom] ?? [0, 0, 0],
      charge,
      radical,
      valence: short ? valence[atom] : undefined,
    };
  });
  return { atoms, bonds: molecule.bonds.map(([from, to, order]) => ({ from, to, order: order as 1, index: 0 })) };
}

function v2000({ atoms, bonds }: ConnectionTable): string[] {
  const columns = (width: number, ...values: number[]) => values.map((value) => String(value).padStart(width)).join('');
  const property = (key: string, value: (atom: TableAtom) => number) =>
    atoms.flatMap((atom, index) => (value(atom) ? [`M  ${key}  1${columns(4, index + 1, value(atom))}`] : []));
  const stereo = ({ mark, order }: TableBond) => (mark ? { up: 1, down: 6, either: order === 2 ? 3 : 4 }[mark] : 0);
  return [
    `${columns(3, atoms.length, bonds.length, 0, 0, 1, 0, 0, 0, 0, 0)}999 V2000`,
    ...atoms.map(({ position, symbol, valence }) => {
      const place = position.map((x) => x.toFixed(4).padStart(10)).join('');
      return `${place} ${symbol.padEnd(3)} 0${columns(3, 0, 0, 0, 0, valence === 0 ? 15 : (valence ?? 0), 0, 0, 0, 0, 0, 0)}`;
    }),
    ...bonds.map((bond) => columns(3, bond.from + 1, bond.to + 1, bond.order as number, stereo(bond))),
    ...property('CHG', ({ charge }) => charge),
    ...property('ISO', ({ isotope }) => isotope),
    ...property('RAD', ({ radical }) => (radical ? 2 : 0)),
  ];
}

function v3000({ atoms, bonds }: ConnectionTable): string[] {
  const options = (values: Record<string, number | undefined>) =>
    Object.entries(values).flatMap(([key, value]) => (value ? [`${key}=${value}`] : []));
  const statements = [
    'BEGIN CTAB',
    `COUNTS ${atoms.length} ${bonds.length} 0 0 1`,
    'BEGIN ATOM',
    ...atoms.map(({ symbol, position, charge, isotope, radical, valence }, index) => {
      const extra = options({ CHG: charge, MASS: isotope, RAD: radical && 2, VAL: valence === 0 ? -1 : valence });
      return [index + 1, symbol, ...position.map((x) => x.toFixed(4)), 0, ...extra].join(' ');
    }),
    'END ATOM',
    'BEGIN BOND',
    ...bonds.map(({ from, to, order, mark }, index) =>
      [index + 1, order, from + 1, to + 1, ...options({ CFG: mark && { up: 1, either: 2, down: 3 }[mark] })].join(' '),
    ),
    'END BOND',
    'END CTAB',
  ];
  return ['  0  0  0  0  0  0  0  0  0  0999 V3000', ...statements.map((statement) => `M  V30 ${statement}`)];
}

/** With its coordinates, or as a 2D drawing if it has none. V3000 is used only where V2000 is too small. */
export function writeMolfile(molecule: Molecule, name = ''): string {
  const canonical = withChargeOnAtoms(molecule.coordinates ? molecule : canonicalise(molecule));
  const table = molecule.coordinates ? fullTable(canonical) : drawnTable(canonical, fullTable(canonical));
  const body = Math.max(table.atoms.length, table.bonds.length) > V2000_MOST ? v3000(table) : v2000(table);
  const program = `  ccsflow           ${molecule.coordinates ? '3D' : '2D'}`;
  return [
    harmless(oneLine(name)),
    program,
    commentFor(canonical, '', { charge: 'formal', isotopes: true }),
    ...body,
    'M  END',
    '',
  ].join('\n');
}

/** A line that starts with four dollars would end the record. */
function harmless(line: string): string {
  return line.replace(/^(\s*)\$(?=\$\$\$)/, '$1$ ');
}

/** One record. Records are joined by putting them one after the other. */
export function writeSdf(molecule: Molecule, name = '', fields: Record<string, string | number> = {}): string {
  const data = Object.entries(fields).map(([key, value]) => {
    const lines = String(value)
      .split(/[\r\n]+/)
      .filter((line) => line.trim() !== '');
    return [`> <${oneLine(key).replace(/[<>]/g, '_')}>`, ...lines.map(harmless), '', ''].join('\n');
  });
  return `${writeMolfile(molecule, name)}${data.join('')}$$$$\n`;
}

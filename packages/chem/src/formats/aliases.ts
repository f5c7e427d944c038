import { quoted } from '../quoted.ts';
import type { TableAtom } from './connection-table.ts';
import { lineError } from './geometry.ts';

const GROUP_IN_CAPITALS = /^(CF3|CO2H|COOH|CHO|NO2|SO3H)$/;

/** The text that a molfile shows in place of an atom, with the index of its line. */
export interface Alias {
  atom: TableAtom | undefined;
  text: string;
  index: number;
}

/** In a drawing an alias stands for a group, such as OMe. The PDB's ligand files give every atom one, as its name. */
export function checkAliases(aliases: Alias[], atoms: TableAtom[]): void {
  const isName = ({ atom, text }: Alias) =>
    atom !== undefined &&
    new RegExp(`^\\d?${atom.symbol.toUpperCase()}[A-Z\\d'"*]{0,3}$`).test(text) &&
    !GROUP_IN_CAPITALS.test(text);
  const named = new Set(aliases.filter(isName).map(({ atom }) => atom));
  const areNames = atoms.every((atom) => atom.symbol === 'H' || named.has(atom));
  const label = aliases.find(
    ({ atom, text }) => text !== atom?.symbol && !(areNames && (named.has(atom) || atom?.symbol === 'H')),
  );
  if (label) throw lineError(label.index, `An atom is only a label, ${quoted(label.text)}. Draw the group out.`);
}

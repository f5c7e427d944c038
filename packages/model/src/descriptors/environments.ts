import type { Backbone } from './backbone.ts';
import { hashText, ownBits, scramble } from './terms.ts';

/** Names each atom's environment, out to one bond and out to two, by a hash that is the same in every molecule. */
export function environmentsOf(atoms: Backbone): { near: number[]; wide: number[] } {
  const own = atoms.map(({ element, aromatic, piBonds, ring, hydrogens }) =>
    scramble(hashText(element) + 16 * (aromatic ? 3 : piBonds) + 8 * Number(ring > 0) + hydrogens),
  );
  // A sum does not depend on the order of the neighbours.
  const widen = (hashes: number[]) =>
    atoms.map(({ links }, atom) =>
      scramble(links.reduce((total, { to }) => (total + scramble(hashes[to]! + 1)) | 0, Math.imul(hashes[atom]!, 31))),
    );
  const near = widen(own);
  return { near: near.map((hash) => ownBits(hash)), wide: widen(near).map((hash) => ownBits(hash)) };
}

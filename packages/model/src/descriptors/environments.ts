import type { Backbone } from './backbone.ts';

/** Names each atom's environment, out to one bond and out to two, by a hash that is the same in every molecule. */
export function environmentsOf(atoms: Backbone): { near: string[]; wide: string[] } {
  const own = atoms.map(({ element, aromatic, piBonds, ring, hydrogens }) =>
    hashText(`${element}${aromatic ? 'a' : piBonds}${ring > 0 ? 'r' : ''}${hydrogens}`),
  );
  // A sum does not depend on the order of the neighbours.
  const widen = (hashes: number[]) =>
    atoms.map(({ links }, atom) =>
      scramble(links.reduce((total, { to }) => (total + scramble(hashes[to]! + 1)) | 0, Math.imul(hashes[atom]!, 31))),
    );
  const named = (hash: number) => (hash >>> 0).toString(36);
  const near = widen(own);
  return { near: near.map(named), wide: widen(near).map(named) };
}

function hashText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = scramble(hash + text.charCodeAt(at));
  return hash;
}

/** Every bit of the result depends on every bit of the value. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

import { sum } from 'd3-array';
import { element } from '../elements.ts';
import { parseSmiles } from './parse.ts';

const ROUNDS = 4;

/** Equal for all spellings of a molecule, and for few others but its stereoisomers. Far cheaper than reading it. */
export function skeletonHash(smiles: string): number {
  const { atoms, bonds } = parseSmiles(smiles);
  const isHeavy = atoms.map(({ symbol }) => symbol !== 'H');
  const heavyBonds = bonds.filter(({ from, to }) => isHeavy[from] && isHeavy[to]);
  let hashes = atoms.map(({ symbol }, atom) => (isHeavy[atom] ? element(symbol).atomicNumber : 0));
  for (let round = 0; round < ROUNDS; round++) {
    const around = hashes.map((hash) => Math.imul(hash, 31));
    for (const { from, to } of heavyBonds) {
      around[from]! += hashes[to]!;
      around[to]! += hashes[from]!;
    }
    hashes = around.map((hash) => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d));
  }
  return sum(hashes);
}

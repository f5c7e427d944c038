import type { Backbone, HeavyAtom } from './backbone.ts';

/** Names each atom by its functional group, such as "amide O" or "ring CH2". Models refer to these names. */
export function atomTypes(atoms: Backbone): string[] {
  const around = (atom: HeavyAtom) => atom.links.map(({ to }) => atoms[to]!);
  const isOxo = ({ element, links, hydrogens }: HeavyAtom) =>
    (element === 'O' || element === 'S') && links.length === 1 && hydrogens === 0;
  const isAcyl = (atom: HeavyAtom) => atom.element === 'C' && atom.piBonds > 0 && around(atom).some(isOxo);
  const count = (atom: HeavyAtom, element: string) => around(atom).filter((next) => next.element === element).length;

  const carbon = (atom: HeavyAtom): string => {
    if (isAcyl(atom)) return 'acyl C';
    if (atom.aromatic) return atom.hydrogens > 0 ? 'aromatic CH' : 'aromatic C';
    if (atom.piBonds > 0) return atom.piBonds > 1 ? 'sp C' : 'alkene C';
    return `${atom.ring ? 'ring' : 'chain'} CH${Math.min(3, atom.hydrogens)}`;
  };
  const nitrogen = (atom: HeavyAtom): string => {
    const next = around(atom);
    if (atom.charge > 0) return 'cationic N';
    if (next.some(isOxo)) return 'nitro N';
    if (atom.piBonds > 1) return 'nitrile N';
    if (atom.piBonds > 0) {
      const isAmidine = next.some((other) => other.element === 'C' && count(other, 'N') > 1);
      if (!atom.aromatic) return isAmidine ? 'amidine N' : 'imine N';
      return atom.ring === 5 ? 'azole N' : 'azine N';
    }
    const suffix = atom.hydrogens > 0 ? 'NH' : 'N';
    if (next.some((other) => other.element !== 'C' && around(other).some(isOxo))) return `sulfonamide ${suffix}`;
    if (next.some(isAcyl)) return `amide ${suffix}`;
    if (atom.aromatic) return `pyrrole ${suffix}`;
    if (next.some(({ piBonds }) => piBonds > 0)) return `aniline ${suffix}`;
    return `amine NH${Math.min(2, atom.hydrogens)}`;
  };
  const oxygen = (atom: HeavyAtom): string => {
    const next = around(atom);
    const host = next.find(({ element }) => element !== 'C');
    if (host) {
      const role = next.length > 1 ? 'bridging O' : atom.hydrogens > 0 || atom.charge < 0 ? 'OH' : 'oxo';
      return `${role} on ${host.element}`;
    }
    if (next.length !== 1) return next.some(isAcyl) ? 'ester O' : atom.aromatic ? 'furan O' : 'ether O';
    const carrier = next[0]!;
    if (atom.piBonds === 0) {
      if (carrier.piBonds === 0) return 'alcohol O';
      return count(carrier, 'O') > 1 ? 'acid OH' : 'phenol O';
    }
    if (count(carrier, 'N') > 0) return 'amide O';
    if (count(carrier, 'O') > 1) return 'carboxyl O';
    return around(carrier).some((other) => other !== atom && other.piBonds > 0) ? 'enone O' : 'ketone O';
  };
  const sulfur = (atom: HeavyAtom): string => {
    if (atom.links.length > 2) return 'oxidised S';
    if (atom.links.length === 2) return 'sulfide S';
    return atom.hydrogens > 0 ? 'thiol S' : 'thione S';
  };
  const rules: Record<string, (atom: HeavyAtom) => string> = { C: carbon, N: nitrogen, O: oxygen, S: sulfur };
  return atoms.map((atom) => rules[atom.element]?.(atom) ?? atom.element);
}

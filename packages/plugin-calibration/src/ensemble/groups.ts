import { neighbours, rotatableBonds, smallestRing, valences, type Molecule } from '@ccsflow/backend-kit';

/** Counts a molecule's elements, atom types, charged atoms and rotatable bonds. */
export function countGroups(molecule: Molecule): Record<string, number> {
  const { elements, formalCharges, bonds } = molecule;
  const adjacent = neighbours(molecule);
  const valence = valences(molecule);
  const heavy = adjacent.map((around) => around.filter((atom) => elements[atom] !== 'H'));
  const inRing = new Set(
    bonds.flatMap(([a, b]) =>
      heavy[a]!.includes(b) && heavy[b]!.includes(a) && smallestRing(heavy, a, b) ? [a, b] : [],
    ),
  );
  const counts: Record<string, number> = { 'rotatable bond': rotatableBonds(molecule).length };
  const count = (name: string) => (counts[name] = (counts[name] ?? 0) + 1);

  const isUnsaturated = (atom: number) => valence[atom]! > adjacent[atom]!.length;
  const isOxo = (atom: number) => elements[atom] === 'O' && adjacent[atom]!.length === 1;
  const isAcyl = (atom: number) => elements[atom] === 'C' && isUnsaturated(atom) && heavy[atom]!.some(isOxo);
  const typeOf = (atom: number): string | undefined => {
    const around = heavy[atom]!;
    const hydrogens = adjacent[atom]!.length - around.length;
    const place = inRing.has(atom) ? 'ring' : 'chain';
    switch (elements[atom]) {
      case 'C':
        if (isAcyl(atom)) return 'acyl C';
        return `${place} ${isUnsaturated(atom) ? `sp2 C${hydrogens ? 'H' : ''}` : `CH${hydrogens}`}`;
      case 'N':
        if (around.some(isOxo)) return 'nitro N';
        if (isUnsaturated(atom)) return `${place} sp2 N`;
        return `${around.some(isAcyl) ? 'amide' : around.some(isUnsaturated) ? 'conjugated' : 'amine'} N${hydrogens ? 'H' : ''}`;
      case 'O':
      case 'S': {
        const host = around.find((next) => elements[next] !== 'C');
        const symbol = elements[atom];
        if (symbol === 'S') return around.length > 2 ? 'oxidised S' : `${place} S`;
        if (host !== undefined) return `O on ${elements[host]}`;
        if (around.length === 2) return around.some(isAcyl) ? 'ester O' : `${place} ether O`;
        const acid = around.some((next) => heavy[next]!.filter((other) => elements[other] === 'O').length > 1);
        if (isUnsaturated(atom)) return 'carbonyl O';
        return around.some(isUnsaturated) ? (acid ? 'acid O' : 'phenol O') : 'alcohol O';
      }
      default:
        return undefined;
    }
  };

  for (const [atom, element] of elements.entries()) {
    count(`element ${element}`);
    const type = typeOf(atom);
    if (type) count(type);
    const charge = formalCharges[atom]!;
    const isPaired = heavy[atom]!.some((next) => formalCharges[next]! * charge < 0);
    if (charge !== 0 && !isPaired) count(`charge ${charge > 0 ? '+' : '-'} ${type ?? element}`);
  }
  return counts;
}

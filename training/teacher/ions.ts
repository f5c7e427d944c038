// Makes up ions for `fast` to compute and `instant` to learn from. No measured table enters, so they can leak nothing.
import * as pieces from './fragments.ts';

export interface MadeIon {
  family: string;
  smiles: string;
  adduct: string;
}

/** How often each adduct is drawn. */
const ADDUCTS = {
  '[M+H]+': 28,
  '[M-H]-': 17,
  '[M+Na]+': 19,
  '[M+K]+': 6,
  '[M+NH4]+': 4,
  '[M+H-H2O]+': 4,
  '[M+HCOO]-': 3,
  '[M+CH3COO]-': 2,
  '[M+Cl]-': 2,
  '[M]+': 2,
  '[M]-': 0.5,
  '[M+Li]+': 1,
  '[M+Cs]+': 0.3,
  '[M+Br]-': 0.4,
  '[M+Na-2H]-': 1,
  '[M+2Na-H]+': 1,
  '[2M+H]+': 1,
  '[2M+Na]+': 1,
  '[2M-H]-': 1,
  '[M+2H]2+': 2.5,
  '[M-2H]2-': 1.5,
  '[M+H+Na]2+': 0.5,
  '[M+2Na]2+': 0.7,
  '[M+Ca]2+': 0.4,
};
const FAMILIES = {
  ordinary: 58,
  natural: 12,
  tiny: 4,
  large: 3,
  rod: 3,
  chain: 3,
  cage: 3,
  halogenated: 4,
  charged: 10,
};
const RINGS = [...pieces.AROMATIC_RINGS, ...pieces.AROMATIC_RINGS, ...pieces.FUSED_RINGS, ...pieces.ALIPHATIC_RINGS];
const PLACES = /\([*~]\)/g;

/** `random` gives numbers from 0 to 1, and the same ones give the same ions. Some cannot exist, and `fast` refuses them. */
export function* madeIons(random: () => number): Generator<MadeIon> {
  const any = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]!;
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const weighted = <Name extends string>(weights: Record<Name, number>): Name => {
    const entries = Object.entries(weights) as [Name, number][];
    let left = random() * entries.reduce((total, [, weight]) => total + weight, 0);
    return entries.find(([, weight]) => (left -= weight) < 0)![0];
  };

  /** Fills about `ends` of the piece's places with small groups, and hangs `cores` further cores from them. */
  function filled(piece: string, cores: number, pool: string[], depth = 1, ends = 1.3): string {
    const places = piece.match(PLACES)?.length ?? 0;
    const hung = Array.from({ length: cores }, () => between(0, places - 1));
    let place = -1;
    return nested(piece, depth).replace(PLACES, (mark) => {
      place++;
      const further = hung.filter((chosen) => chosen === place).length;
      const isOnCarbon = mark === '(*)';
      if (further > 0) {
        const linker = any(isOnCarbon && random() < 0.5 ? pieces.HETEROATOM_LINKERS : pieces.LINKERS);
        const joint = random() < 0.25 || (!isOnCarbon && pool === pieces.SUGARS) ? '' : linker;
        return `(${joint}${filled(any(pool), further - 1, pool, depth + 1)})`;
      }
      if (random() > Math.min(0.6, ends / places)) return '';
      return `(${any(isOnCarbon && random() < 0.65 ? pieces.OTHER_ENDS : pieces.CARBON_ENDS)})`;
    });
  }
  const start = () => any(['', '', 'C', 'O', 'N', 'CO', 'OC(=O)', 'CC(=O)', 'CN(C)CC', 'NC(=O)', 'CC(C)']);
  const built = (first: string[], cores: number, pool = RINGS) => start() + filled(any(first), cores, pool, 1, 2);
  const repeated = (units: string[], count: number) => {
    const two = [any(units), any(units)];
    return Array.from({ length: count }, () => any(two)).join('') + any(pieces.OTHER_ENDS);
  };
  const halogenated = () => {
    const halogen = any(['F', 'F', 'Cl', 'Cl', 'Br', 'I']);
    if (random() < 0.3) return `F${'C(F)(F)'.repeat(between(1, 14))}${any(pieces.LINKERS)}${any(pieces.OTHER_ENDS)}`;
    const ring = (depth: number) => nested(any([...RINGS, ...Array<string>(90).fill(RINGS[0]!)]), depth);
    const frame = ring(1).replace('(*)', random() < 0.5 ? `(${any(['', 'O', 'C', 'N'])}${ring(2)})` : '(*)');
    return start() + frame.replace(PLACES, (mark) => (mark === '(*)' && random() < 0.85 ? `(${halogen})` : ''));
  };
  const charged = (): Omit<MadeIon, 'family'> => {
    const kind = any(['acids', 'acids', 'bases', 'cations'] as const);
    const group = any(pieces.CHARGED_GROUPS[kind]);
    let frame = `C(!)${nested(any(pieces.CHARGED_FRAMES), 1)}`;
    for (let depth = 2; depth < 5 && random() < 0.5; depth++) {
      frame = frame.replace(
        /\(!\)(?!.*\(!\))/,
        `${any(['', 'C', 'C(=O)N'])}${nested(any(pieces.CHARGED_FRAMES), depth)}`.replace(/.+/, '($&)'),
      );
    }
    const groups = frame.split('(!)').length - 1;
    const smiles = frame.replaceAll('(!)', `(${group})`).replace(PLACES, () => any(['', '(O)', '(C)', '(N)']));
    const charge = Math.min(5, between(2, groups + Number(group.includes('P'))));
    const adducts = { acids: `[M-${charge}H]${charge}-`, bases: `[M+${charge}H]${charge}+`, cations: `[M]${groups}+` };
    return { smiles, adduct: adducts[kind] };
  };
  const structures = {
    ordinary: () => built([...RINGS, ...pieces.CHAINS], any([0, 1, 1, 1, 2, 2, 3]), [...RINGS, ...pieces.CHAINS]),
    natural: () =>
      random() < 0.4
        ? any(['O', 'CC(=O)', 'OCC(=O)', 'OC(=O)CCC(C)', 'CC(C)CCCC(C)']) +
          filled(any(pieces.STEROIDS), any([0, 0, 0, 1]), pieces.SUGARS)
        : built([...pieces.SUGARS, ...pieces.FUSED_RINGS, ...pieces.CHAINS], any([0, 1, 1, 2]), pieces.SUGARS),
    tiny: () => any(['C', 'C', 'CC', 'OC', 'NC', 'ClC', 'C=C']) + any([...pieces.CARBON_ENDS, ...pieces.OTHER_ENDS]),
    large: () => built([...RINGS, ...pieces.CAGES, ...pieces.STEROIDS], between(4, 7)),
    rod: () => start() + repeated(pieces.STIFF_UNITS, between(2, 9)),
    chain: () => start() + repeated(pieces.SOFT_UNITS, between(2, 12)),
    cage: () => built(pieces.CAGES, any([0, 0, 1]), [...pieces.CAGES, ...pieces.AROMATIC_RINGS]),
    halogenated,
  };
  for (;;) {
    const family = weighted(FAMILIES);
    if (family === 'charged') yield { family, ...charged() };
    else yield { family, smiles: structures[family](), adduct: weighted(ADDUCTS) };
  }
}

/** Numbers the rings so that they cannot close on those of the pieces around this one. */
function nested(piece: string, depth: number): string {
  return piece.replace(/\[.*?\]|\d/g, (token) => (token.length > 1 ? token : `%${depth}${token}`));
}

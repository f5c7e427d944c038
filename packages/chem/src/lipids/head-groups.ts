// SMILES of what lipids carry besides their chains, each from the atom that is bound to the lipid.

export const PHOSPHO = 'P(=O)(O)O';
export const PHOSPHOCHOLINE = 'P(=O)([O-])OCC[N+](C)(C)C';
export const SULFO = 'S(=O)(=O)O';

/** 1D-myo-inositol, bound through O1, with phosphates at these places and other groups `on` theirs. */
export function inositol(phosphates: number[] = [], on: Record<number, string> = {}): string {
  const oxygen = (position: number) => (phosphates.includes(position) ? `O${PHOSPHO}` : `O${on[position] ?? ''}`);
  return `${PHOSPHO}[C@@H]1[C@H](${oxygen(2)})[C@H](${oxygen(3)})[C@@H](${oxygen(4)})[C@H](${oxygen(5)})[C@H]1${oxygen(6)}`;
}

interface Sugar {
  alpha?: boolean;
  galacto?: boolean;
  /** What sits on each carbon. */
  on2?: string;
  on3?: string;
  on4?: string;
  on5?: string;
}

/** A D-pyranosyl group: β-glucosyl unless told otherwise. `ring` must differ from that of the sugars around it. */
export function pyranosyl(
  ring: number,
  { alpha, galacto, on2 = 'O', on3 = 'O', on4 = 'O', on5 = 'CO' }: Sugar = {},
): string {
  const [c1, c4] = [alpha ? '[C@H]' : '[C@@H]', galacto ? '[C@H]' : '[C@@H]'];
  return `${c1}${ring}O[C@H](${on5})${c4}(${on4})[C@H](${on3})[C@H]${ring}${on2}`;
}

export function galactosyl(ring: number, sugar: Sugar = {}): string {
  return pyranosyl(ring, { ...sugar, galacto: true });
}

export function glucuronosyl(sugar: Sugar = {}): string {
  return pyranosyl(1, { alpha: true, on5: 'C(=O)O', ...sugar });
}

/** α-D-Mannosyl is glucosyl with C2 inverted. */
export function mannosyl(ring: number, sugar: Sugar = {}): string {
  return pyranosyl(ring, { ...sugar, alpha: true }).replace(new RegExp(`\\[C@H\\]${ring}O$`), `[C@@H]${ring}O`);
}

export function lactosyl(galactose: Sugar = {}): string {
  return pyranosyl(1, { on4: `O${galactosyl(2, galactose)}` });
}

export function acetylGalactosaminyl(ring: number, sugar: Sugar = {}): string {
  return galactosyl(ring, { ...sugar, on2: 'NC(C)=O' });
}

/** An oxygen with this many sialic acids in a row. Each one's ring closes before the next one's opens. */
export function sialylated(count: number): string {
  if (count === 0) return 'O';
  return `O[C@]7(C(=O)O)C[C@H](O)[C@@H](NC(C)=O)[C@@H](O7)[C@H](O)[C@H](${sialylated(count - 1)})CO`;
}

/** The ganglio series with two, three or four neutral sugars, and sialic acids on its inner and outer galactose. */
export function ganglioside(sugars: number, inner: number, outer = 0): string {
  const last = sugars > 3 ? `O${galactosyl(6, { on3: sialylated(outer) })}` : 'O';
  return lactosyl({ on3: sialylated(inner), on4: sugars > 2 ? `O${acetylGalactosaminyl(5, { on3: last })}` : 'O' });
}

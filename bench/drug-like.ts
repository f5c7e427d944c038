const ends = ['C', 'CC', 'CO', 'F', 'Cl', 'N#C', 'FC(F)(F)', 'CN(C)', 'CC(=O)', 'OC'];
const rings = ['c1ccc(cc1)', 'c1cccc(c1)', 'c1ccccc1', 'c1ccc(cn1)', 'c1cnc(nc1)', 'c1ccc(s1)', 'c1ccc(o1)', 'c1csc(n1)', 'c1cc(no1)', 'c1cc(n(C)n1)']; // prettier-ignore
const links = ['C(=O)N', 'NC(=O)', 'S(=O)(=O)N', 'CN', 'O', 'NC(=O)N', 'CO', 'CC(=O)N', 'OC(=O)N', 'SC'];
const middles = ['CC', 'CCC', '[C@@H](C)', '[C@H](CO)', 'C1CCN(CC1)', 'C1CC1', 'C(C)(C)', 'CC(O)C', 'CCOC', 'C1CCC(C1)']; // prettier-ignore
const tails = ['c1ccccc1', 'c1ccncc1', 'C(=O)O', 'C(=O)N1CCOCC1', 'c1c[nH]c2ccccc12', 'c1ccc(O)cc1', 'C(N)=O', 'c1nccs1', 'c1ccc2OCOc2c1', 'C(=O)OCC']; // prettier-ignore

/** Drug-like compounds of m/z near 280. No two of the first 100,000 are alike, so nothing can be reused. */
export function drugLikeSmiles(row: number): string {
  // A stride with no factor in common with 100,000 makes a short table a fair sample of the long one.
  const digits = [...String((row * 38_197) % 100_000).padStart(5, '0')].map(Number);
  return [ends, rings, links, middles, tails].map((parts, at) => parts[digits[at]!]).join('');
}

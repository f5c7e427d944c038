/** Okabe and Ito's colours, which stay apart under colour blindness, then some more. */
const palette = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6b4c9a', '#8c564b', '#555555'];

export function colourAt(position: number): string {
  return palette[position % palette.length]!;
}

export function adductColours(ions: { adduct: string; failed: boolean }[]): Map<string, string> {
  const adducts = new Set(ions.filter((ion) => !ion.failed).map((ion) => ion.adduct));
  return new Map([...adducts].map((adduct, position) => [adduct, colourAt(position)]));
}

/** Okabe and Ito's colours, which stay apart under colour blindness, then some more. */
const palette = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6b4c9a', '#8c564b', '#555555'];

/** The dark theme sets the variables of those that would be too dim in it. */
export function colourAt(position: number): string {
  const series = position % palette.length;
  return `var(--series-${series}, ${palette[series]})`;
}

/** For a saved figure: drawing programs know no CSS variables. */
export function withPlainColours(svg: string): string {
  return svg.replace(/var\(--series-\d+, (#\w+)\)/g, '$1');
}

export function adductColours(ions: { adduct: string; ccs?: number }[]): Map<string, string> {
  const adducts = new Set(ions.filter((ion) => ion.ccs !== undefined).map((ion) => ion.adduct));
  return new Map([...adducts].map((adduct, position) => [adduct, colourAt(position)]));
}

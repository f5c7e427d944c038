export function fixed(value: number | undefined, digits: number): string {
  return value === undefined ? '' : value.toFixed(digits).replace('-', '−');
}

export function signed(value: number | undefined, digits: number): string {
  return value !== undefined && value >= 0 ? `+${fixed(value, digits)}` : fixed(value, digits);
}

export function percent(share: number | undefined): string {
  if (share === undefined) return '';
  return share > 0 && share < 0.0005 ? '<0.1%' : `${(100 * share).toFixed(1)}%`;
}

export function timeTaken(seconds: number): string {
  if (seconds < 1) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 120) return `${seconds.toFixed(1)} s`;
  return seconds < 7200 ? `${(seconds / 60).toFixed(1)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** [M+2H]2+ as [M+2H]²⁺. */
export function adductLabel(adduct: string): string {
  const raise = (character: string): string => '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻'['0123456789+-'.indexOf(character)]!;
  return adduct.replace(/(?<=\])\d*[+-]+$/, (charge) => [...charge].map(raise).join('')).replaceAll('-', '−');
}

export function interval({ low, high }: { low?: number; high?: number }): string {
  return low === undefined ? '' : `${fixed(low, 1)}–${fixed(high, 1)}`;
}

export function ccsAxisLabel(gas: string | undefined): string {
  return `CCS${gas ? ` in ${gas.replace('N2', 'N₂')}` : ''} (Å²)`;
}

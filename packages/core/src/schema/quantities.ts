const megabytes: Record<string, number> = { k: 1 / 1024, m: 1, g: 1024, t: 1024 ** 2 };
const seconds: Record<string, number> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400, w: 604_800 };

/** Reads `512`, `512MB` or `4G` as megabytes. Undefined if it is no size. */
export function parseMegabytes(value: unknown): number | undefined {
  return scaled(value, (unit) => (unit === 'b' ? 1024 ** -2 : megabytes[unit.replace(/^(.)i?b$/, '$1') || 'm']));
}

/** Reads `90`, `90s`, `30m`, `2h`, `7d` or `01:30:00` as seconds. Undefined if it is no duration. */
export function parseSeconds(value: unknown): number | undefined {
  const clock = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(String(value));
  if (clock) return Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3]);
  return scaled(value, (unit) => seconds[unit || 's']);
}

function scaled(value: unknown, factor: (unit: string) => number | undefined): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const [, amount, unit = ''] = /^(\d+\.?\d*|\.\d+)\s*([a-z]*)$/.exec(String(value).toLowerCase()) ?? [];
  const result = Number(amount) * (factor(unit) ?? NaN);
  return Number.isFinite(result) ? result : undefined;
}

import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { scoreOf } from '@ccsflow/compounds/measured';
import { format, resolveConfig } from 'prettier';
import { isTuningSkeleton } from './priors.ts';
import type { Checked } from './tiers.ts';

const PAGE = fileURLToPath(new URL('../../docs/accuracy.md', import.meta.url));
const USUAL_ADDUCTS = ['[M+H]+', '[M-H]-', '[M+Na]+'];

const isSmall = ({ row }: Checked) => row.set === 'small';
const chargeOf = ({ row }: Checked) => Math.abs(row.ion?.profile.charge ?? 1);

const GROUPS: Record<string, (one: Checked) => boolean> = {
  '**Small ions**': isSmall,
  ...Object.fromEntries(USUAL_ADDUCTS.map((name) => [name, (one: Checked) => isSmall(one) && one.row.adduct === name])),
  'Other adducts': (one) => isSmall(one) && !USUAL_ADDUCTS.includes(one.row.adduct),
  'Of those, dimers': (one) => isSmall(one) && one.row.adduct.startsWith('[2M'),
  'Over m/z 500': (one) => isSmall(one) && (one.row.ion?.mz ?? 0) > 500,
  'No setting was chosen on them': (one) => isSmall(one) && !isTuningSkeleton(one.row.skeleton),
  '**Lipids**': ({ row }) => row.set === 'lipids',
  '**Peptides**': ({ row }) => row.set === 'peptides',
  '**Other multiply charged ions**': (one) => chargeOf(one) > 1 && one.row.set !== 'peptides' && one.row.gas === 'N2',
  '**Helium**': ({ row, scheme }) => row.gas === 'He' && scheme === 'skeleton',
  '**Marked as unlike the fitted ions**': ({ unlike }) => unlike === true,
};

const percent = (value: number | null, decimals: number) => (value === null ? '' : `${value.toFixed(decimals)}%`);

function tableOf(headers: string[], rows: string[][]): string {
  return [headers, headers.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Against the values as published, unless the laboratories' offsets are to be taken out. */
function scored(rows: readonly Checked[], withoutOffsets = false) {
  return scoreOf(
    rows.map((one) => ({ ...one, measured: one.row.measured / Math.exp(withoutOffsets ? one.offset : 0) })),
  );
}

/** A table for each kind of split. */
export function accuracyTables(
  tier: string,
  unscaled: readonly Checked[],
  offsets: Map<string, number>,
): Record<string, string> {
  // A source that is left out has no offset in its own split.
  const checked = unscaled.map((one) =>
    one.scheme === 'source' ? { ...one, offset: offsets.get(one.row.source) ?? 0 } : one,
  );
  const tableFor = (scheme: Checked['scheme'], extras: Record<string, (rows: Checked[]) => number | null>) => {
    const lines = Object.entries(GROUPS).flatMap(([name, belongs]) => {
      const rows = checked.filter((one) => one.scheme === scheme && belongs(one));
      if (rows.length === 0) return [];
      const { medianError, over5, coverage } = scored(rows);
      const further = Object.values(extras).map((figureOf) => percent(figureOf(rows), 2));
      return [
        [
          name,
          rows.length.toLocaleString('en'),
          percent(medianError, 2),
          percent(over5, 1),
          percent(coverage, 0),
          ...further,
        ],
      ];
    });
    return tableOf(['Ions', 'Rows', 'Median error', 'Over 5%', 'In the interval', ...Object.keys(extras)], lines);
  };
  const calibrated = { "Median on the laboratory's scale": (rows: Checked[]) => scored(rows, true).medianError };
  const hasPhysics = checked.some(({ uncorrected }) => uncorrected);
  const uncorrected = { 'Median, uncorrected': (rows: Checked[]) => scored(rows).uncorrectedMedianError };
  return {
    [`${tier} by skeleton`]: tableFor('skeleton', { ...calibrated, ...(hasPhysics && uncorrected) }),
    [`${tier} by source`]: tableFor('source', calibrated),
  };
}

export function offsetTable(offsets: Map<string, number>): string {
  const signed = (offset: number) => `${offset < 0 ? '' : '+'}${percent(100 * Math.expm1(offset), 1)}`;
  return (
    [...offsets]
      .sort((a, b) => a[1] - b[1])
      .map(([source, offset]) => `${source} ${signed(offset)}`)
      .join(', ') + '.'
  );
}

/** Replaces what stands between `<!-- NAME -->` and the next `<!-- end -->` in the manual. */
export async function renewFigures(figures: Record<string, string>): Promise<void> {
  let page = await readFile(PAGE, 'utf8');
  for (const [name, text] of Object.entries(figures)) {
    console.log(`\n${name}\n${text}`);
    const place = new RegExp(`(<!-- ${name} -->).*?(<!-- end -->)`, 's');
    if (!place.test(page)) throw new Error(`${PAGE} has no place marked "${name}".`);
    page = page.replace(place, (_, start: string, end: string) => `${start}\n\n${text}\n\n${end}`);
  }
  await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

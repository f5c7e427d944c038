import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { scoreOf } from '@ccsflow/compounds/measured';
import { format, resolveConfig } from 'prettier';
import { onTimsTof } from './peptide-scale.ts';
import { isSamplerSkeleton, isTuningSkeleton } from './priors.ts';
import type { Measurement } from './tables.ts';
import type { Checked } from './tiers.ts';

const PAGE = fileURLToPath(new URL('../../docs/accuracy.md', import.meta.url));
const USUAL_ADDUCTS = ['[M+H]+', '[M-H]-', '[M+Na]+'];

/** The rows of small.csv. Those of more-small.csv have a line of their own. */
const isSmall = ({ row }: Checked) => row.table === 'small';
const chargeOf = ({ row }: Checked) => Math.abs(row.ion?.profile.charge ?? 1);

const GROUPS: Record<string, (one: Checked) => boolean> = {
  '**Small ions**': isSmall,
  ...Object.fromEntries(USUAL_ADDUCTS.map((name) => [name, (one: Checked) => isSmall(one) && one.row.adduct === name])),
  'Other adducts': (one) => isSmall(one) && !USUAL_ADDUCTS.includes(one.row.adduct),
  Dimers: (one) => isSmall(one) && one.row.adduct.startsWith('[2M'),
  'Over m/z 500': (one) => isSmall(one) && (one.row.ion?.mz ?? 0) > 500,
  Untouched: (one) => isSmall(one) && !isTuningSkeleton(one.row.skeleton) && !isSamplerSkeleton(one.row.skeleton),
  '**More small ions**': ({ row }) => row.table === 'more-small',
  '**Lipids**': ({ row }) => row.set === 'lipids',
  '**Peptides**': ({ row }) => row.set === 'peptides',
  '**Other multiply charged**': (one) => chargeOf(one) > 1 && one.row.set !== 'peptides' && one.row.gas === 'N2',
  '**Helium**': ({ row, scheme }) => row.gas === 'He' && scheme === 'skeleton',
};

const percent = (value: number | null, decimals: number) => (value === null ? '' : value.toFixed(decimals));

function tableOf(headers: string[], rows: string[][]): string {
  return [headers, headers.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const scored = (rows: readonly Checked[], measuredOf = ({ row }: Checked) => row.measured) =>
  scoreOf(rows.map((one) => ({ ...one, measured: measuredOf(one) })));

/** Each cell gives the figure by skeleton, and then that by source. */
function accuracyTable(checked: readonly Checked[], offsets: Map<string, number>): string {
  // A source that is left out has no offset in its own split.
  const onOwnScale = ({ row, scheme, offset }: Checked) =>
    row.measured / Math.exp(scheme === 'source' ? (offsets.get(row.source) ?? 0) : offset);
  const hasPhysics = checked.some(({ uncorrected }) => uncorrected);
  const lines = Object.entries(GROUPS).map(([name, belongs]) => {
    const schemes = ['skeleton', 'source'].map((scheme) =>
      checked.filter((one) => one.scheme === scheme && belongs(one)),
    );
    const cell = (figureOf: (rows: Checked[]) => number | null, decimals: number) =>
      schemes.flatMap((rows) => (rows.length > 0 ? percent(figureOf(rows), decimals) : [])).join('/');
    return [
      name,
      schemes[0]!.length.toLocaleString('en'),
      cell((rows) => scored(rows).medianError, 2),
      cell((rows) => scored(rows, onOwnScale).medianError, 2),
      cell((rows) => scored(rows).over5, 1),
      cell((rows) => scored(rows).coverage, 0),
      ...(hasPhysics ? [percent(scored(schemes[0]!).uncorrectedMedianError, 2)] : []),
    ];
  });
  const headers = ['Ions', 'Rows', 'Median error', "On the laboratory's scale", 'Over 5%', 'In the interval'];
  return tableOf(hasPhysics ? [...headers, 'Uncorrected'] : headers, lines);
}

function peptideTable(checked: readonly Checked[]): string {
  const peptides = checked.filter(({ row, scheme }) => row.set === 'peptides' && row.ion && scheme === 'skeleton');
  const byCharge = [1, 2, 3, 4].map((charge) => peptides.filter((one) => Math.min(4, chargeOf(one)) === charge));
  const coverages = (measuredOf?: (one: Checked) => number) =>
    byCharge.map((rows) => percent(scored(rows, measuredOf).coverage, 0));
  return tableOf(
    ['In the interval, %', '1+', '2+', '3+', '4+ and more'],
    [
      ['Travelling wave', ...coverages()],
      ['timsTOF', ...coverages(({ row }) => onTimsTof(row as Measurement))],
    ],
  );
}

/** By the names of their places in the manual. */
export function accuracyFigures(
  fast: readonly Checked[],
  instant: readonly Checked[],
  offsets: Map<string, number>,
): Record<string, string> {
  const signed = (offset: number) => `${offset < 0 ? '' : '+'}${percent(100 * Math.expm1(offset), 1)}%`;
  const listed = [...offsets].sort((a, b) => a[1] - b[1]).map(([source, offset]) => `${source} ${signed(offset)}`);
  return {
    fast: accuracyTable(fast, offsets),
    instant: accuracyTable(instant, offsets),
    peptides: peptideTable(instant),
    offsets: `${listed.join(', ')}.`,
  };
}

/** Replaces what stands between `<!-- NAME -->` and the next `<!-- end -->` in the manual. */
export async function renewFigures(figures: Record<string, string>): Promise<void> {
  let page = await readFile(PAGE, 'utf8');
  console.log(Object.values(figures).join('\n\n'));
  for (const [name, text] of Object.entries(figures)) {
    const place = new RegExp(`(<!-- ${name} -->).*?(<!-- end -->)`, 's');
    if (!place.test(page)) throw new Error(`${PAGE} has no place marked "${name}".`);
    page = page.replace(place, (_, start: string, end: string) => `${start}\n\n${text}\n\n${end}`);
  }
  await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

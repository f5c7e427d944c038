import { parseNumbers, type Table } from '@ccsflow/tables';
import { crossSections, positiveNumbers } from '@ccsflow/compounds/measured';
import { holdsNeutralMass, mzOfAdduct } from './cells.ts';
import type { Entry, ExpectedPeak, Layout, Values } from './entry.ts';
import { ionKindReader } from './ion-kind.ts';

/** The usual layout, and the one that `predict` writes. */
export function rowForEachIon(table: Table, gas: string): Layout {
  const { found, rows } = table;
  const masses = positiveNumbers(table, found.mz, 'm/z');
  const neutral = holdsNeutralMass(table);
  // A library's other columns may have been passed on from a table of molecules, and be about those.
  const kindOf = ionKindReader(table, { adductDecides: true });
  // A workflow may be for other conditions than any instrument's, so its values have no limits.
  const plainNumbers = (column: number | undefined) => {
    const numbers = positiveNumbers(table, column, 'CCS');
    return (at: number) => numbers[at];
  };
  const reader = (column: number | undefined) =>
    found.workflow === undefined ? crossSections(table, column, gas) : plainNumbers(column);
  const [ccsAt, lowAt, highAt] = [reader(found.ccs), reader(found.low), reader(found.high)];
  const measuredAt = crossSections(table, found.measured, gas);

  function valuesAt(at: number): Values {
    const { cells } = rows[at]!;
    const [mass, kind] = [masses[at]!, kindOf(cells)];
    if (typeof mass !== 'number') return mass;
    if ('problem' in kind) return kind;
    if (neutral && kind.adducts?.length !== 1) return { problem: 'a neutral mass needs one known adduct' };
    const mz = neutral ? mzOfAdduct(mass, kind.adducts![0]!) : mass;
    const adduct = cells[found.adduct ?? -1] ?? kind.adducts?.[0]?.name ?? '';
    const ion = { mz, charge: kind.charges };
    const [ccs, measured] = [ccsAt(at, ion)!, measuredAt(at, ion)];
    const measuredPeak = typeof measured === 'number' ? ({ ccs: measured, basis: 'measured' } as const) : undefined;
    if (typeof ccs !== 'number') return measuredPeak ? { adduct, kind, mz, peaks: [measuredPeak] } : ccs;
    const [low, high] = [lowAt(at, ion), highAt(at, ion)];
    const hasInterval = typeof low === 'number' && typeof high === 'number' && low < high;
    const predicted: ExpectedPeak = { ccs, basis: 'predicted', interval: hasInterval ? [low, high] : undefined };
    const peaks = [predicted, ...otherPeaks(cells[found.otherPeaks ?? -1], predicted)];
    return { adduct, kind, mz, peaks: measuredPeak ? withMeasured(measuredPeak, peaks) : (peaks as Entry['peaks']) };
  }
  return { consumed: [found.mz, found.ccs, found.low, found.high], valuesAt: (at) => [valuesAt(at)] };
}

/** Each has the relative interval of the main peak. */
function otherPeaks(text: string | undefined, main: ExpectedPeak): ExpectedPeak[] {
  if (!text) return [];
  return parseNumbers(text.split(/; */), 'other_peaks', ';').flatMap((ccs): ExpectedPeak[] => {
    if (typeof ccs !== 'number' || ccs <= 0) return [];
    const scaled = (limit: number): number => Number(((limit * ccs) / main.ccs).toFixed(2));
    return [
      { ccs, basis: 'other peak', interval: main.interval && [scaled(main.interval[0]), scaled(main.interval[1])] },
    ];
  });
}

/** A measured value takes the place of the predicted peak that is nearest to it. */
function withMeasured(measured: ExpectedPeak, predicted: ExpectedPeak[]): Entry['peaks'] {
  const distance = ({ ccs }: ExpectedPeak): number => Math.abs(ccs - measured.ccs);
  return [measured, ...predicted.toSorted((a, b) => distance(a) - distance(b)).slice(1)];
}

import type { Cell, Sheet } from '@ccsflow/tables';
import { namesBeside, rounded } from '../cells.ts';
import type { Entry, Peak, Peaks, Polarity } from './peaks.ts';
import { candidateSearch, type Candidate } from './rank.ts';

const matchColumns = [
  ...['feature', 'feature_mz', 'feature_ccs', 'rank', 'name', 'smiles', 'adduct', 'mz', 'ccs', 'low', 'high'],
  ...['ppm', 'ccs_error_percent', 'outside_interval', 'status', 'message'],
];

/** A row for each feature and candidate, and one for each feature that has none. */
export function matchRows(
  features: Peaks<Peak>,
  library: Peaks<Entry>,
  { ppm, polarity }: { ppm: number; polarity?: Polarity },
): Sheet {
  const featureColumns = namesBeside(matchColumns, features.others, 'feature_');
  const libraryColumns = namesBeside([...matchColumns, ...featureColumns], library.others, 'library_');
  const named = (columns: string[], cells: string[]) => Object.fromEntries(columns.map((c, at) => [c, cells[at]!]));
  const search = candidateSearch(library.rows, ppm);

  const rows = features.rows.flatMap((feature): Record<string, Cell>[] => {
    const { mz, ccs, place, problem } = feature;
    const shared = {
      feature: feature.name || `row ${feature.row}`,
      feature_mz: mz ?? null,
      feature_ccs: ccs ?? null,
      ...named(featureColumns, feature.others),
    };
    if (mz === undefined) return [{ ...shared, status: 'failed', message: `${place}: ${problem}` }];
    const candidates = search({ mz, ccs, polarity: feature.polarity ?? polarity });
    if (candidates.length === 0) {
      const message = [`no candidate within ${ppm} ppm`, problem].filter(Boolean).join('; ');
      return [{ ...shared, status: 'unmatched', message }];
    }
    return candidates.map((candidate, at) => ({
      ...shared,
      rank: at + 1,
      ...candidateCells(feature, candidate),
      ...named(libraryColumns, candidate.entry.others),
    }));
  });
  return { columns: [...matchColumns, ...featureColumns, ...libraryColumns], rows };
}

function candidateCells({ ccs: measured, problem }: Peak, { entry, ppm, ccsError }: Candidate): Record<string, Cell> {
  const { name, smiles, adduct, mz, ccs, interval } = entry;
  const [low = null, high = null] = interval ?? [];
  const outside = interval && measured !== undefined ? measured < interval[0] || measured > interval[1] : null;
  const remark = outside ? 'outside the prediction interval' : '';
  return {
    ...{ name, smiles, adduct, mz, ccs, low, high },
    ppm: rounded(ppm, 2),
    ccs_error_percent: ccsError === undefined ? null : rounded(ccsError, 2),
    outside_interval: outside,
    status: 'matched',
    message: problem ? `ranked by m/z alone: ${problem}` : remark,
  };
}

import { match as matchLibrary, matchStructures, type Matches as Matched, type MatchOptions } from '@ccsflow/identify';
import { matchesOf } from '@ccsflow/report/identification/matches.ts';
import type { Matches } from '@ccsflow/report/model.ts';
import { usualColumns, type Sheet } from '@ccsflow/tables';
import type { Flags, Input, Inspection, Listener } from '../protocol/input.ts';
import { inspectRefused, inspectTable } from './inspection.ts';
import { predictorFor } from './instant.ts';

export interface MatchOrder {
  features: Input;
  candidates: Input;
  /** Whether the candidates are structures, which are to be predicted, and not a library of cross sections. */
  refine: boolean;
  calibration?: Input | undefined;
  flags: Flags;
}

export interface MatchAnswer {
  matches: Matches;
  sheet: Sheet;
  /** How the candidates were read, if they are a library. */
  library?: Inspection | undefined;
}

/** `ccsflow match`, with `instant` for what `--refine` predicts. */
export async function match(order: MatchOrder, listener: Listener): Promise<MatchAnswer> {
  const { features, flags } = order;
  const matched = await matchedFor(order, listener).catch(async (error: unknown) => {
    const { mz, ccs, name } = usualColumns;
    await listener({ inspection: await inspectRefused(features, { mz, ccs, name }) });
    throw error;
  });
  await listener({ inspection: inspectFeatures(matched) });
  const { columns, rows, tables, failures } = matched;
  const ofCandidates = failures.filter((line) => !line.startsWith(`${features.name}, row `));
  const matches = matchesOf(`Candidates: ${features.name}`, { ...matched, notes: [...matched.notes, ...ofCandidates] });
  const library = order.refine ? undefined : inspectTable(tables.library, {}, flags);
  return { matches, sheet: { columns, rows }, library };
}

async function matchedFor({ features, candidates, refine, calibration, flags }: MatchOrder, listener: Listener) {
  if (!refine) return matchLibrary(features, candidates, flags as MatchOptions);
  const matched = await matchStructures(features, candidates, flags as MatchOptions, (gas) => ({
    screen: predictorFor({ gas }, listener),
    refine: { ...predictorFor({ gas, calibration }, listener), cpuSeconds: () => 0 },
  }));
  return matched!;
}

function inspectFeatures({ tables: { features: table }, features }: Matched): Inspection {
  const { retentionTime: rt, ...found } = table.found;
  const inspection = inspectTable({ ...table, found: { ...found, rt } }, {}, {});
  const rows = inspection.rows.map((row, at) => ({ ...row, fault: features[at]!.feature.failure }));
  return { ...inspection, rows, notes: [] };
}

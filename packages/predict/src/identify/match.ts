import type { Runner } from '@ccsflow/host/runner';
import { instantPredictor, match, matchStructures, type Matches, type StructureOptions } from '@ccsflow/identify';
import { plainTableExtensions, type Source } from '@ccsflow/tables';
import { checkWritable, readSource, writeTable } from '@ccsflow/tables/files';

export type MatchOptions = Omit<StructureOptions, 'measured'> & {
  out?: string;
  /** The workflow that refines. */
  workflow?: string;
  parameters?: string;
  /** A table of measured values. An ion that has one needs no refining. */
  measured?: string;
  cores?: number;
};

/**
 * Reads, matches and writes. With a runner, `library` is a list of structures, and the best candidates are refined on
 * the engine. Gives nothing for a dry run.
 */
export async function matchTables(
  features: string | Source,
  library: string | Source,
  { out, ...options }: MatchOptions,
  runner?: Runner,
): Promise<Matches | undefined> {
  const paths = [features, library, options.measured, options.parameters].filter((input) => typeof input === 'string');
  if (out !== undefined) await checkWritable(out, paths, plainTableExtensions);
  const tables = [await sourceOf(features), await sourceOf(library)] as const;
  const matches = await (runner ? refine(...tables, options, runner) : match(...tables, options));
  if (matches && out !== undefined) await writeTable(out, matches);
  return matches;
}

async function sourceOf(input: string | Source): Promise<Source> {
  return typeof input === 'string' ? readSource(input) : input;
}

async function refine(features: Source, structures: Source, options: MatchOptions, runner: Runner) {
  // Loaded late, since a plain match needs no engine.
  const [{ openProtocol }, { expectedCpuSeconds }, { enginePredictor }] = await Promise.all([
    import('../prediction/protocol.ts'),
    import('../prediction/estimate.ts'),
    import('./predictor.ts'),
  ]);
  const measured = options.measured === undefined ? undefined : await readSource(options.measured);
  return matchStructures(features, structures, { ...options, measured }, async (gas) => {
    const protocol = await openProtocol({ ...options, gas });
    const cpuSeconds = (mz: number): number => expectedCpuSeconds(protocol.workflow.name, mz) ?? 0;
    return { screen: instantPredictor({ gas }), refine: { ...enginePredictor(protocol, runner, options), cpuSeconds } };
  });
}

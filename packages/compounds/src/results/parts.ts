import { toSmiles, writeXyz, type Molecule } from '@ccsflow/chem';
import type { Cell } from '@ccsflow/tables';
import { partsOf } from './members.ts';
import { siteLabel, type Prediction } from './prediction.ts';

export const partKinds = ['site', 'conformer', 'peak'] as const;
export type PartKind = (typeof partKinds)[number];

/** An item of a workflow's output `peaks`. */
interface Peak {
  smiles?: string;
  site?: string;
  ccs: number;
  low?: number;
  high?: number;
  reason?: string;
}

/** One of the rows into which `--per` divides an ion's. */
export interface PartRow {
  /** The ion's outputs, with this part's values in their place. */
  outputs: Record<string, unknown>;
  cells: Record<string, Cell>;
  molecule?: Molecule | undefined;
  /** The ion's measured value, unless that is of another peak. */
  measured: number | undefined;
}

export function partColumns(per: PartKind): string[] {
  return per === 'peak' ? ['peak', 'site', 'ion_smiles', 'reason'] : ['site', 'weight', 'ion_smiles', 'xyz'];
}

/** The main peak first. Empty for a workflow that looks for none. */
export function peaksOf({ peaks }: Record<string, unknown>): Peak[] {
  return Array.isArray(peaks)
    ? (peaks as (Peak | null)[]).filter((peak): peak is Peak => typeof peak?.ccs === 'number')
    : [];
}

/** Empty for a prediction that failed, or that has no such parts. */
export function partRows(prediction: Prediction, per: PartKind): PartRow[] {
  if (prediction.error) return [];
  if (per === 'peak') return peakRows(prediction);
  return partsOf(prediction, per).map(({ molecule, weight, ccs, spread, conformers }) => ({
    outputs: { ...scaledTo(ccs, prediction.outputs), spread, conformers, sampling_error: null },
    cells: {
      site: siteLabel(molecule),
      weight: Number(weight.toPrecision(4)),
      ion_smiles: toSmiles(molecule),
      xyz: molecule.coordinates ? writeXyz(molecule).trimEnd() : '',
    },
    molecule,
    measured: prediction.measured,
  }));
}

function peakRows(prediction: Prediction): PartRow[] {
  const { outputs, measured } = prediction;
  const sites = partsOf(prediction, 'site').map(({ molecule }) => molecule);
  const found = peaksOf(outputs);
  const [best] = sites;
  const only: Peak = {
    ccs: outputs.ccs as number,
    site: best?.site,
    smiles: best && toSmiles(best),
    reason: 'the workflow looks for no other peak',
  };
  const peaks = found.length > 0 ? found : [only];
  const distances = peaks.map(({ ccs }) => Math.abs(ccs - (measured ?? 0)));
  const nearest = distances.indexOf(Math.min(...distances));
  return peaks.map(({ smiles = '', site, reason = '', ...values }, at) => {
    // What is known of the ion's ensemble is known of its main peak alone.
    const unknown = at === 0 ? {} : { spread: null, conformers: null, sampling_error: null };
    return {
      outputs: { ...scaledTo(values.ccs, outputs), ...unknown, ...values },
      cells: { peak: at + 1, site: siteLabel({ site }), ion_smiles: smiles, reason },
      molecule: sites.find((molecule) => molecule.site === site),
      measured: at === nearest ? measured : undefined,
    };
  });
}

/** The interval keeps its relative width. A part has rows for its siblings, and so no other peaks. */
function scaledTo(ccs: number, outputs: Record<string, unknown>): Record<string, unknown> {
  const scaled = (value: unknown): unknown => (typeof value === 'number' ? (value * ccs) / Number(outputs.ccs) : value);
  const [low, high, uncorrected] = [outputs.low, outputs.high, outputs.uncorrected].map(scaled);
  return { ...outputs, ccs, low, high, uncorrected, peaks: peaksOf(outputs).length > 0 ? [] : outputs.peaks };
}

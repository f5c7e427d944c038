import { toSmiles, writeXyz, type Member, type Molecule, type Peak } from '@ccsflow/chem';
import type { Cell } from '@ccsflow/tables';
import { minIndex } from 'd3-array';
import { ensembleOf, partsOf, spreadOf, type Grouping } from './members.ts';
import { siteLabel, type Prediction } from './prediction.ts';

export const partKinds = ['site', 'conformer', 'peak'] as const;
export type PartKind = (typeof partKinds)[number];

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
  return per === 'peak' ? ['peak', 'site', 'ion_smiles', 'reason'] : ['site', 'weight', 'ion_smiles', 'xyz', 'peak'];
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
  const peaks = peakRows(prediction);
  return per === 'peak' ? peaks : peaks.flatMap((peak) => memberRows(peak, per));
}

type PeakRow = PartRow & { ensemble: Member[] };

function peakRows({ outputs, measured }: Prediction): PeakRow[] {
  const main = ensembleOf(outputs);
  const best = partsOf(main, 'site')[0]?.molecule;
  const found = peaksOf(outputs);
  const only: Peak = {
    ccs: outputs.ccs as number,
    site: best?.site,
    smiles: best && toSmiles(best),
    reason: 'the workflow looks for no other peak',
  };
  const peaks = found.length > 0 ? found : [only];
  const nearest = minIndex(peaks, ({ ccs }) => Math.abs(ccs - (measured ?? 0)));
  return peaks.map(({ smiles = '', site, reason = '', ensemble: own = [], samplingError, ...values }, at) => {
    const ensemble = at === 0 ? main : own;
    const ofOtherPeak = {
      spread: own.length > 0 ? spreadOf(own) : null,
      conformers: own.length || null,
      sampling_error: samplingError ?? null,
    };
    const molecules = partsOf(ensemble.length > 0 ? ensemble : main, 'site').map(({ molecule }) => molecule);
    return {
      outputs: { ...scaledTo(values.ccs, outputs), ...(at > 0 && ofOtherPeak), ...values },
      cells: { peak: at + 1, site: siteLabel({ site }), ion_smiles: smiles, reason },
      molecule: molecules.find((molecule) => molecule.site === site),
      measured: at === nearest ? measured : undefined,
      ensemble,
    };
  });
}

/** The sites or conformers of one peak. Their weights add up to 1. */
function memberRows({ ensemble, outputs, cells, measured }: PeakRow, per: Grouping): PartRow[] {
  return partsOf(ensemble, per).map(({ molecule, weight, ccs, spread, conformers, stderr = null }) => ({
    outputs: { ...scaledTo(ccs, outputs), spread, conformers, sampling_error: stderr },
    cells: {
      site: siteLabel(molecule),
      weight: Number(weight.toPrecision(4)),
      ion_smiles: toSmiles(molecule),
      xyz: molecule.coordinates ? writeXyz(molecule).trimEnd() : '',
      peak: cells.peak!,
    },
    molecule,
    measured,
  }));
}

/** The interval keeps its relative width. A part has rows for its siblings, and so no other peaks. */
function scaledTo(ccs: number, outputs: Record<string, unknown>): Record<string, unknown> {
  const scaled = (value: unknown): unknown => (typeof value === 'number' ? (value * ccs) / Number(outputs.ccs) : value);
  const [low, high, uncorrected] = [outputs.low, outputs.high, outputs.uncorrected].map(scaled);
  return { ...outputs, ccs, low, high, uncorrected, peaks: peaksOf(outputs).length > 0 ? [] : outputs.peaks };
}

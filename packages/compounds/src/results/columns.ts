// The one definition of a row of `predict`. To add a column, add an entry to `lastColumns`.
import { remembered } from '@ccsflow/base';
import { findGas, inverseK0Of, parseAdduct, TIMS_TEMPERATURE } from '@ccsflow/chem';
import { rounded, type Cell } from '@ccsflow/tables';
import { peaksOf } from './parts.ts';
import type { Prediction } from './prediction.ts';

/** What the rows say of how they were computed. */
export interface Method {
  workflow: { name: string };
  /** The names of the workflow's outputs that have a value for each ion. */
  outputs: string[];
  /** Empty for a workflow that does not say. */
  gas: string;
  /** Kelvin. */
  temperature?: number | undefined;
}

type Column = (prediction: Prediction, method: Method) => Cell;

/** The columns before the user's own. */
export const firstColumns = {
  name: ({ name }) => name,
  smiles: ({ smiles }) => smiles,
  adduct: ({ adduct }) => adduct,
  mz: ({ mz }) => (mz === undefined ? null : rounded(mz, 4)),
  ccs: ({ outputs }) => area(outputs.ccs),
  spread: ({ outputs }) => area(outputs.spread),
  low: ({ outputs }) => area(outputs.low),
  high: ({ outputs }) => area(outputs.high),
  conformers: ({ outputs }) => outputCell(outputs.conformers) as number | null,
  gas: ({ gas }, method) => gas ?? method.gas,
  workflow: (_, { workflow }) => workflow.name,
  status: ({ error }) => (error ? 'failed' : 'ok'),
  message: messageOf,
} satisfies Record<string, Column>;

/** The columns after all others. Each gives way to a user's column of its name, and takes a prefix. */
export const lastColumns = {
  sampling_error: ({ outputs }) => area(outputs.sampling_error),
  inverse_k0: inverseK0,
  other_peaks: ({ outputs }) =>
    peaksOf(outputs)
      .slice(1)
      .map(({ ccs }) => ccs.toFixed(2))
      .join('; '),
  formula: ({ formula }) => formula ?? '',
  inchikey: ({ inchikey }) => inchikey ?? '',
  calibration: ({ outputs }) => String(outputCell(outputs.calibration) ?? ''),
} satisfies Record<string, Column>;

/** Last of all, where there are measurements. */
export const measuredColumn = { measured: ({ measured }) => measured ?? null } satisfies Record<string, Column>;

/** The outputs that those columns show, or that serve `--per`. Any other that fits a cell is a column of its own. */
export const ownOutputs = [
  'ccs',
  'spread',
  'low',
  'high',
  'conformers',
  'note',
  'ensemble',
  'sampling_error',
  'calibration',
];

type CellsOf<Columns extends Record<string, Column>> = { [Name in keyof Columns]: ReturnType<Columns[Name]> };

/** A molecule with an adduct. The input's other columns, and the workflow's other outputs, are there too. */
export type PredictionRow = CellsOf<typeof firstColumns> &
  CellsOf<typeof lastColumns> &
  Partial<CellsOf<typeof measuredColumn>> &
  Record<string, Cell>;

/** Lists of plain values fit a cell; structures and other objects stay in the run's record. */
export function fitsCell(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isPlain) : isPlain(value);
}

function isPlain(value: unknown): boolean {
  return value === null || typeof value !== 'object';
}

export function outputCell(value: unknown = null): Cell {
  if (!fitsCell(value)) return null;
  return Array.isArray(value) ? value.join('; ') : (value as Cell);
}

/** Å², to the hundredth. */
export function area(value: unknown): number | null {
  return typeof value === 'number' ? rounded(value, 2) : (outputCell(value) as null);
}

function messageOf({ place, error, notes }: Prediction): string {
  if (error) return `${place}: ${oneLine(error)}`;
  return [...new Set(notes)].map((note) => oneLine(note).replace(/\.$/, '')).join('; ');
}

function oneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

const chargeOf = remembered((adduct: string) => parseAdduct(adduct).charge);

/** Kelvin. Within it, a cross section is the one that an instrument at room temperature measures. */
const ROOM = { coldest: 290, warmest: 310 };

function inverseK0({ outputs: { ccs }, mz, adduct, gas: own }: Prediction, method: Method): number | null {
  const gas = findGas(own ?? (method.gas || 'N2'));
  if (typeof ccs !== 'number' || mz === undefined || !gas) return null;
  const { temperature = TIMS_TEMPERATURE } = method;
  const kelvin = temperature < ROOM.coldest || temperature > ROOM.warmest ? temperature : TIMS_TEMPERATURE;
  return rounded(inverseK0Of(ccs, { mz, charge: chargeOf(adduct) }, gas, kelvin), 4);
}

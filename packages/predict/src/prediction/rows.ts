import { toSmiles, writeXyz, type Molecule } from '@ccsflow/chem';
import type { Dropped } from '@ccsflow/core';
import type { Cell, Sheet } from '@ccsflow/tables';
import { namesBeside, rounded } from '../cells.ts';
import { counted } from '../wording.ts';
import { partsOf, type Grouping, type Part } from './members.ts';
import type { Protocol } from './protocol.ts';
import type { Prediction, Predictions } from './run.ts';

const standardColumns = [
  ...['name', 'smiles', 'adduct', 'mz', 'ccs', 'spread', 'low', 'high', 'conformers'],
  ...['gas', 'workflow', 'status', 'message'],
];
const partColumns = ['site', 'weight', 'ion_smiles', 'xyz'];
const areas = ['ccs', 'spread', 'low', 'high', 'uncorrected'];
const ownOutputs = ['ccs', 'spread', 'low', 'high', 'conformers', 'note', 'ensemble'];

export interface PredictionSheet extends Sheet {
  /** A row's best 3D structure, or else the molecule that was read. */
  structureOf(row: number): Molecule | undefined;
}

/** A row for each prediction, or for each of its sites or conformers. */
export function predictionSheet(
  predictions: Predictions,
  { workflow, axis, gas }: Protocol,
  per?: Grouping,
): PredictionSheet {
  const extras = Object.keys(workflow.outputs).filter(
    (name) =>
      workflow.outputs[name]!.axes.join() === axis &&
      !ownOutputs.includes(name) &&
      predictions.rows.every(({ outputs }) => isCell(outputs[name])),
  );
  const ofParts = per ? partColumns : [];
  const compared = predictions.rows.some(({ measured }) => measured !== undefined) ? ['measured'] : [];
  const extraNames = namesBeside([...standardColumns, ...ofParts], extras, 'workflow_');
  const inputNames = namesBeside(
    [...standardColumns, ...ofParts, ...compared, ...extraNames],
    predictions.columns,
    'input_',
  );

  const lines = predictions.rows.flatMap((prediction) => {
    const { name, smiles, adduct, mz, error, others, outputs, ion } = prediction;
    const cells = (values: Record<string, unknown>): Record<string, Cell> => ({
      ...{ name, smiles, adduct, mz: mz === undefined ? null : rounded(mz, 4) },
      ...Object.fromEntries(['ccs', 'spread', 'low', 'high', 'conformers'].map((key) => [key, cellOf(values, key)])),
      ...{ gas, workflow: workflow.name, status: error ? 'failed' : 'ok', message: messageOf(prediction) },
      ...(prediction.measured === undefined ? {} : { measured: prediction.measured }),
      ...Object.fromEntries(predictions.columns.map((column, at) => [inputNames[at]!, others.get(column) ?? ''])),
      ...Object.fromEntries(extras.map((output, at) => [extraNames[at]!, cellOf(values, output)])),
    });
    const parts = per ? partsOf(prediction, per) : [];
    const best = () => partsOf(prediction, 'conformer')[0]?.molecule ?? ion?.molecule;
    if (parts.length === 0) return [{ cells: cells(outputs), structure: best }];
    return parts.map((part) => ({
      cells: { ...cells(outputsOfPart(outputs, part)), ...partCells(part) },
      structure: () => part.molecule,
    }));
  });
  return {
    columns: [...standardColumns, ...compared, ...inputNames, ...extraNames, ...ofParts],
    rows: lines.map(({ cells }) => cells),
    structureOf: (row) => lines[row]?.structure(),
  };
}

/** Lists of plain values fit a cell; structures and other objects stay in the run's record. */
function isCell(value: unknown): boolean {
  return [value].flat().every((item) => item === null || typeof item !== 'object');
}

function cellOf(outputs: Record<string, unknown>, name: string): Cell {
  const value = outputs[name] ?? null;
  if (typeof value === 'number' && areas.includes(name)) return rounded(value, 2);
  return Array.isArray(value) ? value.join('; ') : (value as Cell);
}

/** The interval keeps its relative width. */
function outputsOfPart(outputs: Record<string, unknown>, { ccs, spread, conformers }: Part): Record<string, unknown> {
  const scaled = (value: unknown): unknown => (typeof value === 'number' ? (value * ccs) / Number(outputs.ccs) : value);
  const [low, high, uncorrected] = [outputs.low, outputs.high, outputs.uncorrected].map(scaled);
  return { ...outputs, ccs, spread, conformers, low, high, uncorrected };
}

function partCells({ molecule, weight }: Part): Record<string, Cell> {
  const xyz = molecule.coordinates ? writeXyz(molecule).trimEnd() : '';
  // A leading sign would make a spreadsheet take the label for a formula.
  const site = molecule.site ? `M${molecule.site}` : '';
  return { site, weight: Number(weight.toPrecision(4)), ion_smiles: toSmiles(molecule), xyz };
}

function messageOf({ place, error, notes, dropped }: Prediction): string {
  if (error) return `${place}: ${oneLine(error)}`;
  return [...new Set(notes), ...droppedNotes(dropped)].map((note) => oneLine(note).replace(/\.$/, '')).join('; ');
}

function droppedNotes(dropped: Dropped[]): string[] {
  return [...new Set(dropped.map(({ node }) => node))].map((node) => {
    const own = dropped.filter((member) => member.node === node);
    return `dropped ${counted(own.length, 'structure')} that failed in ${node}: ${own[0]!.error.split('\n')[0]}`;
  });
}

function oneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

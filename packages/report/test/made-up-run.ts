import { fromSmiles, type Member } from '@ccsflow/chem';
import type { RecordedNode, RecordedRun, RunResult, TaskRecord } from '@ccsflow/core';

export function node(id: string, uses: string, rest: Partial<RecordedNode> = {}): RecordedNode {
  return { id, uses, axes: ['ion'], opens: [], gathers: [], conditional: false, needs: [], programs: [], ...rest };
}

export function task(node: string, index: TaskRecord['index'], rest: Partial<TaskRecord> = {}): TaskRecord {
  return { node, index, outcome: 'ran', started: 0, seconds: 1, attempts: [{ key: 'k', seconds: 1 }], ...rest };
}

export function row(ion: number | null, cells: Record<string, unknown>) {
  const usual = { name: '', smiles: 'CCO', adduct: '[M+H]+', gas: 'N2', status: 'ok', message: '' };
  return { ion, place: `plate.csv, row ${(ion ?? 98) + 2}`, cells: { ...usual, ...cells } };
}

/** Its atoms lie on a helix, which is chiral. */
export function member(smiles: string, site: string, hartree: number, ccs: number, weight: number): Member {
  const molecule = fromSmiles(smiles);
  const coordinates = molecule.elements.map((_, n): [number, number, number] => [Math.cos(n), Math.sin(n), 0.6 * n]);
  return { molecule: { ...molecule, coordinates, site, energy: { value: hartree, method: 'GFN2-xTB' } }, ccs, weight };
}

interface Parts {
  nodes?: RecordedNode[];
  tasks?: TaskRecord[];
  rows?: ReturnType<typeof row>[];
  result?: Partial<RunResult>;
  documents?: Record<string, unknown>;
}

/** The record of a run that never took place. No number in it is a measurement. */
export function madeUpRun(
  { nodes = [], tasks = [], rows, result, documents }: Parts,
  header: Partial<RecordedRun> = {},
) {
  return {
    id: '20260101-120000-abcdef',
    workflow: { name: 'mine' },
    graph: { nodes, outputs: {} },
    programs: {},
    ccsflow: '1.2.3',
    started: '2026-01-01T12:00:00Z',
    state: 'done',
    readTasks: () => tasks,
    readInputs: () => ({ gas: 'N2', temperature: 300, parameters: 'classic' }),
    readResult: () => result && { outputs: {}, dropped: [], failures: [], ...result },
    readStreamed: () => ({}),
    readDocument: (name) => (name === 'predictions' ? rows && { version: 1, axis: 'ion', rows } : documents?.[name]),
    ...header,
  } as RecordedRun;
}

import type { Molecule } from '@ccsflow/chem';
import { lazyList } from '@ccsflow/core/engine';
import type { Cell, Sheet } from '@ccsflow/tables';
import { namesBeside, OWN_PREFIX } from '../cells.ts';
import { area, firstColumns, fitsCell, lastColumns, measuredColumn, outputCell, ownOutputs } from './columns.ts';
import type { IonRows } from './ions.ts';
import { partsOf } from './members.ts';
import { partColumns, partRows, type PartKind, type PartRow } from './parts.ts';
import type { Prediction } from './prediction.ts';
import type { Protocol } from './protocol.ts';

export interface TableOptions {
  per?: PartKind | undefined;
  /** Whether to have the column `measured` even if no row has a value. */
  measured?: boolean;
  /** Whether `structureOf` will be asked. */
  structures?: boolean;
  /** Whether the workflow's other outputs become columns, as they do by default. */
  otherOutputs?: boolean;
}

export interface PredictionSheet extends Sheet {
  /** The header under which each of the last columns stands. */
  own: Record<string, string>;
  /** A row's best 3D structure, or else the molecule that was read. */
  structureOf(row: number): Molecule | undefined;
}

/** A row of the result. Its cells are in the order of all that may become a column. */
export interface Line {
  cells: Cell[];
  /** As JSON, which is smaller. */
  structure?: string;
}

/** The rows of a prediction, kept small, and in the order of the input however they are finished. */
export class PredictionTable {
  readonly #input: IonRows;
  readonly #protocol: Protocol;
  readonly #options: TableOptions;
  readonly #last: typeof lastColumns;
  readonly #extras: string[];
  readonly #parts: string[];
  /** The outputs that have turned out to hold objects. */
  readonly #unfitForCells = new Set<string>();
  /** Those that usually do, until a row has them. */
  readonly #unseenLists = new Set(['peaks', 'sites']);
  /** For each row of the input. */
  readonly #lines: (Line[] | undefined)[];

  constructor(input: IonRows, protocol: Protocol, options: TableOptions = {}) {
    const { workflow, axis } = protocol;
    this.#input = input;
    this.#protocol = protocol;
    this.#options = options;
    const hasMeasured = options.measured || input.rows.some(({ measured }) => measured !== undefined);
    this.#last = { ...lastColumns, ...(hasMeasured && measuredColumn) };
    const along = Object.keys(workflow.outputs).filter((name) => workflow.outputs[name]!.axes.join() === axis);
    this.#extras = options.otherOutputs === false ? [] : along.filter((name) => !ownOutputs.includes(name));
    this.#parts = options.per ? partColumns(options.per) : [];
    this.#lines = input.rows.map(() => undefined);
  }

  add(row: number, prediction: Prediction): void {
    for (const name of this.#extras) if (!fitsCell(prediction.outputs[name])) this.#unfitForCells.add(name);
    for (const name of this.#unseenLists) if (name in prediction.outputs) this.#unseenLists.delete(name);
    const parts = this.#options.per ? partRows(prediction, this.#options.per) : [];
    this.#lines[row] =
      parts.length > 0 ? parts.map((part) => this.lineOf(prediction, part)) : [this.lineOf(prediction)];
  }

  /** Undefined for a row of the input that is not finished. */
  linesOf(row: number): Line[] | undefined {
    return this.#lines[row];
  }

  lineOf(whole: Prediction, part?: PartRow): Line {
    const prediction = part ? { ...whole, outputs: part.outputs, measured: part.measured } : whole;
    const { outputs, others } = prediction;
    const cells = [
      ...Object.values(firstColumns).map((column) => column(prediction, this.#protocol)),
      ...this.#input.columns.map((column) => others.get(column) ?? ''),
      ...this.#extras.map((name) => (name === 'uncorrected' ? area(outputs[name]) : outputCell(outputs[name]))),
      ...this.#parts.map((name) => part?.cells[name] ?? null),
      ...Object.values(this.#last).map((column) => column(prediction, this.#protocol)),
    ];
    if (!this.#options.structures) return { cells };
    const best = part ? part.molecule : partsOf(whole, 'conformer')[0]?.molecule;
    return { cells, structure: JSON.stringify(best ?? whole.ion?.molecule) };
  }

  /** By default, of all the finished rows. */
  sheet(lines = this.#lines.flatMap((finished) => finished ?? [])): PredictionSheet {
    const { headers, own } = this.#headers();
    const shown = headers.flatMap((header, at) => (header === undefined ? [] : [{ header, at }]));
    const blank = JSON.parse(JSON.stringify(Object.fromEntries(shown.map(({ header }) => [header, null])))) as Record<
      string,
      Cell
    >;
    const recordOf = ({ cells }: Line): Record<string, Cell> => {
      const record = { ...blank };
      for (const { header, at } of shown) record[header] = cells[at]!;
      return record;
    };
    return {
      columns: shown.map(({ header }) => header),
      own,
      rows: lazyList(lines.length, (row) => recordOf(lines[row]!)),
      structureOf: (row) => (JSON.parse(lines[row]!.structure ?? 'null') as Molecule | null) ?? undefined,
    };
  }

  /** One for each cell of a line, and undefined where that is no column. */
  #headers(): { headers: (string | undefined)[]; own: Record<string, string> } {
    const first = Object.keys(firstColumns);
    const last = Object.keys(this.#last);
    const fitting = this.#extras.filter((name) => !this.#unfitForCells.has(name) && !this.#unseenLists.has(name));
    const extras = namesBeside([...first, ...this.#parts], fitting, 'workflow_');
    const inputs = namesBeside([...first, ...this.#parts, ...extras], this.#input.columns, 'input_');
    const ours = namesBeside([...inputs, ...extras], last, OWN_PREFIX);
    return {
      headers: [
        ...first,
        ...inputs,
        ...this.#extras.map((name) => extras[fitting.indexOf(name)]),
        ...this.#parts,
        ...ours,
      ],
      own: Object.fromEntries(last.map((name, at) => [name, ours[at]!])),
    };
  }
}

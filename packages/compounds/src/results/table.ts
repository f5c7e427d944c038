import type { Molecule } from '@ccsflow/chem';
import { namesBeside, OWN_PREFIX, type Cell, type Sheet } from '@ccsflow/tables';
import type { IonRows } from '../ions/ions.ts';
import { pack, unpack } from '../ions/packed.ts';
import { area, firstColumns, fitsCell, lastColumns, measuredColumn, outputCell, ownOutputs } from './columns.ts';
import type { Method } from './columns.ts';
import { ensembleOf, partsOf } from './members.ts';
import { partColumns, partRows, type PartKind, type PartRow } from './parts.ts';
import type { Prediction } from './prediction.ts';

export interface TableOptions {
  per?: PartKind | undefined;
  /** Whether to have the column `measured` even if no row has a value. */
  measured?: boolean;
  /** Whether `structureOf` will be asked. */
  structures?: boolean;
  /** Whether the workflow's other outputs become columns, as they do by default. */
  otherOutputs?: boolean;
}

/** A row of the result, by header. It also has empty cells for the outputs that turn out to be no columns. */
export type Line = Record<string, Cell>;

export interface PredictionSheet extends Sheet {
  /** The header under which each of the last columns stands. */
  own: Record<string, string>;
  /** A row's best 3D structure, or else the molecule that was read. */
  structureOf(row: Line): Molecule | undefined;
}

/** Outputs that usually hold objects. They are no columns until a row shows otherwise, and give way to the user's. */
const USUALLY_LISTS = ['peaks', 'sites'];

/** The rows of a prediction, in the order of the input however they are finished. */
export class PredictionTable {
  readonly #inputColumns: string[];
  readonly #method: Method;
  readonly #options: TableOptions;
  readonly #last: typeof lastColumns;
  readonly #extras: string[];
  readonly #parts: string[];
  /** One for each cell of a line. */
  readonly #headers: string[];
  readonly #extraHeaders: string[];
  readonly #own: Record<string, string>;
  /** Lines that are copied from one parsed object share its layout, which is far smaller than a table of keys each. */
  readonly #blank: Line;
  /** Whether each output has fitted a cell so far. */
  readonly #fits = new Map<string, boolean>();
  readonly #structures = new Map<Line, string>();
  /** For each row of the input. */
  readonly #lines: (Line[] | undefined)[];

  constructor(input: Pick<IonRows, 'rows' | 'columns'>, method: Method, options: TableOptions = {}) {
    this.#inputColumns = input.columns;
    this.#method = method;
    this.#options = options;
    const hasMeasured = options.measured || input.rows.some(({ measured }) => measured !== undefined);
    this.#last = { ...lastColumns, ...(hasMeasured && measuredColumn) };
    this.#extras = options.otherOutputs === false ? [] : method.outputs.filter((name) => !ownOutputs.includes(name));
    this.#parts = options.per ? partColumns(options.per) : [];
    this.#lines = input.rows.map(() => undefined);

    const [first, last] = [Object.keys(firstColumns), Object.keys(this.#last)];
    const reserved = input.columns.filter((name) => USUALLY_LISTS.includes(name.toLowerCase()));
    const extras = namesBeside([...first, ...this.#parts, ...reserved], this.#extras, 'workflow_');
    const inputs = namesBeside([...first, ...this.#parts, ...extras], input.columns, 'input_');
    const ours = namesBeside([...inputs, ...extras], last, OWN_PREFIX);
    this.#extraHeaders = extras;
    this.#headers = [...first, ...inputs, ...extras, ...this.#parts, ...ours];
    this.#own = Object.fromEntries(last.map((name, at) => [name, ours[at]!]));
    this.#blank = JSON.parse(JSON.stringify(Object.fromEntries(this.#headers.map((name) => [name, null])))) as Line;
  }

  get readsEnsembles(): boolean {
    return Boolean(this.#options.per ?? this.#options.structures);
  }

  add(row: number, prediction: Prediction): void {
    const { outputs } = prediction;
    for (const name of this.#extras) {
      if (name in outputs && this.#fits.get(name) !== false) this.#fits.set(name, fitsCell(outputs[name]));
    }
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
      ...Object.values(firstColumns).map((column) => column(prediction, this.#method)),
      ...this.#inputColumns.map((column) => others.get(column) ?? ''),
      ...this.#extras.map((name) => (name === 'uncorrected' ? area(outputs[name]) : outputCell(outputs[name]))),
      ...this.#parts.map((name) => part?.cells[name] ?? null),
      ...Object.values(this.#last).map((column) => column(prediction, this.#method)),
    ];
    const line = { ...this.#blank };
    for (const [at, header] of this.#headers.entries()) line[header] = cells[at]!;
    if (!this.#options.structures) return line;
    const structure =
      (part ? part.molecule : partsOf(ensembleOf(whole.outputs), 'conformer')[0]?.molecule) ?? whole.ion?.molecule;
    if (structure) this.#structures.set(line, pack(structure));
    return line;
  }

  /** By default, of all the finished rows. */
  sheet(rows = this.#lines.flatMap((finished) => finished ?? [])): PredictionSheet {
    const isColumn = (name: string): boolean => this.#fits.get(name) ?? !USUALLY_LISTS.includes(name);
    const hidden = this.#extraHeaders.filter((_, at) => !isColumn(this.#extras[at]!));
    return {
      columns: this.#headers.filter((header) => !hidden.includes(header)),
      own: this.#own,
      rows,
      structureOf: (row) => (this.#structures.has(row) ? unpack(this.#structures.get(row)!) : undefined),
    };
  }
}

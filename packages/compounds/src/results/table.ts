import { repeatable } from '@ccsflow/base';
import type { Molecule } from '@ccsflow/chem';
import { namesBeside, OWN_PREFIX, type Cell, type LongSheet } from '@ccsflow/tables';
import { pack, unpack } from '../ions/packed.ts';
import { area, firstColumns, fitsCell, lastColumns, measuredColumn, outputCell, ownOutputs } from './columns.ts';
import type { Method } from './columns.ts';
import { ensembleOf, partsOf } from './members.ts';
import { partColumns, partRows, type PartKind, type PartRow } from './parts.ts';
import type { Prediction } from './prediction.ts';

export interface TableOptions {
  per?: PartKind | undefined;
  /** Whether to have the column `measured`. */
  measured?: boolean;
  /** Whether `structureOf` will be asked. */
  structures?: boolean;
  /** Whether the workflow's other outputs become columns, as they do by default. */
  otherOutputs?: boolean;
  /** Where the finished rows are kept, by number, if not in memory. */
  store?: {
    has(row: number): boolean;
    get(row: number): KeptLine[] | undefined;
    set(row: number, lines: KeptLine[]): void;
  };
}

/** A line in plain values: a cell for each header, and its structure, packed. */
export interface KeptLine {
  cells: Cell[];
  structure?: string | undefined;
}

/** A row of the result, by header. It also has empty cells for the outputs that turn out to be no columns. */
export type Line = Record<string, Cell>;

export interface PredictionSheet extends LongSheet {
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
  readonly #structures = new WeakMap<Line, string>();
  readonly #store: NonNullable<TableOptions['store']>;
  /** The number after that of the last finished row. */
  #end = 0;

  constructor(inputColumns: string[], method: Method, options: TableOptions = {}) {
    this.#inputColumns = inputColumns;
    this.#method = method;
    this.#options = options;
    this.#last = { ...lastColumns, ...(options.measured && measuredColumn) };
    this.#extras = options.otherOutputs === false ? [] : method.outputs.filter((name) => !ownOutputs.includes(name));
    this.#parts = options.per ? partColumns(options.per) : [];
    this.#store = options.store ?? new Map();

    const [first, last] = [Object.keys(firstColumns), Object.keys(this.#last)];
    const reserved = inputColumns.filter((name) => USUALLY_LISTS.includes(name.toLowerCase()));
    const extras = namesBeside([...first, ...this.#parts, ...reserved], this.#extras, 'workflow_');
    const inputs = namesBeside([...first, ...this.#parts, ...extras], inputColumns, 'input_');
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
    const lines = parts.length > 0 ? parts.map((part) => this.#kept(prediction, part)) : [this.#kept(prediction)];
    this.#store.set(row, lines);
    this.#end = Math.max(this.#end, row + 1);
  }

  isFinished(row: number): boolean {
    return this.#store.has(row);
  }

  /** Of the finished rows with numbers from `first` up to, but without, `end`. */
  lines(first = 0, end = this.#end): Iterable<Line> {
    return repeatable(() => this.#linesBetween(first, end));
  }

  lineOf(prediction: Prediction): Line {
    return this.#line(this.#kept(prediction));
  }

  *#linesBetween(first: number, end: number): Generator<Line> {
    for (let row = first; row < end; row++) for (const kept of this.#store.get(row) ?? []) yield this.#line(kept);
  }

  #kept(whole: Prediction, part?: PartRow): KeptLine {
    const prediction = part ? { ...whole, outputs: part.outputs, measured: part.measured } : whole;
    const { outputs, others } = prediction;
    const cells = [
      ...Object.values(firstColumns).map((column) => column(prediction, this.#method)),
      ...this.#inputColumns.map((column) => others.get(column) ?? ''),
      ...this.#extras.map((name) => (name === 'uncorrected' ? area(outputs[name]) : outputCell(outputs[name]))),
      ...this.#parts.map((name) => part?.cells[name] ?? null),
      ...Object.values(this.#last).map((column) => column(prediction, this.#method)),
    ];
    if (!this.#options.structures) return { cells };
    const structure =
      (part ? part.molecule : partsOf(ensembleOf(whole.outputs), 'conformer')[0]?.molecule) ?? whole.ion?.molecule;
    return { cells, structure: structure && pack(structure) };
  }

  #line({ cells, structure }: KeptLine): Line {
    const line = { ...this.#blank };
    this.#headers.forEach((header, at) => (line[header] = cells[at]!));
    if (structure) this.#structures.set(line, structure);
    return line;
  }

  /** By default, of all the finished rows. */
  sheet(rows = this.lines()): PredictionSheet {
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

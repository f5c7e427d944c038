import { classesOf, type Terms } from '@ccsflow/model/parts';
import type { Measurement } from './tables.ts';

/** Widths of the priors on how a laboratory differs from the others, as logarithms. */
const WIDTHS = { driftTube: 0.006, other: 0.015, slopes: 0.006, adduct: 0.005 };
/** Without ions that others measured too, a laboratory's offset cannot be told from the chemistry of its compounds. */
const FEWEST_SHARED = 5;

/** How each laboratory differs from the drift-tube scale, as logarithms. */
export interface Scales {
  /** By source: the mean over its rows. */
  offsets: Map<string, number>;
  /** By row, since the difference also depends on the size and the adduct. */
  effects: Map<Measurement, number>;
}

/** The terms of a regression that belong to the laboratories. */
export class Laboratories {
  /** Two laboratories' rows for one ion. Their difference holds no chemistry, so it says most about the offsets. */
  readonly pairs: [Measurement, Measurement][];
  /** The rows of those that can be compared, by source. */
  readonly #rows: Map<string, Measurement[]>;
  readonly #meanSizes: Map<string, number>;

  constructor(rows: readonly Measurement[]) {
    const named = rows.filter(({ isMisnamed }) => !isMisnamed);
    this.pairs = [...grouped(named, ({ skeleton, adduct }) => `${skeleton} ${adduct}`).values()].flatMap((same) => {
      const one = [...grouped(same, ({ source }) => source).values()].map(([first]) => first!);
      return one.slice(1).map((row, at): [Measurement, Measurement] => [one[at]!, row]);
    });
    const shared = grouped([...new Set(this.pairs.flat())], ({ source }) => source);
    const isComparable = ({ source }: Measurement) => (shared.get(source)?.length ?? 0) >= FEWEST_SHARED;
    this.#rows = grouped(rows.filter(isComparable), ({ source }) => source);
    this.#meanSizes = meansBySource(rows, sizeOf);
  }

  termsOf(row: Measurement): Terms {
    const { source, isDriftTube, adduct, ion } = row;
    if (!this.#rows.has(source)) return [];
    return [
      [`laboratory ${isDriftTube ? 'driftTube' : 'other'}: ${source}`, 1],
      [`laboratory slopes: ${source}, size`, sizeOf(row) - this.#meanSizes.get(source)!],
      [`laboratory slopes: ${source}, polarity`, ion.profile.descriptors.negative],
      [`laboratory adduct: ${source}, ${adduct}`, 1],
    ];
  }

  /** Undefined for a term that is no laboratory's. */
  static widthOf(name: string): number | undefined {
    const kind = /^laboratory (\w+):/.exec(name)?.[1];
    return kind === undefined ? undefined : WIDTHS[kind as keyof typeof WIDTHS];
  }

  /**
   * The zeros are the median drift tube's offsets in `weights`, which one laboratory that reads high cannot move. Lipids
   * have a further one, since other laboratories measured them.
   */
  scalesOf(weights: Map<string, number>, fitted: Set<Measurement>): Scales & { zero: number; lipidZero: number } {
    const present = [...this.#rows.values()].flat().filter((row) => fitted.has(row));
    const raw = new Map(
      present.map((row) => [
        row,
        this.termsOf(row).reduce((sum, [name, value]) => sum + value * (weights.get(name) ?? 0), 0),
      ]),
    );
    const tubes = present.filter(({ isDriftTube }) => isDriftTube);
    const zero = median([...meansBySource(tubes, (row) => raw.get(row)!).values()]);
    const lipids = tubes.filter(({ set }) => set === 'lipids');
    const lipidZero = median([...meansBySource(lipids, (row) => raw.get(row)! - zero).values()]);
    const effectOf = (row: Measurement) => raw.get(row)! - zero - lipidZero * classesOf(row.ion.profile).lipid;
    return {
      zero,
      lipidZero,
      offsets: meansBySource(present, effectOf),
      effects: new Map(present.map((row) => [row, effectOf(row)])),
    };
  }
}

function meansBySource(rows: readonly Measurement[], valueOf: (row: Measurement) => number): Map<string, number> {
  return new Map([...grouped(rows, ({ source }) => source)].map(([source, own]) => [source, mean(own.map(valueOf))]));
}

/** 0 of no values. */
function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2 : 0;
}

const sizeOf = ({ ion }: Measurement): number => ion.profile.descriptors.size;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function grouped(rows: readonly Measurement[], keyOf: (row: Measurement) => string): Map<string, Measurement[]> {
  const groups = new Map<string, Measurement[]>();
  for (const row of rows) (groups.get(keyOf(row)) ?? groups.set(keyOf(row), []).get(keyOf(row))!).push(row);
  return groups;
}

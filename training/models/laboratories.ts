import { classesOf, namedCode, type Terms } from '@ccsflow/model/parts';
import { group, mean, median, rollup, sum } from 'd3-array';
import type { Measurement } from './tables.ts';

/** Widths of the priors on how a laboratory differs from the others, as logarithms. */
const WIDTHS = { driftTube: 0.006, other: 0.015, slopes: 0.006, adduct: 0.005 };
/** Without ions that others measured too, a laboratory's offset cannot be told from the chemistry of its compounds. */
const FEWEST_SHARED = 5;

/** Drift tubes calibrated as by Stow et al. 2017, which set the scale. */
export const REFERENCE_SOURCES = ['stow0817', 'belo0321', 'lian0118', 'pola0620', 'nich1118', 'dodd0220'];

/** How each laboratory differs from the drift-tube scale, as logarithms. */
export interface Scales {
  /** By source: the mean over its rows. */
  offsets: Map<string, number>;
  /** By row, since the difference also depends on the size and the adduct. */
  effects: Map<Measurement, number>;
}

const sourceOf = ({ source }: Measurement): string => source;
const sizeOf = ({ ion }: Measurement): number => ion.profile.descriptors.size;

/** The terms of a regression that belong to the laboratories. */
export class Laboratories {
  /** Two laboratories' rows for one ion. Their difference holds no chemistry, so it says most about the offsets. */
  readonly pairs: [Measurement, Measurement][];
  /** The priors, by the terms' codes. */
  readonly widths = new Map<number, number>();
  /** Of the rows whose laboratories can be compared. */
  readonly #terms = new Map<Measurement, Terms>();

  constructor(rows: readonly Measurement[]) {
    const named = rows.filter(({ isMisnamed, set }) => !isMisnamed && set !== 'peptides');
    this.pairs = [...group(named, ({ skeleton, adduct }) => `${skeleton} ${adduct}`).values()].flatMap((same) => {
      const one = [...group(same, sourceOf).values()].map(([first]) => first!);
      return one.slice(1).map((row, at): [Measurement, Measurement] => [one[at]!, row]);
    });
    const shared = group(new Set(this.pairs.flat()), sourceOf);
    const meanSizes = meansBySource(rows, sizeOf);
    for (const row of rows.filter(({ source }) => (shared.get(source)?.length ?? 0) >= FEWEST_SHARED)) {
      const codeOf = (name: string, width: number) => {
        const code = namedCode('laboratory', `${row.source} ${name}`);
        this.widths.set(code, width);
        return code;
      };
      const offset = codeOf('offset', row.instrument === 'DT' ? WIDTHS.driftTube : WIDTHS.other);
      this.#terms.set(row, {
        codes: [
          offset,
          codeOf('size', WIDTHS.slopes),
          codeOf('polarity', WIDTHS.slopes),
          codeOf(row.adduct, WIDTHS.adduct),
        ],
        values: [1, sizeOf(row) - meanSizes.get(row.source)!, row.ion.profile.descriptors.negative, 1],
      });
    }
  }

  termsOf(row: Measurement): Terms {
    return this.#terms.get(row) ?? { codes: [], values: [] };
  }

  /**
   * The zero is the reference laboratories' mean offset in `weights`. Lipids have a further one, the median of their drift
   * tubes, since other laboratories measured them.
   */
  scalesOf(weights: Map<number, number>, fitted: Set<Measurement>): Scales & { zero: number; lipidZero: number } {
    const present = [...this.#terms.keys()].filter((row) => fitted.has(row));
    const rawOf = (row: Measurement) => {
      const { codes, values } = this.termsOf(row);
      return sum(codes, (code, at) => values[at]! * (weights.get(code) ?? 0));
    };
    const tubes = present.filter(({ instrument }) => instrument === 'DT');
    const references = tubes.filter(({ source }) => REFERENCE_SOURCES.includes(source));
    const zero = mean(meansBySource(references, rawOf).values()) ?? 0;
    const lipids = tubes.filter(({ set }) => set === 'lipids');
    const lipidZero = median(meansBySource(lipids, (row) => rawOf(row) - zero).values()) ?? 0;
    const effectOf = (row: Measurement) => rawOf(row) - zero - lipidZero * classesOf(row.ion.profile).lipid;
    const effects = new Map(present.map((row) => [row, effectOf(row)]));
    return { zero, lipidZero, offsets: meansBySource(present, (row) => effects.get(row)!), effects };
  }
}

function meansBySource(rows: readonly Measurement[], valueOf: (row: Measurement) => number): Map<string, number> {
  return rollup(rows, (own) => mean(own, valueOf)!, sourceOf);
}

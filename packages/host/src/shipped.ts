import type { Ion, Member } from '@ccsflow/chem';
import type { OutputItem } from '@ccsflow/core';

/** The shipped workflows that predict from an ensemble. */
export type ShippedWorkflow = 'fast' | 'crest' | 'dft';

/** What they all take. Each has further inputs, which are checked when it is run. */
export interface ShippedInputs {
  ions: (Ion | { molecule: string; adduct: string })[];
  gas?: string;
  /** Of the gas, in kelvin. */
  temperature?: number;
  [other: string]: unknown;
}

/** What they all give, with an item for each ion. */
export interface ShippedOutputs {
  /** Square ångströms. */
  ccs: OutputItem<number>[];
  spread: OutputItem<number>[];
  conformers: OutputItem<number>[];
  ensemble: OutputItem<Member[]>[];
  [other: string]: unknown;
}

// What a page is given. It is plain JSON, and knows nothing of the engine.

export interface IonRow {
  name: string;
  smiles: string;
  adduct: string;
  /** A row is `waiting` if the run stopped before it was done. */
  status: 'ok' | 'failed' | 'waiting';
  message: string;
  mz?: number;
  ccs?: number;
  spread?: number;
  low?: number;
  high?: number;
  conformers?: number;
  measured?: number;
  /** Predicted less measured, as a percentage of measured. */
  error?: number;
  /** The CCS of each peak to expect, the main one first. Absent if there is only one. */
  peaks?: number[];
  /** The input table's other columns, and the workflow's other outputs. */
  other: Record<string, string>;
}

/** A structure apart from its geometry. */
export interface Topology {
  elements: string[];
  charge: number;
  bonds: [number, number, number][];
}

export interface Geometry {
  /** x, y and z of each atom in turn, in Å. */
  coordinates: number[];
  charges?: number[];
}

export interface Conformer {
  /** A position in the ion's `sites`. */
  site: number;
  /** Kcal/mol above the ensemble's lowest. */
  energy?: number;
  weight: number;
  ccs: number;
  geometry?: Geometry;
}

/** One structure of an ion, such as a protomer. */
export interface Site {
  label: string;
  /** Empty if the bonds describe no valid molecule. */
  smiles: string;
  ccs?: number;
  weight?: number;
  /** Kcal/mol above the best site. */
  energy?: number;
  /** Why it has no part in the result. */
  dropped?: string;
  /** Present if it has conformers. */
  topology?: Topology;
}

export interface Peak {
  label: string;
  smiles: string;
  ccs: number;
  low?: number;
  high?: number;
  weight?: number;
  reason: string;
}

/** What is shown of an ion only when it is opened. Each list has its most populated item first. */
export interface IonDetails {
  sites: Site[];
  peaks: Peak[];
  conformers: Conformer[];
  energyMethod?: string;
  /** The factor by which the conformers' cross sections differ from what the kernel gave, if they do. */
  correction?: number;
}

/** The figures of `evaluate`, as text. */
export interface Accuracy {
  titles: string[];
  /** One for each title. */
  overall: string[];
  /** Such as "By adduct". */
  breakdowns: { title: string; groups: { name: string; figures: string[] }[] }[];
}

/** Two isomers, as `compare` judged them. Differences and errors are percentages. */
export interface Pair {
  /** Positions in the report's `rows`. */
  first: number;
  second: number;
  difference?: number;
  error?: number;
  powerNeeded?: number;
  /** The probabilities that they are separable, and that their order is as predicted. */
  separable?: number;
  order?: number;
  /** Empty if either has no prediction. */
  verdict: string;
  message: string;
}

export interface Comparison {
  resolvingPower: number;
  pairs: Pair[];
}

/** One position at which a parent may have been modified. It has no values if its prediction failed. */
export interface Position {
  site: string;
  /** Of the product. */
  smiles: string;
  /** The parent's heavy atoms that give it, counted from 1 in the order of the parent's SMILES. */
  atoms: number[];
  ccs?: number;
  /** A percentage of the parent's CCS. */
  difference?: number;
  probability?: number;
  message: string;
}

/** What `locate` found, with the most probable position first. */
export interface Location {
  parent: string;
  change: string;
  /** As they were measured. */
  ccs: number;
  parentCcs?: number;
  gas: string;
  conclusion: string;
  positions: Position[];
}

/** An output of a plain run. An item's label is empty if the output has no axis. */
export interface Output {
  name: string;
  items: { label: string; text: string; failed?: boolean }[];
  /** How many more items there are than these. */
  omitted: number;
  /** The run stopped early, so these are only the items that it had finished. */
  unfinished?: boolean;
}

/** A drawing with the NMR shifts of each atom and of its hydrogens, in ppm. */
export interface ShiftMap {
  label: string;
  atoms: { element: string; x: number; y: number; charge: number; own?: number; hydrogens: number[] }[];
  bonds: [from: number, to: number, order: number][];
}

export interface Spectrum {
  label: string;
  bands: { wavenumber: number; intensity: number }[];
}

/** Reduced mobility in cm²/Vs against the reduced field in townsend. */
export interface FieldCurve {
  label: string;
  points: { field: number; mobility: number }[];
}

export interface Step {
  id: string;
  uses: string;
  needs: string[];
  axes: string[];
  /** Absent if none of its tasks is. */
  running?: number | undefined;
  ran: number;
  cached: number;
  failed: number;
  skipped: number;
  /** Time spent in this run, and the time that its cache hits once took. */
  seconds: number;
  savedSeconds: number;
}

/** Everything that went wrong for one reason at one step. */
export interface Failure {
  step: string;
  reason: string;
  /** `dropped` if the result was computed without it. */
  effect: 'failed' | 'dropped';
  places: string[];
}

export interface Reference {
  text: string;
  url?: string;
}

export interface MethodsText {
  /** Citations are written as [1] or [1,2], counting from 1 in `references`. */
  text: string;
  references: Reference[];
}

export interface Report {
  kind: 'report';
  title: string;
  run: { id: string; workflow: string; started: string; seconds?: number; command?: string; version: string };
  /** Why the results are incomplete, if they are, and the command that completes them. */
  incomplete?: { reason: string; command?: string };
  /** What was said of the input as it was read, such as which rows or files were left out. */
  notes?: string[];
  rows: IonRow[];
  gas?: string;
  /** The kernel's settings, as `ccsflow ccs` reads them from the comment of an XYZ file. */
  conditions: string;
  comparison?: Comparison;
  location?: Location;
  accuracy?: Accuracy;
  outputs: Output[];
  shifts?: ShiftMap[];
  spectra?: Spectrum[];
  fields?: FieldCurve[];
  steps: Step[];
  failures: Failure[];
  methods?: MethodsText;
}

export interface Candidate {
  name: string;
  synonyms: string[];
  smiles: string;
  adduct: string;
  /** Such as M+4, unless it is the lightest peak. */
  isotope?: string;
  ccs: number;
  low?: number;
  high?: number;
  ppm?: number;
  /** A percentage. */
  ccsError?: number;
  /** Minutes. */
  rtError?: number;
  probability: number;
  /** Where its CCS is from, such as `predicted` or `measured`. */
  basis: string;
}

/** A measured peak, with the most probable of its candidates first. */
export interface Feature {
  name: string;
  mz?: number;
  ccs?: number;
  /** The percentage by which the run lies above the library. */
  offset: number;
  message: string;
  candidates: Candidate[];
  /** The probability of each candidate that lies beyond a tolerance. */
  leftOut: number[];
  /** The probability that it is none of its candidates, shown or not. */
  none: number;
}

export interface Matches {
  kind: 'matches';
  title: string;
  ppm: number;
  /** A percentage. */
  ccsTolerance?: number;
  /** Minutes. */
  rtTolerance?: number;
  gas: string;
  notes: string[];
  features: Feature[];
}

export interface Gallery {
  kind: 'gallery';
  title: string;
  structures: { name: string; caption: string; smiles: string; topology: Topology; geometry: Geometry }[];
}

export type PageContent = Report | Matches | Gallery;

/** Ions' details are compressed in batches, and a page unpacks one only when an ion is opened. */
export const ionsPerBatch = 20;

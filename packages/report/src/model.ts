// What a page is given. It is plain JSON, and knows nothing of the engine.

export interface IonRow {
  name: string;
  smiles: string;
  adduct: string;
  failed: boolean;
  message: string;
  mz?: number;
  ccs?: number;
  spread?: number;
  low?: number;
  high?: number;
  conformers?: number;
  measured?: number;
  /** The input table's other columns, and the workflow's other outputs. */
  other: Record<string, string>;
}

/** A structure apart from its geometry. */
export interface Topology {
  label: string;
  /** Empty if the bonds describe no valid molecule. */
  smiles: string;
  elements: string[];
  bonds: [number, number, number][];
}

export interface Geometry {
  /** x, y and z of each atom in turn, in Å. */
  coordinates: number[];
  charges?: number[];
}

export interface Conformer {
  /** A position in the ensemble's `sites`. */
  site: number;
  /** Kcal/mol above the ensemble's lowest. */
  energy?: number;
  weight: number;
  ccs: number;
  geometry?: Geometry;
}

/** Sites and conformers are each in order of falling weight. */
export interface Ensemble {
  sites: Topology[];
  conformers: Conformer[];
  energyMethod?: string;
}

export interface Step {
  id: string;
  uses: string;
  needs: string[];
  axes: string[];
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
  authors: string;
  source: string;
  url: string;
}

export interface Methods {
  /** Citations are written as [1] or [1,2], counting from 1 in `references`. */
  text: string;
  references: Reference[];
}

export interface Report {
  kind: 'report';
  title: string;
  run: { id: string; workflow: string; started: string; seconds?: number; command?: string; version: string };
  /** Says why the results are incomplete, if they are. */
  warning?: string;
  rows: IonRow[];
  gas?: string;
  /** A plain run's outputs, as text. */
  outputs: { name: string; text: string }[];
  steps: Step[];
  failures: Failure[];
  methods: Methods;
}

export interface Gallery {
  kind: 'gallery';
  title: string;
  structures: { topology: Topology; geometry: Geometry; caption: string }[];
}

/** Ensembles are compressed in batches, and a page unpacks one only when an ion is opened. */
export const ensemblesPerBatch = 20;

export interface Citation {
  /** Authors, journal, year and pages. */
  text: string;
  doi?: string;
  /** For a work that has no DOI. */
  url?: string;
}

/** What a node says of one of its tasks, for the methods paragraph of a paper. */
export interface Methods {
  /** A whole sentence in the past tense. Tasks that give the same one are reported once. */
  sentence?: string;
  citations?: Citation[];
  /** A whole sentence, present only if this result came from a fallback or a cruder method. */
  approximation?: string;
}

/** What is known of a finished task when its methods are written. */
export interface FinishedTask<Inputs, Outputs> {
  /** The inputs of the attempt that succeeded. A run by ccsflow 0.1 kept only the short ones, such as numbers and names. */
  settings: Partial<Inputs>;
  outputs: Outputs;
  /** Versions, by the program's name. */
  programs: Record<string, string>;
  /** The version in the task's key: what `versionFor` gave, or else the node's. */
  version: number;
}

/** Far beyond any real workflow, and near enough that a mistake is refused at once. docs/workflows.md states them. */
export const limits = {
  fileBytes: 1_000_000,
  /** Levels of lists and maps in a file. */
  depth: 50,
  /** Values that aliases add to a file. */
  aliasedValues: 100_000,
  /** Workflows inside workflows. */
  nesting: 16,
  /** With every workflow that is used as a node written out. */
  nodes: 2_000,
  /** Items on one axis, or in the cross product of several. */
  fanOut: 1_000_000,
  expressionCharacters: 4_000,
  /** Items that one evaluation visits, and items and characters that it builds. Also all that a loop hands on. */
  work: 10_000_000,
  expressionSeconds: 5,
  /** Levels of lists and maps in a computed value. */
  valueDepth: 200,
  rounds: 10_000,
  /** Where `retry` is a number. */
  retries: 100,
} as const;

/** Undefined if the work throws. For a failure that needs no explaining, as of reading a file that may have gone. */
export function unlessThrown<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

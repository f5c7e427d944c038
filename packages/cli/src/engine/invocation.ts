let args = process.argv.slice(2);

/** The command line that a run's record keeps. */
export function currentArguments(): string[] {
  return args;
}

/** For `resume`, so that the new run is recorded as the command that it repeats. */
export function replaceArguments(repeated: string[]): void {
  args = repeated;
}

let args = process.argv.slice(2);

/** The command line that a run's record keeps. */
export function currentArguments(): string[] {
  return args;
}

/** For `resume`: once it returns, this command line is run in its place, and is what the new run records. */
export function replaceArguments(repeated: string[]): void {
  args = repeated;
}

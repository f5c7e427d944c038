/** Writes lines for the user on standard error. */
export function tell(lines: string[], { quiet }: { quiet?: boolean | undefined } = {}): void {
  if (!quiet) for (const line of lines) process.stderr.write(`${line}\n`);
}

/** The first few of many lines, so that a bad table does not flood the screen. */
export function firstFew(lines: string[], count = 10): string[] {
  return lines.length > count + 1 ? [...lines.slice(0, count), `... and ${lines.length - count} more`] : lines;
}

/** Tells of set-up that takes time, unless the user asked for quiet. */
export function announcer(flags: { quiet?: boolean | undefined }): (message: string) => void {
  return (message) => tell([message], flags);
}

/** Tells of what is wrong with the input, even under --quiet. */
export function warn(lines: string[]): void {
  tell(firstFew(lines));
}

/** Times are seconds since the progress display was made. */
export interface Display {
  notice(message: string): void;
  update(now: number): void;
  finish(now: number): void;
}

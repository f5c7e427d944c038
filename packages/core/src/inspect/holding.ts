/** Something in the cache that is kept or removed as a whole. */
export interface Holding {
  /** A leftover is what a killed task left half written, or the files of an entry that was replaced. A job is a folder in which an application keeps a request's files. */
  kind: 'entry' | 'damaged' | 'run' | 'job' | 'leftover' | 'newer';
  /** The first is the one whose time of change says when it was last used, unless it is packed. */
  paths: string[];
  /** For an entry in a pack, whose path is that of the index: its place, and when the pack was last added to. */
  packed?: { offset: number; writtenMs: number };
  bytes: number;
  usedMs: number;
  /** For a sound entry. `damagedFiles` are the raw files that it has lost, if they were checked. */
  entry?: { id: string; uses: string; damagedFiles: string[] };
}

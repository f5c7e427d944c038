import { useLayoutEffect, useState } from 'preact/hooks';
import type { JobCommand, Method } from '../../protocol/job.ts';
import { readStored, store } from '../connections/storage.ts';
import { typedEntry, type Entry, type EntryName } from './entry.ts';
import { exampleFields, examples } from './examples.ts';

/** All that the user has entered. Results are not kept: they are quickly computed again, or the server has them. */
export interface Work extends Record<EntryName, Entry> {
  version: 1;
  /** With none, each compound gets the usual ones of its kind. */
  adducts: string[];
  gas: string;
  /** What the server runs. */
  method: Exclude<Method, 'instant'>;
  calibration?: Entry | undefined;
  /** What the features are matched against. The last two are in `library`. */
  candidates: 'predictions' | 'library' | 'structures';
  /** The text of each small box, by the name of its flag. */
  fields: Record<string, string>;
  /** The latest of each kind, with what it was asked to do. */
  jobs: Partial<Record<JobCommand, { id: string; order: string }>>;
}

export interface Desk {
  work: Work;
  change(changes: Partial<Work> | ((work: Work) => Partial<Work>)): void;
}

export const firstWork: Work = {
  version: 1,
  ...examples,
  library: typedEntry('library', ''),
  standards: typedEntry('standards', ''),
  adducts: [],
  gas: 'N2',
  method: 'fast',
  candidates: 'predictions',
  fields: exampleFields,
  jobs: {},
};

export async function loadWork(): Promise<Work> {
  try {
    const stored = (await readStored()) as Work | undefined;
    return stored?.version === 1 ? { ...firstWork, ...stored } : firstWork;
  } catch {
    // A private window may have no storage. `useDesk` says so at the first change.
    return firstWork;
  }
}

/** Keeps every change in the browser's storage. */
export function useDesk(loaded: Work): Desk & { isKept: boolean } {
  const [work, setWork] = useState(loaded);
  const [isKept, setIsKept] = useState(true);
  useLayoutEffect(() => {
    if (work !== loaded) void keep(work).then(setIsKept);
  }, [work]);
  const change: Desk['change'] = (changes) =>
    setWork((present) => ({ ...present, ...(typeof changes === 'function' ? changes(present) : changes) }));
  return { work, change, isKept };
}

let newest: Work;
let keeping = Promise.resolve(true);

/** One at a time, so that no earlier state can overwrite a later one. Says whether the browser let it. */
function keep(work: Work): Promise<boolean> {
  newest = work;
  keeping = keeping
    .then(() => (work === newest ? store(work) : undefined))
    .then(() => true)
    .catch(() => false);
  return keeping;
}

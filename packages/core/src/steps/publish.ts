import { closeSync, existsSync, lstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, normalize, relative, resolve } from 'node:path';
import { InputError } from '@ccsflow/base';
import { whyNotWritten } from '../errors/fault.ts';
import { failureAt, type Place } from '../errors/place.ts';
import { writeByRename } from '../files/atomic.ts';
import { taskName } from '../record/runs.ts';
import { describeValue } from '../schema/types.ts';
import { faultInName } from '../workflow/compile-publish.ts';
import type { Step } from '../workflow/plan.ts';
import { indexOf } from './reader.ts';

/** One entry of `publish` at one position. */
export interface Publication {
  step: Step;
  position: number[];
  place: Place;
  /** The values of the name's parts. */
  name: unknown[];
  value?: unknown;
  /** Whether `value` is the path of a file to copy. */
  isFile: boolean;
}

type Refuse = (step: Step, position: number[], error: string) => void;

/** Refuses, before any work is done, a folder of results that cannot be made. */
export function checkResultsFolder(folder: string): void {
  const existing = nearestExisting(resolve(folder));
  if (!statSync(existing).isDirectory())
    throw new InputError(`Cannot publish in ${folder}: ${existing} is not a folder`);
}

/**
 * Writes the files, and returns how many. It is called when all are known, so that a name that is claimed twice goes
 * to neither, and not to whichever task happened to end first.
 */
export function publish(publications: Publication[], folder: string, refuse: Refuse): number {
  const fail = ({ step, position, place }: Publication, message: string): void =>
    refuse(step, position, failureAt(place, message));
  const claims = new Map<string, Publication[]>();
  for (const publication of publications.filter(({ value }) => value !== undefined)) {
    const stray = publication.name.findIndex((part) => typeof part === 'object' || part === '');
    const name = publication.name.join('');
    const fault = faultInName(name);
    if (stray >= 0)
      fail(publication, `A name is made of text and numbers, but got ${describeValue(publication.name[stray])}.`);
    else if (fault) fail(publication, `The name ${JSON.stringify(name)} ${fault}.`);
    else if (claims.has(normalize(name))) claims.get(normalize(name))!.push(publication);
    else claims.set(normalize(name), [publication]);
  }

  const written = new Map<string | undefined, string>();
  for (const [name, claimants] of claims) {
    const fault = claimants.length > 1 ? describeClash(name, claimants) : write(folder, name, claimants[0]!, written);
    if (fault) fail(claimants.at(-1)!, fault);
  }
  return written.size;
}

function describeClash(name: string, claimants: Publication[]): string {
  const named = claimants.map(({ step, position }) => taskName({ node: step.id, index: indexOf(step.axes, position) }));
  return (
    `${claimants.length} results claim the same name, "${name}", so none of them is written: ${named.sort().slice(0, 5).join(', ')}. ` +
    'Tell them apart, for example with {{ position(AXIS) }}.'
  );
}

/** Returns why it could not. `written` has the names so far, by their files' identities. */
function write(
  folder: string,
  name: string,
  { value, isFile }: Publication,
  written: Map<string | undefined, string>,
): string | undefined {
  const path = join(folder, name);
  try {
    if (leadsOutside(resolve(folder), resolve(path)))
      return `"${name}" would leave the folder of results through a link.`;
    // A file system that ignores case takes CO.xyz and Co.xyz for one name.
    const twin = written.get(identityOf(path));
    if (twin) return `"${name}" is not written, because here it is the same file as "${twin}".`;
    if (isFile) writeByRename(path, chunksOf(value as string));
    else writeByRename(path, typeof value === 'string' ? value : `${JSON.stringify(value, null, 2)}\n`);
    written.set(identityOf(path), name);
    return undefined;
  } catch (error) {
    return `Cannot write ${path}: ${whyNotWritten(error)}`;
  }
}

function identityOf(path: string): string | undefined {
  const stats = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}

/** A link in the file's own place does no harm, since the rename replaces it. */
function leadsOutside(folder: string, path: string): boolean {
  if (!existsSync(folder)) return false;
  return relative(realpathSync(folder), realpathSync(nearestExisting(dirname(path)))).split('/')[0] === '..';
}

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

function* chunksOf(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = Buffer.allocUnsafe(1 << 18);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer))
      yield buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

import {
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { InputError } from '@ccsflow/base';
import { whyNotWritten } from '../errors/fault.ts';
import { uniqueSuffix, writeByRename } from '../files/atomic.ts';
import { chunksOf, digestFile, digestText } from '../files/digest.ts';
import { identityOf, type InputFiles } from '../files/input-files.ts';
import { guardFolder } from '../processes/watchdog.ts';

/** What a published file is to hold. A table with only a header is empty too. */
export type Content = { copyOf: string } | { data: string | Uint8Array; isEmpty: boolean };

/** The folder that a run publishes in. Until it is closed, each file that was written can be taken back. */
export class ResultsFolder {
  readonly #folder: string;
  readonly #inputs: InputFiles;
  /** Holds the files that this run replaced. */
  readonly #attic: string;
  /** For each name, how to take it back. */
  readonly #written = new Map<string, () => void>();
  readonly #namesByIdentity = new Map<string | undefined, string>();

  /** Refuses, before any work is done, a folder that cannot be made. */
  constructor(folder: string, inputs: InputFiles) {
    const existing = nearestExisting(resolve(folder));
    if (!statSync(existing).isDirectory()) {
      throw new InputError(`Cannot publish in ${folder}: ${existing} is not a folder`);
    }
    this.#folder = folder;
    this.#inputs = inputs;
    this.#attic = resolve(folder, `.ccsflow-${uniqueSuffix()}`);
  }

  get fileCount(): number {
    return this.#written.size;
  }

  /** Why no file can be written under this name, if none can. */
  obstacleTo(name: string): string | undefined {
    const path = join(this.#folder, name);
    if (this.#leadsOutside(path)) return `"${name}" would leave the folder of results through a link.`;
    const twin = this.#namesByIdentity.get(identityOf(path));
    if (twin) return `"${name}" is not written, because here it is the same file as "${twin}".`;
    if (!this.#inputs.includes(path)) return undefined;
    return `Cannot write ${path}: it is also an input. Choose another name, or another folder with --out-dir.`;
  }

  /** Returns why it could not. */
  write(name: string, content: Content): string | undefined {
    const path = join(this.#folder, name);
    try {
      const obstacle = this.obstacleTo(name);
      if (obstacle) return obstacle;
      const earlier = statSync(path, { throwIfNoEntry: false });
      if (earlier?.isDirectory()) return `Cannot write ${path}: it is a folder.`;
      const isSame = earlier && digestFile(path) === digestOf(content);
      if (!isSame && earlier?.size && isEmpty(content)) {
        return `The result is empty, so the earlier ${path} stays. Remove that file if an empty one is right.`;
      }
      this.#written.set(name, isSame ? () => {} : this.#replace(path, content, earlier !== undefined));
      this.#namesByIdentity.set(identityOf(path), name);
      return undefined;
    } catch (error) {
      return `Cannot write ${path}: ${whyNotWritten(error)}`;
    }
  }

  /** Leaves the name as it was before the run. */
  takeBack(name: string): void {
    if (this.#written.has(name)) this.#namesByIdentity.delete(identityOf(join(this.#folder, name)));
    this.#written.get(name)?.();
    this.#written.delete(name);
  }

  close(): void {
    rmSync(this.#attic, { recursive: true, force: true });
  }

  /** Returns how to undo it. */
  #replace(path: string, content: Content, exists: boolean): () => void {
    const kept = exists ? this.#keep(path) : undefined;
    if ('copyOf' in content) writeByRename(path, chunksOf(content.copyOf), modeIfExecutable(content.copyOf));
    else writeByRename(path, [Buffer.from(content.data)]);
    return () => (kept ? renameSync(kept, path) : rmSync(path, { force: true }));
  }

  #keep(path: string): string {
    const kept = join(this.#attic, uniqueSuffix());
    if (mkdirSync(this.#attic, { recursive: true })) guardFolder(this.#attic);
    try {
      linkSync(path, kept);
    } catch {
      // Not every file system has hard links.
      copyFileSync(path, kept, constants.COPYFILE_FICLONE);
    }
    return kept;
  }

  /** A link in the file's own place does no harm, since the rename replaces it. */
  #leadsOutside(path: string): boolean {
    if (!existsSync(this.#folder)) return false;
    const parent = realpathSync(nearestExisting(dirname(resolve(path))));
    return relative(realpathSync(this.#folder), parent).split('/')[0] === '..';
  }
}

function digestOf(content: Content): string {
  return 'copyOf' in content ? digestFile(content.copyOf) : digestText(content.data);
}

function modeIfExecutable(path: string): number | undefined {
  const { mode } = statSync(path);
  return mode & constants.S_IXUSR ? mode & 0o777 : undefined;
}

function isEmpty(content: Content): boolean {
  return 'copyOf' in content ? statSync(content.copyOf).size === 0 : content.isEmpty;
}

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

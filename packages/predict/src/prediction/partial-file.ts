import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { format, parse } from 'node:path';

/** The marker holds this while the file is being replaced, so that a kill at that moment does not disown it. */
const WRITING = 'writing';

/**
 * Where an unfinished run leaves its rows: library.csv has library.partial.csv. A hidden marker beside it says that
 * ccsflow wrote it. Any other file of that name is someone's own, as is one that they have edited, and is left alone.
 */
export class PartialFile {
  readonly path: string;
  readonly #marker: string;

  private constructor(out: string, attempt: number) {
    const { dir, name, ext } = parse(out);
    const base = `${name}.partial${attempt > 1 ? `-${attempt}` : ''}${ext}`;
    this.path = format({ dir, base });
    this.#marker = format({ dir, base: `.${base}.ccsflow` });
  }

  /** The first name that is free or ours, and that `isInput` does not claim. */
  static async beside(out: string, isInput: (path: string) => Promise<boolean>): Promise<PartialFile> {
    for (let attempt = 1; ; attempt++) {
      const file = new PartialFile(out, attempt);
      if ((await file.#isOurs()) && !(await isInput(file.path))) return file;
    }
  }

  async exists(): Promise<boolean> {
    return (await this.#stamp()) !== undefined;
  }

  async save(write: (path: string) => Promise<void>): Promise<void> {
    if (!(await this.#isOurs())) return;
    if (await this.exists()) await writeFile(this.#marker, WRITING);
    await write(this.path);
    await writeFile(this.#marker, (await this.#stamp())!);
  }

  async remove(): Promise<void> {
    if (await this.#isOurs()) await rm(this.path, { force: true });
    await rm(this.#marker, { force: true });
  }

  async #isOurs(): Promise<boolean> {
    const stamp = await this.#stamp();
    return stamp === undefined || [stamp, WRITING].includes(await readFile(this.#marker, 'utf8').catch(() => ''));
  }

  async #stamp(): Promise<string | undefined> {
    const found = await stat(this.path).catch(() => undefined);
    return found && `${found.size} ${found.mtimeMs}`;
  }
}

import type { NodeDefinition } from '../plugin/plugin.ts';
import type { LocatedProgram, Program } from '../plugin/program.ts';
import { locateProgram } from './locate.ts';
import { MissingProgram } from './missing.ts';
import type { LocateOptions } from './options.ts';

/** The programs of one run. Each is looked for once, when it is first needed. */
export class ProgramSet {
  /** Those that tasks use, for the run's record. */
  readonly found: Record<string, LocatedProgram> = {};
  readonly #options: LocateOptions;
  readonly #located = new Map<Program, Promise<LocatedProgram>>();
  readonly #installed = new Map<Program, Promise<boolean>>();

  constructor(options: LocateOptions) {
    this.#options = options;
  }

  /** Throws MissingProgram. */
  async of({ programs = [] }: NodeDefinition): Promise<Record<string, LocatedProgram>> {
    const located: Record<string, LocatedProgram> = {};
    for (const program of programs) {
      if (!this.#located.has(program)) this.#located.set(program, locateProgram(program, this.#options));
      this.found[program.name] = located[program.name] = await this.#located.get(program)!;
    }
    return located;
  }

  hasFoundAllOf({ programs = [] }: NodeDefinition): boolean {
    return programs.every((program) => this.#located.has(program));
  }

  async areInstalled({ programs = [] }: NodeDefinition): Promise<boolean> {
    for (const program of programs) {
      if (!this.#installed.has(program)) this.#installed.set(program, this.#isInstalled(program));
      if (!(await this.#installed.get(program))) return false;
    }
    return true;
  }

  async #isInstalled(program: Program): Promise<boolean> {
    try {
      await locateProgram(program, { ...this.#options, fetch: false });
      return true;
    } catch (error) {
      if (!(error instanceof MissingProgram) || error.reason === 'broken') throw error;
      // The message names each copy that was passed over, which its user may have counted on.
      if (error.reason === 'absent') this.#options.announce?.(`Going on without ${program.name}: ${error.message}`);
      return false;
    }
  }
}

/** Runs the candidate executable and returns all that it printed. Throws if it exits with an error, unless allowed. */
export type Probe = (args: string[], options?: { allowFailure?: boolean }) => Promise<string>;

export interface ProvideContext {
  /** A per-user folder for this program alone. `provide` is called under a lock on it. */
  folder: string;
  /** Finds or fetches another program, such as a compiler, and returns its path. */
  locate(program: Program): Promise<string>;
  /** Tells the user what is taking time. */
  announce(message: string): void;
  signal: AbortSignal;
}

/** An outside program. It is taken from the user's setting, then PATH, then `provide` or conda-forge. */
export interface Program {
  /** Its name in the configuration and in `doctor`. */
  name: string;
  /** The file to look for on PATH and in its conda environment. */
  executable: string;
  /** Asks a candidate for its version. A candidate for which this throws is passed over. */
  version(probe: Probe): Promise<string>;
  /** Rejects a namesake without running it. */
  recognise?(path: string): Promise<boolean>;
  /** Pinned conda-forge packages that supply it, such as `xtb=6.7.1`. */
  conda?: string[];
  /** An image to run it in, in place of any other copy: an absolute path or a URI. */
  container?: string;
  /** Keeps it out of `ccsflow lock`, as for a Python whose use lies in the packages that its user has given it. */
  prefersPath?: boolean;
  /** Supplies the executable by other means, and returns its path. Such a program is not looked for on PATH. */
  provide?(context: ProvideContext): Promise<string>;
  /** Variables that the executable at this path needs in order to start, such as where its libraries are. */
  environment?(path: string): Record<string, string>;
  /** Runs it with the largest stack allowed, as Fortran programs often need. */
  largeStack?: boolean;
  /** How a user gets it, when ccsflow cannot. */
  howToGet?: string;
}

export interface LocatedProgram {
  name: string;
  /** Absolute, unless the version was declared: then it may be a name to look for on PATH where the task runs. */
  path: string;
  version: string;
  source: 'setting' | 'declared' | 'path' | 'provided' | 'conda' | 'container';
  /** The image that `path` lies in. */
  container?: Container;
}

export interface Container {
  /** The path of its file. */
  image: string;
  digest: string;
  apptainer: Pick<LocatedProgram, 'path' | 'source'>;
}

/** Among the programs of a node that has `container`. A command that is none of its programs runs where this one is. */
export const imageShell: Program = { name: 'container', executable: 'sh', version: async () => 'Apptainer' };

export function isUri(image: string): boolean {
  return /^[a-z][a-z-]*:\/\//.test(image);
}

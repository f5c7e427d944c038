import { basename, dirname, join } from 'node:path';
import {
  findProblems,
  InputError,
  loadConfig,
  Type,
  type Config,
  type ExecutorFactory,
  type ExecutorKind,
} from '@ccsflow/core';
import { installFolder } from './installation.ts';

/** Each is loaded on first use. The name is also that of its configuration section. */
type Loaders = Record<string, () => Promise<ExecutorKind>>;

const builtIn: Loaders = {
  async slurm() {
    const { slurmExecutor } = await import('@ccsflow/executor-slurm');
    return slurmExecutor([process.execPath, join(installFolder, 'dist/slurm-worker.js')]);
  },
};

/** `local`, `slurm`, or one that the configuration lists under `executors`. */
export type ExecutorName = 'local' | 'slurm' | (string & {});

/** The user's configuration, with every executor's section checked. */
export function readConfig(): Promise<Config> {
  return loadConfig(loadersOf);
}

/** The local executor has no factory here, because the engine makes it by default. */
export async function chooseExecutor(
  name: ExecutorName = 'local',
  config: Config,
): Promise<{ factory?: ExecutorFactory; outlivesDriver: boolean }> {
  if (name === 'local') return { outlivesDriver: false };
  const loaders = loadersOf(config.ownExecutors ?? [], config.file ?? '');
  if (!Object.hasOwn(loaders, name)) {
    throw new InputError(`--executor: expected one of ${['local', ...Object.keys(loaders)].join(', ')}, got "${name}"`);
  }
  const { settings, open, outlivesDriver } = await loaders[name]!();
  const section = config.executors[name] ?? {};
  // Which also fills in the defaults of a section that is absent.
  const [problem] = findProblems(settings, section);
  if (problem) throw new InputError(`${config.file}: ${[name, ...problem.path].join('.')}: ${problem.message}`);
  const factory = open(section);
  const worker = [process.execPath, join(installFolder, 'dist/task-worker.js')];
  return {
    factory: (setting) => factory({ ...setting, taskCommand: [...worker, setting.cacheFolder] }),
    outlivesDriver,
  };
}

/** A user's own executor is called like its file or its package, so that none is loaded only to learn its name. */
function loadersOf(specifiers: string[], configFile: string): Loaders {
  const loaders = { ...builtIn };
  for (const specifier of specifiers) {
    const name = basename(specifier).replace(/\.[cm]?[jt]s$/, '');
    if (name === 'local' || Object.hasOwn(loaders, name)) {
      throw new InputError(`${configFile}: there is already an executor called "${name}". Rename ${specifier}`);
    }
    loaders[name] = () => loadOwn(specifier, dirname(configFile));
  }
  return loaders;
}

async function loadOwn(specifier: string, folder: string): Promise<ExecutorKind> {
  const { importDefault } = await import('@ccsflow/core/modules');
  const kind = (await importDefault(specifier, folder)) as Partial<ExecutorKind> | undefined;
  if (typeof kind?.open !== 'function') {
    throw new InputError(`${specifier} is not an executor: its default export must have a function "open".`);
  }
  const { settings = Type.Object({}), outlivesDriver = false } = kind;
  return { settings, outlivesDriver, open: (section) => kind.open!(section) };
}

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { InputError } from '@ccsflow/base';
import { exports } from 'resolve.exports';
import { bundlePlugin, type Bundle } from './bundle.ts';
import { faultsIn } from './faults.ts';
import type { Plugin, PluginSource } from './plugin.ts';
import { bundleUrl, originalPlace } from './source-maps.ts';

interface OutsidePlugin {
  plugin: Plugin;
  source: PluginSource;
}

const byVersion = new Map<string, Promise<OutsidePlugin>>();

/** The entry file of a local file or folder, or of an npm package installed in or above `folder`. */
export async function findPlugin(specifier: string, folder: string): Promise<string> {
  const path = resolve(folder, specifier);
  const local = /^\.{0,2}(\/|$)/.test(specifier) || (/\.[cm]?[jt]s$/.test(specifier) && existsSync(path));
  let found = '';
  await build({
    logLevel: 'silent',
    platform: 'node',
    write: false,
    plugins: [
      {
        name: 'find',
        setup(bundler) {
          bundler.onStart(async () => {
            const wanted = local ? exportedBy(path) : specifier;
            found = (await bundler.resolve(wanted, { kind: 'import-statement', resolveDir: folder })).path;
          });
        },
      },
    ],
  });
  if (found.startsWith('/')) return found;
  if (local) throw new InputError(`There is no plugin at ${path}.`);
  throw new InputError(
    `The package "${specifier}" is not installed in or above ${folder}. Install it with npm, or for a local file write ./${specifier}`,
  );
}

/** Resolution by path heeds a package's `main` but not its `exports`. */
function exportedBy(path: string): string {
  const manifest = join(path, 'package.json');
  const [entry = '.'] = (existsSync(manifest) && exports(JSON.parse(readFileSync(manifest, 'utf8')), '.')) || [];
  return join(path, entry);
}

/** Loads a plugin as its source is now. */
export async function loadPlugin(file: string): Promise<OutsidePlugin> {
  const bundle = await bundlePlugin(file);
  const version = `${bundle.digest} ${file}`;
  if (!byVersion.has(version)) byVersion.set(version, evaluate(file, bundle));
  return byVersion.get(version)!;
}

/** Loads the plugin that a task's key was made from, and no other. */
export async function reloadPlugin({ file, digest }: PluginSource): Promise<Plugin> {
  const { plugin, source } = await (byVersion.get(`${digest} ${file}`) ?? loadPlugin(file));
  if (source.digest !== digest) throw new InputError(`The plugin ${file} has been edited since the run began.`);
  return plugin;
}

/** The default export of a user's module, which may import ccsflow as a plugin does. */
export async function importDefault(specifier: string, folder: string): Promise<unknown> {
  const file = await findPlugin(specifier, folder);
  return defaultExportOf(file, await bundlePlugin(file));
}

async function defaultExportOf(
  file: string,
  { text, sourceMap }: Pick<Bundle, 'text' | 'sourceMap'>,
): Promise<unknown> {
  const url = bundleUrl(text, sourceMap, dirname(file));
  const module = (await import(url).catch((error: unknown) => {
    const place = originalPlace((error as Error | undefined)?.stack ?? '') ?? file;
    throw new InputError(`The plugin ${place} threw while loading: ${String(error).replaceAll(url, file)}`);
  })) as { default?: { default?: unknown } };
  return module.default?.default ?? module.default;
}

async function evaluate(file: string, { text, sourceMap, ...digests }: Bundle): Promise<OutsidePlugin> {
  const source = { file, ...digests };
  const plugin = (await defaultExportOf(file, { text, sourceMap })) as Plugin | undefined;
  const faults = faultsIn(plugin);
  if (faults.length > 0) throw new InputError(`${source.file} is not a valid plugin: ${faults.join('; ')}.`);
  return { plugin: plugin!, source };
}

import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse, type AnyNode } from 'acorn';
import { build, type BuildFailure, type Loader, type Plugin as BundlerPlugin } from 'esbuild';
import { InputError } from '@ccsflow/base';
import { digestFile, digestText } from '../files/digest.ts';
import { inJson } from '../schema/canonical-json.ts';
import { assetsNamedIn } from './assets.ts';
import { codeOfNodes, type PluginCode } from './node-code.ts';
import type { PluginSource } from './plugin.ts';
import { removeRemarks } from './remarks.ts';

/** What these imports give a plugin, wherever the plugin lies: the libraries of the ccsflow that is running. */
const libraries = new Map([
  ['ccsflow', new URL('../../../../dist/index.js', import.meta.url)],
  ['ccsflow/backend', new URL('../../../../dist/backend.js', import.meta.url)],
]);

const loaders: Record<string, Loader> = { '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx', '.jsx': 'jsx' };

export interface Bundle extends Omit<PluginSource, 'file'> {
  text: string;
  sourceMap: string;
}

/** What a bundle depends on besides its code. */
interface Surroundings {
  assets: Set<string>;
  /** Each package's name, version and hash. */
  packages: Set<string>;
  /** Each path or URL of this machine that was written into the bundle, with what stands for it in a hash. */
  locations: Map<string, string>;
}

/**
 * Makes one module of a plugin and the files that it imports. The digest covers their content, the files that they name
 * beside themselves, and the versions of the packages imported. It covers no path.
 */
export async function bundlePlugin(file: string): Promise<Bundle> {
  const folder = dirname(file);
  const url = pathToFileURL(file).href;
  const surroundings: Surroundings = {
    assets: new Set(),
    packages: new Set(),
    locations: new Map([[url, basename(file)]]),
  };
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: folder,
    outfile: join(folder, 'unwritten.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: `node${process.versions.node}`,
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(${JSON.stringify(url)});`,
    },
    plugins: [leavePackagesOut(surroundings), keepLocations(surroundings, folder)],
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch((error: BuildFailure) => {
    throw error.errors ? new InputError(`The plugin does not build. ${describeErrors(error, folder)}`) : error;
  });
  const [text, sourceMap] = ['.js', '.js.map'].map((end) => outputFiles.find(({ path }) => path.endsWith(end))!.text);
  const sources = Object.keys(metafile.inputs).map((input) => resolve(folder, input));
  const files = [...sources, ...[...surroundings.assets].sort()].filter(isFile);
  return {
    text: text!,
    sourceMap: sourceMap!,
    digest: digestText([...files.map(digestFile), ...[...surroundings.packages].sort()].join('\n')),
    ...digestCode(text!, surroundings),
  };
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Hashes of the code's syntax, so that neither layout nor comments count. */
function digestCode(
  bundle: string,
  { assets, packages, locations }: Surroundings,
): Pick<PluginSource, 'code' | 'withRemarks'> {
  const portable = (name: string, value: unknown): unknown => {
    if (name === 'start' || name === 'end') return undefined;
    if ((value as { type?: string } | null)?.type !== 'Literal') return value;
    const literal = value as { value: unknown; raw: string };
    if (typeof literal.value !== 'string') return literal.raw;
    return locations.has(literal.value) ? { location: locations.get(literal.value) } : { text: literal.value };
  };
  const isLibrary = (specifier: string): boolean => libraries.has(locations.get(specifier) ?? '');
  const digestOf = (code: AnyNode[]): string => {
    const syntax = JSON.stringify(code, portable);
    const named = [...assets].sort().filter((path) => isFile(path) && syntax.includes(inJson(basename(path))));
    return digestText([syntax, ...named.map(digestFile), ...[...packages].sort()].join('\n'));
  };
  const digestNodes = ({ nodes }: PluginCode): Record<string, string> =>
    Object.fromEntries([...nodes].map(([name, code]) => [name, digestOf(code)]));

  const program = parse(bundle, { ecmaVersion: 'latest', sourceType: 'module' });
  const withRemarks = digestNodes(codeOfNodes(program, isLibrary));
  removeRemarks(program);
  const code = codeOfNodes(program, isLibrary);
  return { code: { whole: digestOf(code.whole), nodes: digestNodes(code) }, withRemarks };
}

/** Node loads installed packages itself: they may have native code or data that a bundle would lose. */
function leavePackagesOut({ packages, locations }: Surroundings): BundlerPlugin {
  return {
    name: 'leave-packages-out',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./#]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const external = (file: string): { path: string; external: true } => {
          const location = kind === 'require-call' ? file : pathToFileURL(file).href;
          locations.set(location, path);
          return { path: location, external: true };
        };
        const library = libraries.get(path);
        if (library) return external(fileURLToPath(library));
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(found.path)?.[0];
        if (!folder || !/\.[cm]?js$/.test(found.path)) return undefined;
        const manifest = join(folder, 'package.json');
        const { version = '' } = existsSync(manifest)
          ? (JSON.parse(readFileSync(manifest, 'utf8')) as { version?: string })
          : {};
        packages.add(`${path}@${version} ${digestFile(found.path)}`);
        return external(found.path);
      });
    },
  };
}

/** Lets each file find what lies beside it, as it could before it was bundled. */
function keepLocations({ assets, locations }: Surroundings, pluginFolder: string): BundlerPlugin {
  return {
    name: 'keep-locations',
    setup(bundler) {
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, async ({ path }) => {
        const text = readFileSync(path, 'utf8');
        if (!/import\.meta\.|__dirname|__filename/.test(text)) return undefined;
        for (const asset of assetsNamedIn(text)) assets.add(join(dirname(path), asset));
        const values = {
          'import.meta.url': pathToFileURL(path).href,
          'import.meta.dirname': dirname(path),
          'import.meta.filename': path,
          __dirname: dirname(path),
          __filename: path,
        };
        locations.set(values['import.meta.url'], relative(pluginFolder, path));
        for (const each of [path, dirname(path)]) locations.set(each, relative(pluginFolder, each));
        const define = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));
        const { code } = await bundler.esbuild.transform(text, {
          loader: loaders[extname(path)] ?? 'js',
          define,
          sourcefile: basename(path),
          sourcemap: 'inline',
        });
        return { contents: code, loader: 'js' };
      });
    },
  };
}

function describeErrors({ errors }: BuildFailure, folder: string): string {
  const place = ({ file, line, column }: { file: string; line: number; column: number }): string =>
    `${resolve(folder, file)}:${line}:${column + 1}: `;
  return errors.map(({ location, text }) => (location ? place(location) : '') + text).join('\n');
}

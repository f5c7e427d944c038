import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type BuildFailure, type Loader, type Plugin as BundlerPlugin } from 'esbuild';
import { digestFile, digestText } from '../files/digest.ts';
import { assetsNamedIn } from './assets.ts';
import { InputError } from '../errors/errors.ts';

/** What these imports give a plugin, wherever the plugin lies: the libraries of the ccsflow that is running. */
const libraries = new Map([
  ['ccsflow', new URL('../../../../dist/index.js', import.meta.url)],
  ['ccsflow/backend', new URL('../../../../dist/backend.js', import.meta.url)],
]);

const loaders: Record<string, Loader> = { '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx', '.jsx': 'jsx' };

/**
 * Makes one module of a plugin and the files that it imports. The digest covers their content, the files that they name
 * beside themselves, and the versions of the packages imported. It covers no path.
 */
export async function bundlePlugin(file: string): Promise<{ code: string; digest: string }> {
  const assets = new Set<string>();
  const packages = new Set<string>();
  const url = JSON.stringify(pathToFileURL(file).href);
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: dirname(file),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: `node${process.versions.node}`,
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(${url});`,
    },
    plugins: [leavePackagesOut(packages), keepLocations(assets)],
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch((error: BuildFailure) => {
    throw error.errors ? new InputError(`The plugin does not build. ${describeErrors(error, dirname(file))}`) : error;
  });
  const sources = Object.keys(metafile.inputs).map((input) => resolve(dirname(file), input));
  const files = [...sources, ...[...assets].sort()].filter((path) => existsSync(path) && statSync(path).isFile());
  return {
    code: outputFiles[0]!.text,
    digest: digestText([...files.map(digestFile), ...[...packages].sort()].join('\n')),
  };
}

/** Node loads installed packages itself: they may have native code or data that a bundle would lose. */
function leavePackagesOut(packages: Set<string>): BundlerPlugin {
  return {
    name: 'leave-packages-out',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./#]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const required = kind === 'require-call';
        const library = libraries.get(path);
        if (library) return { path: required ? fileURLToPath(library) : library.href, external: true };
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(found.path)?.[0];
        if (!folder || !/\.[cm]?js$/.test(found.path)) return undefined;
        const manifest = join(folder, 'package.json');
        const { version = '' } = existsSync(manifest)
          ? (JSON.parse(readFileSync(manifest, 'utf8')) as { version?: string })
          : {};
        packages.add(`${path}@${version} ${digestFile(found.path)}`);
        return { path: required ? found.path : pathToFileURL(found.path).href, external: true };
      });
    },
  };
}

/** Lets each file find what lies beside it, as it could before it was bundled. */
function keepLocations(assets: Set<string>): BundlerPlugin {
  return {
    name: 'keep-locations',
    setup(bundler) {
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, async ({ path }) => {
        const text = readFileSync(path, 'utf8');
        if (!/import\.meta\.|__dirname|__filename/.test(text)) return undefined;
        for (const asset of assetsNamedIn(text)) assets.add(join(dirname(path), asset));
        const locations = {
          'import.meta.url': pathToFileURL(path).href,
          'import.meta.dirname': dirname(path),
          'import.meta.filename': path,
          __dirname: dirname(path),
          __filename: path,
        };
        const define = Object.fromEntries(
          Object.entries(locations).map(([name, value]) => [name, JSON.stringify(value)]),
        );
        const { code } = await bundler.esbuild.transform(text, {
          loader: loaders[extname(path)] ?? 'js',
          define,
          sourcefile: path,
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

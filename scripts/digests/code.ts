import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { build, type Plugin, type StdinOptions } from 'esbuild';
import { entryPoints } from '../bundle.js';
import { dist, root } from '../checkout.js';
import type { Export } from './definitions.ts';

/** The path in `new URL('../python/driver.py', import.meta.url)`, up to any part that is computed. */
const ASSET = /new URL\(\s*['`]([^'`$]+)[^,]*,\s*import\.meta\.url/g;
const COMMENT_LINES: Record<string, RegExp> = { '.py': /^\s*(#.*)?\n/gm, '.zig': /^\s*(\/\/.*)?\n/gm };
const NOT_RUN = /(^|\/)(tests|__pycache__|zig-out|\.)/;

/** A digest of all that an export uses: imported code, libraries' versions, drivers, kernels and data. */
export async function digestOf({ file, name }: Export): Promise<string> {
  const parts = await codeOf({
    contents: `export { ${name} as node } from ${JSON.stringify(file)};`,
    resolveDir: root,
  });
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
}

/** The bundler leaves out comments, formatting, types and the files that are not used. */
async function codeOf(entry: StdinOptions): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    stdin: entry,
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    platform: 'node',
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    plugins: [followOwnCode()],
    metafile: true,
    write: false,
  });
  const used = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file.endsWith('.ts'))
    .map(([file]) => join(root, file));
  const assets = await Promise.all(used.flatMap(assetsNamedIn).map(contentOf));
  return [outputFiles[0]!.text, ...assets.flat()];
}

const resolved = new Map<string, string>();

function followOwnCode(): Plugin {
  return {
    name: 'follow-own-code',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        // The engine runs a node, but is no part of its result.
        if (/^@ccsflow\/(base|core)$/.test(path) || path.startsWith('node:'))
          return { path, external: true, sideEffects: false };
        const request = `${resolveDir} ${path}`;
        const found =
          resolved.get(request) ?? (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path;
        resolved.set(request, found);
        const libraryAndVersion = /node_modules\/\.pnpm\/([^/]+)/.exec(found)?.[1];
        return { path: libraryAndVersion ?? found, external: libraryAndVersion !== undefined, sideEffects: false };
      });
    },
  };
}

function assetsNamedIn(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(ASSET)].map(([, path]) => resolve(dirname(file), path!));
}

async function contentOf(asset: string): Promise<string[]> {
  if (asset.startsWith(dist)) {
    // Of what is built, only a script that runs as a process of its own has no other way into the digest.
    const script = (await entryPoints('entries'))[basename(asset, '.js')];
    return script ? codeOf({ contents: readFileSync(script), resolveDir: dirname(script), loader: 'ts' }) : [];
  }
  // A Python driver imports the files beside it.
  const path = asset.endsWith('.py') || !existsSync(asset) ? dirname(asset) : asset;
  const files = statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true, encoding: 'utf8' }).map((file) => join(path, file));
  return files
    .filter((file) => !NOT_RUN.test(relative(path, file)) && statSync(file).isFile())
    .sort()
    .map((file) => readFileSync(file, 'latin1').replace(COMMENT_LINES[extname(file)] ?? /^$/, ''));
}

// Bundles the workspace into dist/, so that a start loads a few files instead of thousands.
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { build, transform } from 'esbuild';
import { bundlePage } from './bundle-pages.js';
import { dist, root } from './checkout.js';

/**
 * What the packages declare as `"ccsflow": { KIND: { NAME: FILE } }`.
 * @param {'entries' | 'pages' | 'pageAliases'} kind For Node, for a browser, or what a browser gets for a library.
 */
export async function entryPoints(kind) {
  /** @type {Record<string, string>} */
  const entries = {};
  for (const name of await readdir(join(root, 'packages'))) {
    const folder = join(root, 'packages', name);
    const manifest = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
    for (const [entry, file] of Object.entries(manifest.ccsflow?.[kind] ?? {})) entries[entry] = join(folder, file);
  }
  return entries;
}

/**
 * Keeps `import.meta.url` pointing at the source file, so that code finds its drivers and data as any plugin would.
 * @type {import('esbuild').Plugin}
 */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /packages\/[^/]+\/src\/.*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!source.includes('import.meta.url')) return undefined;
      // The compiler replaces it, because a search of the text would also change strings that mention it.
      const define = { 'import.meta.url': 'sourceFileUrl' };
      const { code } = await transform(source, { loader: 'ts', define, sourcefile: path });
      const url = `new URL(${JSON.stringify(relative(dist, path))}, import.meta.url).href`;
      return { contents: `const sourceFileUrl = ${url};\n${code}`, loader: 'js' };
    });
  },
};

// Bundled CommonJS libraries still require Node's own modules.
const banner = `#!/usr/bin/env node
import { createRequire as createRequireForBundle } from 'node:module';
const require = createRequireForBundle(import.meta.url);`;

/** Returns the files that went into the bundle, and those that came out. */
export async function bundle() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: await entryPoints('entries'),
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Each finds its executable, or its WebAssembly, from where it is installed.
    external: ['esbuild', '@rdkit/rdkit', 'indigo-ketcher'],
    banner: { js: banner },
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    plugins: [keepModuleUrls],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  const alias = await entryPoints('pageAliases');
  const pages = await Promise.all(Object.entries(await entryPoints('pages')).map((page) => bundlePage(...page, alias)));
  await mkdir(dist, { recursive: true });
  for (const { path, contents } of [...outputFiles, ...pages.flatMap((page) => page.outputFiles)]) {
    // Another ccsflow may be loading these files.
    const partial = join(dist, `.${basename(path)}.${process.pid}`);
    await writeFile(partial, contents, { mode: 0o755 });
    await rename(partial, path);
  }
  const inputs = [...Object.keys(metafile.inputs), ...pages.flatMap((page) => page.inputs)];
  return { inputs, outputs: outputFiles.map(({ path }) => path) };
}

/**
 * Old chunks stay after a rebuild, because a run that is still going may load one. A package must not carry them.
 * @param {string[]} outputs
 */
export async function removeOldChunks(outputs) {
  const chunks = (await readdir(dist)).filter((name) => /-[A-Z0-9]{8}\.js$/.test(name)).map((name) => join(dist, name));
  for (const chunk of chunks) if (!outputs.includes(chunk)) await rm(chunk);
}

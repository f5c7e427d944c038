// Bundles code that runs in a browser, as dist/NAME.js and dist/NAME.css.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { dist, fileStamp, root } from './checkout.js';

/** @param {string[]} files */
function stampOf(files) {
  const others = [fileURLToPath(import.meta.url), join(root, 'pnpm-lock.yaml')];
  // The lock file stands for the libraries.
  const sources = files.filter((file) => !file.includes('node_modules/')).map((file) => join(root, file));
  return [...others, ...sources].map(fileStamp).join('');
}

/**
 * Returns the files that went in and those to write. Minifying is slow, so an unchanged page gives none to write.
 * @param {string} name
 * @param {string} entry
 * @param {Record<string, string>} alias
 * @returns {Promise<{ inputs: string[], outputFiles: { path: string, contents: string | Uint8Array }[] }>}
 */
export async function bundlePage(name, entry, alias) {
  const stampFile = join(dist, `.${name}-stamp`);
  const last = existsSync(stampFile) ? JSON.parse(readFileSync(stampFile, 'utf8')) : undefined;
  const isCurrent = existsSync(join(dist, `${name}.js`)) && last && last.stamp === stampOf(last.inputs);
  if (isCurrent) return { inputs: last.inputs, outputFiles: [] };
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: entry },
    outdir: dist,
    bundle: true,
    alias,
    minify: true,
    target: ['chrome110', 'firefox115', 'safari16.4'],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  const inputs = Object.keys(metafile.inputs);
  const stamp = { path: stampFile, contents: JSON.stringify({ inputs, stamp: stampOf(inputs) }) };
  return { inputs, outputFiles: [...outputFiles, stamp] };
}

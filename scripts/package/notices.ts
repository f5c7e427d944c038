import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dist, root } from '../checkout.js';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const introduction = `ccsflow's own code is under the MIT licence; see LICENSE.

The kernels contain parts of Zig's standard library (MIT licence, copyright the Zig contributors). The measurements
behind the fitted parameters are credited in docs/accuracy.md. xtb, CREST, PySCF and ORCA are not part of this
package. The libraries below are bundled into dist/.`;

/** Collects the licence of every library that went into the bundle. */
export function writeNotices(bundledFiles: string[]): void {
  const folders = bundledFiles.flatMap((file) => {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(resolve(root, file))?.[0];
    if (folder === undefined) return [];
    // A minified build has its dependencies inside it, where the bundler cannot see them.
    return /[.-]min\.js$/.test(file) ? withDependencies(folder) : [folder];
  });
  const notices = [...new Set(folders)].map(notice).sort();
  writeFileSync(join(dist, 'NOTICES.txt'), `${[introduction, ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** pnpm links a package's dependencies beside it. */
function withDependencies(folder: string): string[] {
  const { name, dependencies = {} } = manifestOf(folder);
  const beside = (other: string): string => realpathSync(folder.slice(0, -name.length) + other);
  return [folder, ...Object.keys(dependencies).map(beside).flatMap(withDependencies)];
}

function notice(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (license === undefined && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  return [`${name} ${version}${license === undefined ? '' : ` (${license})`}`, ...texts].join('\n\n');
}

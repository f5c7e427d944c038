// `tsx scripts/folder-cycles.ts FOLDER...` fails where an import goes up: where the parts of a folder, which are its
// files and its own folders, cannot be put in layers that import only downwards.
import { alg, Graph } from '@dagrejs/graphlib';
import { cruise, type ICruiseResult } from 'dependency-cruiser';

const { output } = await cruise(process.argv.slice(2), {
  includeOnly: '^(packages|training)/',
  exclude: 'node_modules',
  tsPreCompilationDeps: true,
});

/** Its nodes are files and folders. An edge joins two parts of one folder, and names an import that makes it. */
const parts = new Graph();
for (const { source, dependencies } of (output as ICruiseResult).modules) {
  for (const { resolved } of dependencies) {
    const [from, to] = [source.split('/'), resolved.split('/')];
    const depth = from.findIndex((name, at) => name !== to[at]) + 1;
    parts.setEdge(from.slice(0, depth).join('/'), to.slice(0, depth).join('/'), `${source} -> ${resolved}`);
  }
}

for (const cycle of alg.findCycles(parts)) {
  const imports = parts.edges().filter(({ v, w }) => cycle.includes(v) && cycle.includes(w));
  console.error(`These import each other: ${cycle.join(', ')}`);
  for (const edge of imports) console.error(`  ${parts.edge(edge)}`);
  process.exitCode = 1;
}

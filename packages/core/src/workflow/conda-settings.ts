import { resolve } from 'node:path';
import type { Surroundings } from './input-settings.ts';
import { readSource } from './read-file.ts';
import type { ShapeReader } from './shape.ts';
import { parseTree, type Tree } from './yaml-tree.ts';

/** `defaults` is in most files only because conda exported it. */
const harmlessChannels = /^(conda-forge|nodefaults|defaults)$/;

/** The packages that `conda` asks for: a list, or the `dependencies` of an environment file. */
export async function readPackages(
  conda: Tree | undefined,
  reader: ShapeReader,
  { folder, files }: Surroundings,
): Promise<string[]> {
  if (typeof conda?.value !== 'string') return reader.items(conda).flatMap((tree) => readPackage(tree, reader));
  if (!/\.ya?ml$/.test(conda.value)) {
    reader.expected('a list of packages, such as [numpy], or an environment file that ends in .yml', conda);
    return [];
  }
  const file = resolve(folder, conda.value);
  files.push(file);
  const source = await reader.attempt(conda, () => readSource(file, reader.report));
  const tree = source && parseTree(source, reader.report);
  return tree ? readEnvironment(tree, reader) : [];
}

function readEnvironment(tree: Tree, reader: ShapeReader): string[] {
  const { channels, dependencies, variables } = Object.fromEntries(tree.entries ?? []);
  for (const channel of reader.items(channels).filter(({ value }) => !harmlessChannels.test(String(value)))) {
    reader.complain(channel, 'Packages come from conda-forge alone. For any others, use "container".');
  }
  if (variables) reader.complain(variables, 'Move these to the node, under "env".');
  if (!dependencies?.items?.length)
    reader.complain(dependencies ?? tree, 'Expected a list of packages under "dependencies".');
  return (dependencies?.items ?? []).flatMap((item) => {
    if (!item.entries?.has('pip')) return readPackage(item, reader);
    reader.complain(item, 'pip is not used. Name these as packages of conda-forge, or use "container".');
    return [];
  });
}

function readPackage(tree: Tree, reader: ShapeReader): string[] {
  const specification = reader.text(tree)?.replace(/^conda-forge::/, '');
  if (specification === undefined) return [];
  // Anything else could name another channel, or be taken by the client for an option or a file.
  const isPlain = /^\w[\w.-]*(( ?[=<>!~]| \d)[\w.*=<>!~,|+ ]*)?$/.test(specification);
  if (isPlain && !/\.(ya?ml|txt|conda|bz2|lock)$/.test(specification)) return [specification];
  reader.expected('a package of conda-forge, such as mopac or mopac=22.1', tree);
  return [];
}

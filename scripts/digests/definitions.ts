import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from '../../packages/core/src/index.ts';
import { PluginSet } from '../../packages/core/src/engine.ts';
import { builtInPlugins } from '../../packages/host/src/plugins.ts';
import { packageFolders } from '../tools.ts';

export interface Export {
  file: string;
  name: string;
}

export interface BuiltInNode {
  uses: string;
  version: number;
  /** The node itself where a file exports it, and otherwise its whole plugin. */
  definedBy: Export;
}

export async function builtInNodes(): Promise<BuiltInNode[]> {
  const exports = await exportsOfDefiningFiles();
  const plugins = new PluginSet(builtInPlugins);
  return Promise.all(
    (await plugins.allNodes()).map(async ({ uses, definition }) => {
      const owner = await plugins.plugin(uses.split('/')[0]!);
      const definedBy = exports.get(definition) ?? exports.get(owner?.plugin.nodes);
      if (!definedBy) throw new Error(`No file that calls defineNode or definePlugin exports ${uses} or its plugin.`);
      return { uses, version: definition.version, definedBy };
    }),
  );
}

async function exportsOfDefiningFiles(): Promise<Map<unknown, Export>> {
  const files = packageFolders('src')
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts') && /(=|default) define(Node|Plugin)\(/.test(readFileSync(file, 'utf8')))
    .sort();
  const exports = new Map<unknown, Export>();
  for (const file of files) {
    const module = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    // The host may wrap a plugin, so one is known by its nodes.
    for (const [name, value] of Object.entries(module)) exports.set((value as Plugin).nodes ?? value, { file, name });
  }
  return exports;
}

import type { TSchema } from '@sinclair/typebox';
import { InputError, suggest } from '@ccsflow/base';
import type { Facilities } from '../plugin/facilities.ts';
import type { CorePlugin, Plugin, PluginLoaders, PluginSource, ResolvedNode } from '../plugin/plugin.ts';
import type { TextReader } from '../schema/text-values.ts';
import { own, type Schema } from '../schema/types.ts';
import { corePlugin } from './index.ts';

export interface LoadedPlugin {
  plugin: Plugin;
  source?: PluginSource;
}

/** The plugins that one workflow file can name: the built-in ones, each loaded on first use, and its own. */
export class PluginSet {
  readonly #loaders: PluginLoaders;
  readonly #loaded = new Map<string, LoadedPlugin>();

  constructor(builtIn: PluginLoaders) {
    this.#loaders = { core: async () => corePlugin, ...builtIn };
  }

  get names(): string[] {
    return [...new Set([...Object.keys(this.#loaders), ...this.#loaded.keys()])];
  }

  /** The entry files of those that were added. */
  get files(): string[] {
    return [...this.#loaded.values()].flatMap(({ source }) => source?.file ?? []);
  }

  /** Loads a local file or folder, or an npm package, as seen from `folder`. */
  async add(specifier: string, folder: string): Promise<Plugin> {
    const { findPlugin, loadPlugin } = await import('../plugin/load.ts');
    const loaded = await loadPlugin(await findPlugin(specifier, folder));
    const { name } = loaded.plugin;
    if (this.names.includes(name) && this.#loaded.get(name)?.source?.file !== loaded.source.file) {
      throw new InputError(`There is already a plugin called "${name}". Give ${specifier} another name.`);
    }
    this.#loaded.set(name, loaded);
    return loaded.plugin;
  }

  async facilities(): Promise<Facilities | undefined> {
    return ((await this.plugin('core'))!.plugin as CorePlugin).facilities;
  }

  knows(uses: string): boolean {
    return this.names.includes(uses.split('/')[0]!);
  }

  async plugin(name: string): Promise<LoadedPlugin | undefined> {
    const load = own(this.#loaders, name);
    if (load && !this.#loaded.has(name)) this.#loaded.set(name, { plugin: await load() });
    return this.#loaded.get(name);
  }

  /** Every node, by `plugin/node`. This loads every plugin. */
  async allNodes(): Promise<ResolvedNode[]> {
    return (await Promise.all(this.names.map((name) => this.plugin(name)))).flatMap((loaded) => nodesOf(loaded!));
  }

  async node(uses: string): Promise<ResolvedNode> {
    const [name = ''] = uses.split('/');
    const loaded = await this.plugin(name);
    const nodes = loaded ? nodesOf(loaded) : await this.allNodes();
    const found = nodes.find((node) => node.uses === uses);
    if (found) return found;
    const advice = suggest(
      uses,
      nodes.map((node) => node.uses),
    );
    const unlisted = `There is no plugin "${name}"; list one of your own under "plugins". Built in: ${this.names.join(', ')}.`;
    throw new InputError(`Unknown node "${uses}". ${loaded || advice.startsWith('Did') ? advice : unlisted}`);
  }

  async type(name: string): Promise<Schema | undefined> {
    for (const pluginName of new Set([...this.#loaded.keys(), ...this.names])) {
      const type = own((await this.plugin(pluginName))?.plugin.types, name);
      if (type) return { title: name, ...type };
    }
    return undefined;
  }

  readonly readText: TextReader = async (type, texts, folder) => {
    for (const pluginName of new Set([...this.#loaded.keys(), ...this.names])) {
      const read = own((await this.plugin(pluginName))?.plugin.readers, type);
      if (read) return read(texts, folder);
    }
    return texts.map(() => ({ error: 'no plugin reads that type from text.' }));
  };

  /** This loads every plugin. */
  async allTypes(): Promise<Record<string, TSchema>> {
    const loaded = await Promise.all(this.names.map((name) => this.plugin(name)));
    return Object.fromEntries(loaded.flatMap((each) => Object.entries(each!.plugin.types ?? {})));
  }
}

function nodesOf({ plugin, source }: LoadedPlugin): ResolvedNode[] {
  return Object.entries(plugin.nodes).map(([name, definition]) => ({
    uses: `${plugin.name}/${name}`,
    definition,
    source,
  }));
}

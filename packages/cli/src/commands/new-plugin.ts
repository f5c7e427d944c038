import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError, shellQuote } from '@ccsflow/core';
import { ccsflowVersion, installFolder } from '@ccsflow/host/installation';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { defineCommand, printJson } from '../command.ts';

const templateFolder = join(installFolder, 'packages/cli/assets/plugin-template');

export const command = defineCommand('new-plugin', ['new-plugin my-tools'])
  .description('Makes a working plugin package, with a test and a workflow that uses it.')
  .argument('<dir>', 'a new or empty folder; the plugin is named after it')
  .action((dir, { json }) => {
    const folder = resolve(dir);
    if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
      throw new InputError(`${dir} is there already, and is not an empty folder. Choose another name.`);
    }
    const name = pluginName(basename(folder));
    const files = { ...templates(name), 'package.json': manifest(name), '.gitignore': 'node_modules\n.ccsflow\n' };
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    // As `npm link` would, so that the test and an editor find ccsflow with nothing to install.
    symlinkSync(installFolder, join(folder, 'node_modules/ccsflow'));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    if (json) return printJson({ name, folder, files: Object.keys(files) });
    process.stdout.write(
      `Made the plugin "${name}". Try it:\n  cd ${shellQuote(folder)}\n  npm test\n  ccsflow run workflow.yaml\n`,
    );
  });

function pluginName(folderName: string): string {
  const words = folderName
    .toLowerCase()
    .replace(/^ccsflow-(plugin-)?/, '')
    .match(/[a-z0-9]+/g) ?? ['plugin'];
  const name = words.join('-');
  return name === 'core' || Object.hasOwn(builtInPlugins, name) ? `my-${name}` : name;
}

function templates(name: string): Record<string, string> {
  const fill = (file: string): string => readFileSync(join(templateFolder, file), 'utf8').replaceAll('my-plugin', name);
  return Object.fromEntries(readdirSync(templateFolder).map((file) => [file, fill(file)]));
}

function manifest(name: string): string {
  const fields = {
    name: `ccsflow-plugin-${name}`,
    version: '0.1.0',
    type: 'module',
    main: 'index.ts',
    files: ['index.ts'],
    scripts: { test: 'node --test index.test.js' },
    peerDependencies: { ccsflow: `>=${ccsflowVersion()}` },
    // The ccsflow that loads a plugin supplies the library.
    peerDependenciesMeta: { ccsflow: { optional: true } },
    devDependencies: { ccsflow: `file:${resolve(installFolder)}` },
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

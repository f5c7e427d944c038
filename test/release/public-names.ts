import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { parse } from 'yaml';

const SHIPPED_WORKFLOWS = ['instant', 'fast', 'crest', 'dft'];

/** The names that the built ccsflow in `root` has, a line each. Of its exports, a release promises those in its manual. */
export async function publicNames(root: string, { promisedOnly = false } = {}) {
  const ask = async (...args: string[]) => (await execa(process.execPath, [join(root, 'dist/cli.js'), ...args])).stdout;
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const names: string[] = [];

  for (const [, command] of (await ask('--help')).matchAll(/^ {2}(?!ccsflow|help)([a-z][a-z-]*) /gm)) {
    names.push(`command ${command}`, ...flagsIn(await ask(command, '--help')).map((flag) => `flag ${command} ${flag}`));
  }
  for (const node of JSON.parse(await ask('nodes', '--json'))) names.push(...namesOf(`node ${node.name}`, node));
  for (const name of SHIPPED_WORKFLOWS) {
    names.push(...namesOf(`workflow ${name}`, portsOfWorkflow(read(`workflows/${name}.yaml`))));
  }
  const pages = readdirSync(join(root, 'docs')).filter((page) => /^(?!architecture|nodes).*\.md$/.test(page));
  const code = pages.flatMap((page) => read(`docs/${page}`).match(/```.*?```|`[^`]+`/gs) ?? []);
  const shown = new Set(code.join(' ').match(/\w+/g));
  const { exports } = JSON.parse(read('package.json'));
  for (const [path, { default: file }] of Object.entries(exports).filter(([, target]) => target.default)) {
    const library = await import(pathToFileURL(join(root, file)).href);
    const exported = Object.keys(library).filter((name) => !promisedOnly || shown.has(name));
    names.push(...exported.map((name) => `export ${join('ccsflow', path)} ${name}`));
  }
  return names;
}

function flagsIn(help: string) {
  return [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap((match) => match.slice(1).filter(Boolean));
}

function portsOfWorkflow(text: string) {
  const { inputs, outputs } = parse(text);
  return {
    inputs: Object.entries(inputs).map(([name, input]) => ({
      name,
      required: !('default' in input || input.optional),
    })),
    outputs: Object.keys(outputs).map((name) => ({ name })),
  };
}

function namesOf(owner: string, { inputs, outputs }) {
  const choicesOf = ({ type }) => (/^[\w+]+( \| [\w+]+)+$/.test(type) ? type.split(' | ') : []);
  return [
    owner,
    ...inputs.flatMap((port) => [
      `${owner} input ${port.name}`,
      ...choicesOf(port).map((choice) => `${owner} input ${port.name} takes ${choice}`),
      ...(port.required ? [`${owner} requires ${port.name}`] : []),
    ]),
    ...outputs.map((port) => `${owner} output ${port.name}`),
  ];
}

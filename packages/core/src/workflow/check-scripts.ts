import { suggest } from '@ccsflow/base';
import { bashComplaint, drivers } from '../nodes/script/languages.ts';
import { undeclaredOutput } from '../nodes/script/outputs.ts';
import { bash, python } from '../nodes/script/programs.ts';
import { placeOfFault, type ScriptFault } from '../nodes/script/script.ts';
import type { Program } from '../plugin/program.ts';
import { runChild, type ChildEnd } from '../processes/child.ts';
import { locateProgram } from '../programs/locate.ts';
import { MissingProgram } from '../programs/missing.ts';
import type { LinkedNode } from './link.ts';

type Key = Omit<ScriptFault, 'message'> & { name: string };

/** What check_python.py prints for a script. */
interface Inspection {
  error?: ScriptFault;
  inputs?: Key[];
  outputs?: Key[];
}

/** Has Python and Bash read the scripts, without running them. Where one is not installed, the run finds the same. */
export async function checkScripts(nodes: LinkedNode[]): Promise<void> {
  await checkPython(nodes.filter(({ script }) => script?.language === 'python'));
  for (const node of nodes.filter(({ script }) => script?.language === 'shell')) {
    const end = await ask(bash, ['-n', '-O', 'extglob'], node.script!.text);
    const fault = expressionIn(node) ?? (end?.exitCode ? bashComplaint(end.stderr) : undefined);
    if (fault) report(node, fault);
  }
}

async function checkPython(nodes: LinkedNode[]): Promise<void> {
  if (nodes.length === 0) return;
  const end = await ask(python, ['-I', drivers.checkPython], JSON.stringify(nodes.map(({ script }) => script!.text)));
  if (end?.exitCode !== 0) return;
  (JSON.parse(end.stdout) as Inspection[]).forEach(({ error, inputs = [], outputs = [] }, at) => {
    const node = nodes[at]!;
    // An environment's own Python may know newer syntax than this one.
    if (error && node.script!.conda.length === 0 && !node.settings.container) {
      const expression = expressionIn(node);
      report(node, expression?.line === error.line ? expression : error);
    }
    const [given, declared] = [inputNames(node), Object.keys(node.script!.outputs)];
    for (const key of inputs.filter(({ name }) => !given.includes(name))) {
      const advice = given.length > 0 ? suggest(key.name, given) : 'Add it there.';
      report(node, { ...key, message: `"${key.name}" is not among the inputs under "with". ${advice}` });
    }
    for (const key of outputs.filter(({ name }) => !declared.includes(name))) {
      report(node, { ...key, message: undeclaredOutput(key.name, declared) });
    }
  });
}

/** Other workflow languages paste values into scripts. */
function expressionIn({ script }: LinkedNode): ScriptFault | undefined {
  const lines = script!.text
    .split('\n')
    .map((text) => (/^\s*#/.test(text) ? undefined : /\$\{\{.*?\}\}/.exec(text)?.[0]));
  const at = lines.findIndex((found) => found !== undefined);
  const message = 'A script holds no expressions. Pass the value in under "with".';
  return at < 0 ? undefined : { line: at + 1, near: lines[at], message };
}

function inputNames({ settings }: LinkedNode): string[] {
  const maps = [settings.with, settings.repeat?.entries?.get('with'), ...(settings.retry?.items ?? [])];
  return maps.flatMap((map) => [...(map?.entries?.keys() ?? [])]);
}

function report({ script, reader }: LinkedNode, fault: ScriptFault): void {
  reader.reportAt(placeOfFault(script!, fault), fault.message);
}

async function ask(program: Program, args: string[], stdin: string): Promise<ChildEnd | undefined> {
  try {
    const { path, source } = await locateProgram(program, { fetch: false });
    return source === 'declared'
      ? undefined
      : await runChild(path, args, { cwd: process.cwd(), env: process.env, stdin });
  } catch (error) {
    if (error instanceof MissingProgram) return undefined;
    throw error;
  }
}

import { InputError, suggest } from '@ccsflow/base';
import { variablesPort } from '../plugin/plugin.ts';
import { executablesOnPath } from '../processes/path.ts';
import { MissingProgram } from '../programs/missing.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import { completeInputs } from '../schema/defaults.ts';
import { faultsInPaths } from '../schema/file-ports.ts';
import { own } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import { knownInAdvance, isKnown } from '../steps/known-in-advance.ts';
import { fieldOf } from '../steps/values.ts';
import { portsOf } from '../workflow/input-settings.ts';
import { readInputValue } from '../workflow/input-value.ts';
import type { TaskAction, Workflow } from '../workflow/plan.ts';

/** The inputs, with globs expanded, and text read wherever it stands for another type. */
export async function readTextInputs(
  { inputs: declared }: Workflow,
  given: Record<string, unknown>,
  onNote?: (note: string) => void,
): Promise<Record<string, unknown>> {
  for (const [name, { defaultNotes = [] }] of Object.entries(declared)) {
    if (given[name] === undefined) for (const note of defaultNotes) onNote?.(note);
  }
  const readText = Object.values(declared).find((input) => input.readText)?.readText;
  const placeOf = ([name, ...within]: (string | number)[]): string =>
    `Input "${name}"${within.length > 0 ? `, item ${within.join('.')}` : ''}`;
  const ports = { schema: portsOf(declared), readText };
  return (await readInputValue(ports, given, { folder: process.cwd(), onNote, placeOf })) as Record<string, unknown>;
}

/** The workflow's inputs, with defaults filled in. Throws an InputError that lists all that is wrong with them. */
export function checkInputs(
  { inputs: declared, name: workflow }: Workflow,
  given: Record<string, unknown>,
): Record<string, unknown> {
  const inputs = completeInputs(portsOf(declared), given, process.cwd());
  const faults = [...new Set([...Object.keys(inputs), ...Object.keys(declared)])].flatMap((name) => {
    const input = own(declared, name);
    if (!input) return `The workflow "${workflow}" has no input "${name}". ${suggest(name, Object.keys(declared))}`;
    if (!Object.hasOwn(inputs, name))
      return input.required ? `Missing input "${name}" (${input.type}). Give it with --input ${name}=VALUE` : [];
    const choices = input.schema.enum?.map(String);
    const found = findFaults(input.schema, inputs[name]);
    if (choices && found.length > 0)
      return `Input "${name}": expected one of ${choices.join(', ')}, got ${JSON.stringify(inputs[name])}`;
    found.push(...faultsInPaths(input.schema, inputs[name], process.cwd()));
    return found.map((fault) => `Input "${name}": ${fault}`);
  });
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return inputs;
}

/** Finds what would stop the nodes that are sure to run, and fetches their programs, before any work is done. */
export async function checkBeforeRun(
  workflow: Workflow,
  inputs: Record<string, unknown>,
  programs: ProgramSet,
  local: boolean,
): Promise<void> {
  const tasks = [...(await knownInAdvance(workflow.steps, inputs, programs))].flatMap(
    ([{ id, action }, { runs, inputs: given }]) =>
      action.kind === 'task' && runs === 'surely' ? [{ id, action, given }] : [],
  );
  const faults = new Map<string, string>();
  for (const { id, action, given } of tasks) {
    for (const fault of faultsKnownInAdvance(action, given, local)) faults.set(fault, `node "${id}": ${fault}`);
  }
  // Programs that cannot be fetched come first: there is no use in fetching the others if one of these is missing.
  const fetchable = ({ definition }: TaskAction): boolean =>
    (definition.programs ?? []).every(({ conda, provide }) => conda ?? provide);
  for (const { id, action } of tasks.toSorted((a, b) => Number(fetchable(a.action)) - Number(fetchable(b.action)))) {
    if (faults.size > 0 && fetchable(action)) break;
    await programs.of(action.definition).catch((error: unknown) => {
      if (!(error instanceof MissingProgram)) throw error;
      if (error.reason !== 'fetchable' && !faults.has(error.message))
        faults.set(error.message, `node "${id}": ${error.message}`);
    });
  }
  if (faults.size > 0) throw new InputError([...faults.values()].join('\n'));
}

function faultsKnownInAdvance({ uses, definition, folder }: TaskAction, given: unknown, local: boolean): string[] {
  const faults: string[] = [];
  const hasOwnPath =
    definition.programs?.some(({ container }) => container) || fieldOf(fieldOf(given, variablesPort), 'PATH');
  const command = uses === 'core/exec' && local && !hasOwnPath ? fieldOf(fieldOf(given, 'command'), '0') : undefined;
  if (typeof command === 'string' && !command.includes('/') && executablesOnPath(command).length === 0) {
    faults.push(`the program "${command}" was not found on PATH.`);
  }
  // A task that waits for another may be given a file that the other makes.
  if (isKnown(given)) {
    const inputs = completeInputs(definition.inputs, given as Record<string, unknown>, folder);
    faults.push(...faultsInPaths(definition.inputs, inputs, folder).map((fault) => `${fault}.`));
  }
  return faults;
}

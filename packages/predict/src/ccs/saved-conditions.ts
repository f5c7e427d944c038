import { findGas, type Gas } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';

// An XYZ file from a report says in its comment how its cross section was computed, so that `ccs` can repeat that.
// The settings are marked as ours, since another program's "temperature=" means something else.

export interface SavedConditions {
  gas?: Gas;
  temperature?: number;
  /** A built-in table's name, `fitted`, or `FROM_A_FILE`. */
  parameters?: string;
}

export const FROM_A_FILE = 'file';

/** From a run's inputs. As in "ccsflow(gas=N2 temperature=300 parameters=fitted)". */
export function conditionsComment({ gas, temperature, parameters }: Record<string, unknown>): string {
  const settings = { gas, temperature, parameters: typeof parameters === 'object' ? FROM_A_FILE : parameters };
  const stated = Object.entries(settings).filter(([, value]) => value !== undefined);
  return `ccsflow(${stated.map((setting) => setting.join('=')).join(' ')})`;
}

export function savedConditions(comment = ''): SavedConditions {
  const settings = /\bccsflow\(([^)]*)\)/.exec(comment)?.[1] ?? '';
  const conditions: SavedConditions = {};
  for (const setting of settings.split(' ').filter(Boolean)) {
    const [name, value = ''] = setting.split('=');
    if (name === 'gas' && findGas(value)) conditions.gas = findGas(value);
    else if (name === 'temperature' && Number(value) > 0) conditions.temperature = Number(value);
    else if (name === 'parameters' && /^\w+$/.test(value)) conditions.parameters = value;
    else throw new InputError(`Its comment has "${setting}", which is no gas, temperature or name of parameters.`);
  }
  return conditions;
}

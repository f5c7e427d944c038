import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** Where ccsflow keeps the programs that it fetched or built, and what it knows about others. */
export function userFolder(): string {
  const chosen = process.env.CCSFLOW_HOME;
  return chosen ? resolve(chosen) : join(baseFolder('XDG_DATA_HOME', '.local/share'), 'ccsflow');
}

export function userConfigFile(): string {
  return join(baseFolder('XDG_CONFIG_HOME', '.config'), 'ccsflow', 'config.yaml');
}

function baseFolder(variable: string, underHome: string): string {
  const chosen = process.env[variable];
  return chosen && isAbsolute(chosen) ? chosen : resolve(homedir(), underHome);
}

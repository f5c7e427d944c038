import type { Invocation } from '@ccsflow/core';

/** Through this, `resume` hands its flags to a script's engine, as JSON. */
export const resumeVariable = 'CCSFLOW_RESUME';

/** Taken at loading, since a script may change its folder. Undefined for code that was typed or piped into Node. */
export const currentScript: Invocation | undefined = hasSource()
  ? { args: [...process.execArgv, ...process.argv.slice(1)], cwd: process.cwd() }
  : undefined;

function hasSource(): boolean {
  const isInline = process.execArgv.some((arg) => /^(-e|-p|--eval|--print)(=|$)/.test(arg));
  return isInline || (process.argv[1] ?? '-') !== '-';
}

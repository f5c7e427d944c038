import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { locateProgram } from '@ccsflow/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { orca } from '../src/program.ts';
import { installStandIn } from './stand-in.ts';

beforeEach(() => vi.stubEnv('CCSFLOW_HOME', temporaryFolder()));
afterEach(() => vi.unstubAllEnvs());

function script(body: string) {
  const folder = temporaryFolder();
  const [path, trace] = [join(folder, 'orca'), join(folder, 'started')];
  writeFileSync(path, `#!/bin/sh\n: > ${trace}\n${body}\n`, { mode: 0o755 });
  return { folder, path, started: () => existsSync(trace) };
}

test.each(['# The ORCA screen reader', '# from orca import orca', '# nothing to go by'])(
  'a namesake that says "%s" is passed over and never started',
  async (body) => {
    const namesake = script(body);
    vi.stubEnv('PATH', namesake.folder);
    await expect(locateProgram(orca)).rejects.toThrow(/licensed/);

    const real = temporaryFolder();
    const { path } = installStandIn(real);
    vi.stubEnv('PATH', [namesake.folder, real].join(delimiter));
    expect(await locateProgram(orca)).toMatchObject({ path, version: '6.0.1' });

    vi.stubEnv('CCSFLOW_PROGRAM_ORCA', namesake.path);
    await expect(locateProgram(orca)).rejects.toThrow();
    expect(namesake.started()).toBe(false);
  },
);

test('ORCA is recognised through a link or a wrapper script', async () => {
  const { path } = installStandIn(join(temporaryFolder(), 'orca_6_0_1'));
  const link = join(temporaryFolder(), 'orca');
  symlinkSync(path, link);
  expect(await orca.recognise!(link)).toBe(true);
  expect(await orca.recognise!(script(`exec ${path} "$@"`).path)).toBe(true);
});

import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

function withoutConda(...args: string[]) {
  const cwd = temporaryFolder();
  const env = { HOME: cwd, PATH: cwd };
  return ccsflow(['predict', 'c1ccncc1', '-a', 'M+H', '--json', '--quiet', ...args], { cwd, env, extendEnv: false });
}

test('with no conda client, predict runs instant, and says so and how to get fast', async () => {
  const { stdout, stderr } = await withoutConda();
  expect(JSON.parse(stdout)).toMatchObject([{ workflow: 'instant', status: 'ok' }]);
  expect(stderr).toMatch(/"instant", because no conda client was found.*Install micromamba/);
});

test.each(['--workflow=fast', '--temperature=500', '--per=conformer'])('but never in place of %s', async (flag) => {
  const { exitCode, stderr } = await withoutConda(flag);
  expect({ exitCode, stderr }).toEqual({ exitCode: 2, stderr: expect.stringContaining('Install micromamba') });
});

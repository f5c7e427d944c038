import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ccsflow } from '../support/cli.ts';

export function newFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-test-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: 120_000, interval: 200 });
}

/** Starts `ccsflow serve`, on a free port unless one is given. */
export async function startServer(cwd: string, { port = '0', args = [], env = {}, run = ccsflow } = {}) {
  const child = run(['serve', '--port', port, ...args], { cwd, env });
  const printed = new Promise((resolve) => child.stdout.once('data', resolve));
  const address = String(await Promise.race([printed, child.then(({ stderr }) => stderr)])).trim();
  expect(address).toMatch(/^http:/);
  const url = new URL(address);
  const token = url.searchParams.get('token')!;
  const request = (path: string, init = {}) =>
    fetch(`${url.origin}/api/${path}`, { ...init, headers: { authorization: `Bearer ${token}` } });
  const post = (path: string, body?: FormData) => request(path, { method: 'POST', body });
  return {
    address,
    url,
    token,
    pid: child.pid!,
    post,
    request,
    get: async (path: string) => (await request(path)).json(),
    submit(job: object, files = {}) {
      const form = new FormData();
      form.set('request', JSON.stringify(job));
      for (const [field, value] of Object.entries(files)) form.set(field, value);
      return post('jobs', form);
    },
    stop: (signal = 'SIGTERM') => (child.kill(signal), child),
  };
}

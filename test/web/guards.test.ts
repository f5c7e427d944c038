import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ccsflow } from '../support/cli.ts';
import { eventually, newFolder, startServer } from './rig.ts';

// Loaded into every process that the server starts. It holds a job for as long as there is a file "closed".
const gate = `
const { existsSync } = require('node:fs');
while (process.argv[2] === 'predict' && existsSync('closed')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
`;

let cwd: string, server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  cwd = newFolder({ 'gate.cjs': gate, 'private.csv': 'name,smiles\nprivate,CCCO\n' });
  server = await startServer(cwd, { env: { NODE_OPTIONS: `--require ${join(cwd, 'gate.cjs')}` } });
});
afterAll(async () => {
  await server.stop();
  rmSync(cwd, { recursive: true });
});

const table = (name = 'mine.csv', text = 'smiles\nCC(=O)Nc1ccc(O)cc1\n') => new File([text], name);
const predict = (flags = {}) => ({ command: 'predict', flags: { workflow: 'instant', adduct: ['M+H'], ...flags } });
const jobFolders = () => (existsSync(join(cwd, '.ccsflow/jobs')) ? readdirSync(join(cwd, '.ccsflow/jobs')) : []);

/** `fetch` would not send another Host. */
function statusOf(path: string, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) =>
    request(server.url.origin + path, { method, headers }, (answer) => resolve(answer.resume().statusCode))
      .on('error', reject)
      .end(),
  );
}

async function finished(answer: Response) {
  const id = await answer.json();
  await eventually(async () => (await server.get(`jobs/${id}`)).state).toMatch(/done|failed/);
  return { id, ...(await server.get(`jobs/${id}`)) };
}

test.skipIf(process.platform !== 'linux')('it listens on loopback alone', () => {
  const port = Number(server.url.port).toString(16).toUpperCase().padStart(4, '0');
  const sockets = ['tcp', 'tcp6']
    .map((name) => `/proc/${server.pid}/net/${name}`)
    .flatMap((file) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n') : []))
    .map((line) => line.trim().split(/\s+/));
  const listening = sockets.filter(([, local, , state]) => state === '0A' && local.endsWith(`:${port}`));
  expect(listening.map(([, local]) => local)).toEqual([`0100007F:${port}`]);
});

test('every request needs the token', async () => {
  const paths = [
    'GET /',
    'GET /api/runs',
    'GET /api/runs/1/report',
    'POST /api/jobs',
    'POST /api/runs/1/stop',
    'GET /x',
  ];
  for (const [method, path] of paths.map((line) => line.split(' '))) {
    expect(await statusOf(path, {}, method), path).toBe(401);
    expect(await statusOf(`${path}?token=`, {}, method), path).toBe(401);
    expect(await statusOf(path, { authorization: `Bearer ${server.token.slice(0, -1)}` }, method), path).toBe(401);
  }
  expect(await statusOf(`/?token=${server.token}`)).toBe(200);
});

test("another site's name or page is refused, even with the token", async () => {
  const path = `/api/runs?token=${server.token}`;
  for (const host of ['other.example', `localhost.other.example:${server.url.port}`])
    expect(await statusOf(path, { host }), host).toBe(403);
  for (const origin of ['http://other.example', 'null', 'http://127.0.0.1:1'])
    expect(await statusOf(path, { origin }), origin).toBe(403);
  // As through an SSH tunnel.
  expect(await statusOf(path, { host: 'localhost:9000', origin: 'http://localhost:9000' })).toBe(200);
});

test('the page cannot be framed or stored, and tells no other site its address', async () => {
  const answer = await fetch(server.address);
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
    'referrer-policy': 'same-origin',
  });
  expect(await answer.text()).toMatch(/default-src 'none';.*connect-src 'self'/);
});

test.each([
  ['another command', { command: 'run', flags: {} }, { table: table() }],
  ['a workflow file', predict({ workflow: './mine.yaml' }), { table: table() }],
  ['a file to write', predict({ out: 'private.csv' }), { table: table() }],
  ['a file to read', predict({ measured: 'private.csv' }), { table: table() }],
  ["a workflow's input", predict({ input: ['parameters=@private.csv'] }), { table: table() }],
  ['a path for the table', predict(), { table: 'private.csv' }],
  ['a path for the calibration', predict(), { table: table(), calibration: 'private.csv' }],
  ['a path for the parent', { ...predict(), parent: 'private.csv' }, {}],
  ['an upload with a folder in its name', predict(), { table: table('../mine.csv') }],
  ['no input', predict(), {}],
])('a request with %s is refused, and nothing is stored', async (_, job, files) => {
  const before = jobFolders();
  expect((await server.submit(job, files)).status).toBe(400);
  expect(jobFolders()).toEqual(before);
});

test('an id is no path', async () => {
  writeFileSync(join(cwd, 'rows.json'), '"private"');
  expect((await server.request('jobs/..%2F../rows')).status).toBe(404);
  expect((await server.request('runs/..%2F..')).status).toBe(400);
});

test('a value that looks like a flag, and a name that looks like a command, stay text', async () => {
  const name = '--help $(touch made).csv';
  const header = '--out=made';
  const answer = await server.submit(predict({ nameColumn: header }), {
    table: table(name, `${header},smiles\nfirst,CC(=O)Nc1ccc(O)cc1\nsecond,C1CC\n`),
  });
  const { id } = await finished(answer);
  const rows = await server.get(`jobs/${id}/result`);
  expect(rows.map((row) => [row.name, row.status])).toEqual([
    ['first', 'ok'],
    ['second', 'failed'],
  ]);
  expect(rows[1].message.startsWith(`${name}, row 3: `)).toBe(true);
  expect(existsSync(join(cwd, 'made'))).toBe(false);
});

test('an uploaded workflow is a faulty table, and is not run', async () => {
  const workflow = 'nodes:\n  make: { shell: touch "$PWD/made" }\n';
  const { run } = await finished(await server.submit(predict(), { table: table('fast.yaml', workflow) }));
  const steps = run === undefined ? [] : (await server.get(`runs/${run}`)).report.steps;
  expect(steps.map(({ id }) => id)).not.toContain('make');
});

test('an upload over 20 MB is refused', async () => {
  const headers = { authorization: `Bearer ${server.token}`, 'content-length': 20 * 2 ** 20 + 1, connection: 'close' };
  expect(await statusOf('/api/jobs', headers, 'POST')).toBe(413);
});

test('four jobs run, sixteen wait, the next is refused, and stopping one leaves the others', async () => {
  writeFileSync(join(cwd, 'closed'), '');
  const answers = await Promise.all(Array.from({ length: 22 }, () => server.submit(predict(), { table: table() })));
  const refused = answers.filter(({ ok }) => !ok);
  expect(refused.map(({ status }) => status)).toEqual([429, 429]);
  expect(await refused[0].text()).toMatch(/16 runs are waiting/);
  const ids = await Promise.all(answers.filter(({ ok }) => ok).map((answer) => answer.json()));
  const states = () => Promise.all(ids.map(async (id) => (await server.get(`jobs/${id}`)).state));
  const before = await states();
  expect(before.toSorted()).toEqual([...Array(16).fill('queued'), ...Array(4).fill('running')]);

  const kept = before.lastIndexOf('queued');
  for (const [at, id] of ids.entries()) if (at !== kept) await server.post(`jobs/${id}/stop`);
  await eventually(states).toEqual(ids.map((_, at) => (at === kept ? 'running' : 'stopped')));
  rmSync(join(cwd, 'closed'));
  await eventually(async () => (await states())[kept]).toBe('done');
});

test('a port in use and an empty host get a message', async () => {
  const taken = await ccsflow(['serve', '--port', server.url.port], { cwd });
  expect([taken.exitCode, taken.stderr]).toEqual([2, expect.stringContaining('is in use')]);
  const empty = await ccsflow(['serve', '--host', ''], { cwd });
  expect([empty.exitCode, empty.stderr]).toEqual([2, expect.stringContaining('--host: expected')]);
});

import { limits, type Order } from '../../protocol/job.ts';

const token = new URLSearchParams(location.search).get('token') ?? '';

/** Unlike a refusal, this may pass: a laptop wakes, or a tunnel is opened again. */
export class Unreachable extends Error {}

/** Throws what the server says, if it refuses. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(`api/${path}`, { ...init, headers }).catch(() => {
    throw new Unreachable(
      'The server does not answer. Nothing is lost. If it has ended, start it again and open its address.',
    );
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function get<Value>(path: string): Promise<Value> {
  return (await request(path)).json() as Promise<Value>;
}

export async function post<Value>(path: string, body?: FormData): Promise<Value> {
  return (await request(path, { method: 'POST', body })).json() as Promise<Value>;
}

/** Gives the job's id. */
export async function submit({ table, calibration, ...job }: Order): Promise<string> {
  // A browser that is still sending sees a refusal as a broken connection.
  if (table && table.bytes.length > limits.uploadMegabytes * 2 ** 20)
    throw new Error(`${table.name} is over the limit of ${limits.uploadMegabytes} MB. Use the command line.`);
  const form = new FormData();
  form.set('request', JSON.stringify(job));
  for (const [field, file] of Object.entries({ table, calibration })) {
    if (file) form.set(field, new Blob([file.bytes as BlobPart]), file.name);
  }
  return post('jobs', form);
}

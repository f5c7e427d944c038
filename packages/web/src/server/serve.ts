import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { InputError } from '@ccsflow/core';
import { getRequestListener } from '@hono/node-server';
import { Hono, type ErrorHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { Flags } from '../protocol/input.ts';
import { asInUrl, isEveryAddress, requireOwnHost, requireOwnOrigin, requireToken } from './guards.ts';
import { Jobs } from './jobs.ts';
import { renderApplication } from './page.ts';
import { apiRoutes } from './routes.ts';

export interface ServeOptions {
  host: string;
  /** 0 takes a free one. */
  port: number;
  cacheFolder: string;
  /** For every run, such as `cores` and `executor`. */
  engineFlags: Flags;
  version: string;
}

export interface Server {
  /** With the token. */
  address: string;
  /** Also stops the runs that it started, which can be resumed. */
  close(): Promise<void>;
}

export async function serve({ host, port, cacheFolder, engineFlags, version }: ServeOptions): Promise<Server> {
  const token = randomBytes(24).toString('hex');
  const jobs = new Jobs(cacheFolder, engineFlags);
  const page = await renderApplication({ version, hasServer: true });
  const app = new Hono()
    .use(secureHeaders({ strictTransportSecurity: false, xFrameOptions: 'DENY', referrerPolicy: 'same-origin' }))
    .use(async (context, next) => {
      await next();
      context.header('cache-control', 'no-store');
    })
    .use(requireOwnHost(host), requireOwnOrigin, requireToken(token))
    .get('/', (context) => context.html(page))
    .route('/api', apiRoutes(jobs, cacheFolder))
    .onError(explain);

  const server = createServer(getRequestListener(app.fetch)).listen(port, host);
  await once(server, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'EADDRINUSE')
      throw new InputError(`Port ${port} is in use. Give another, or --port 0 for a free one.`);
    throw new InputError(`Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`);
  });
  const name = asInUrl(isEveryAddress(host) ? hostname() : host);
  return {
    address: `http://${name}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      server.close().closeAllConnections();
      return jobs.stopAll();
    },
  };
}

const explain: ErrorHandler = (error, context) => {
  if (error instanceof HTTPException) return context.text(error.message, error.status);
  if (error instanceof InputError) return context.text(error.message, 400);
  console.error(error);
  return context.text(`The server failed: ${error.message}`, 500);
};

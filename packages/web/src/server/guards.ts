// Who may talk to the server.
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { timingSafeEqual } from 'hono/utils/buffer';

const loopbackNames = ['localhost', '127.0.0.1', '[::1]'];

export function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

export function asInUrl(host: string): string {
  return isIP(host) === 6 ? `[${host}]` : host.toLowerCase();
}

/**
 * Another site can have its own name resolve to this machine, and its pages would then count as ours. It cannot do
 * that with a numeric address. The port is free, since an SSH tunnel changes it.
 */
export function requireOwnHost(host: string): MiddlewareHandler {
  const names = [...loopbackNames, asInUrl(isEveryAddress(host) ? hostname() : host)];
  return async (context, next) => {
    const name = (context.req.header('host') ?? '').replace(/:\d+$/, '').toLowerCase();
    const isNumeric = isIP(name.replace(/^\[(.*)\]$/, '$1')) !== 0;
    if (names.includes(name) || (isEveryAddress(host) && isNumeric)) return next();
    throw new HTTPException(403, { message: 'This server does not answer to that name. --host gives it one.' });
  };
}

/** A browser names the site whose page made a request. */
export const requireOwnOrigin: MiddlewareHandler = async (context, next) => {
  const { origin, host } = context.req.header();
  if (origin === undefined || origin.replace(/^https?:\/\//, '') === host) return next();
  throw new HTTPException(403, { message: 'This server takes no request from the pages of another site.' });
};

/** The token is never a cookie, which a browser would also send to every other port of the machine. */
export function requireToken(token: string): MiddlewareHandler {
  return async (context, next) => {
    const given = context.req.header('authorization')?.replace(/^Bearer /, '') ?? context.req.query('token') ?? '';
    if (await timingSafeEqual(given, token)) return next();
    throw new HTTPException(401, {
      message: 'The token is missing or out of date. Open the whole address that "ccsflow serve" printed.',
    });
  };
}

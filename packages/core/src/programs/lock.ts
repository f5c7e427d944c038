import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { driverIsAlive } from '../processes/liveness.ts';

const heartbeatMs = 5_000;
// Longer than NFS caches a file's times.
const abandonedAfterMs = 120_000;

interface LockOptions {
  signal?: AbortSignal;
  /** Called once, if another process keeps the lock for more than a moment. */
  onWait?(): void;
}

/**
 * Runs `work` while no other holder of `lock` does. The lock is a folder holding one file, named after its owner.
 * A rename onto a folder succeeds only if that is empty, and breaking a lock removes the dead owner's file alone,
 * so two that break it at once cannot both win. That holds on NFS and Lustre too.
 */
export async function withLock<T>(lock: string, options: LockOptions, work: () => Promise<T>): Promise<T> {
  const owner = `${process.pid}@${hostname()}@${randomUUID()}`;
  for (let tries = 0; !(await take(lock, owner)); tries++) {
    if (await breakIfAbandoned(lock)) continue;
    if (tries === 10) options.onWait?.();
    await sleep(Math.min(20 * (tries + 1), 500), undefined, { signal: options.signal });
  }
  const heartbeat = setInterval(() => utimes(join(lock, owner), new Date(), new Date()).catch(() => {}), heartbeatMs);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await rm(join(lock, owner), { force: true });
    await rmdir(lock).catch(() => {});
  }
}

async function take(lock: string, owner: string): Promise<boolean> {
  const offer = `${lock}.${owner}`;
  await mkdir(offer, { recursive: true });
  try {
    await writeFile(join(offer, owner), '');
    await rename(offer, lock);
    return true;
  } catch (error) {
    await rm(offer, { recursive: true, force: true });
    if (['ENOTEMPTY', 'EEXIST'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

async function breakIfAbandoned(lock: string): Promise<boolean> {
  const [owner] = await readdir(lock).catch(() => []);
  if (owner === undefined) return false;
  const [pid, host = ''] = owner.split('@');
  const beat = await stat(join(lock, owner)).catch(() => undefined);
  if (!beat) return false;
  const silent = Date.now() - beat.mtimeMs > abandonedAfterMs;
  if (!silent && driverIsAlive({ host, pid: Number(pid) }, beat.mtimeMs)) return false;
  await rm(join(lock, owner), { force: true });
  return true;
}

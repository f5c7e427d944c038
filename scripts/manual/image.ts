import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { executablesOnPath, locateProgram } from '../../packages/core/src/index.ts';
import { apptainerProgram } from '../../packages/core/src/programs/image.ts';

/** Builds an image of this machine's Bash and cat, and these scripts in /bin. Gives the path of Apptainer. */
export async function buildImage(file: string, scripts: Record<string, string> = {}): Promise<string> {
  const root = mkdtempSync(join(tmpdir(), 'ccsflow-image-'));
  for (const [name, as] of [
    ['bash', 'bash'],
    ['bash', 'sh'],
    ['cat', 'cat'],
  ] as const) {
    const path = executablesOnPath(name)[0]!;
    cpSync(path, join(root, 'bin', as), { dereference: true });
    for (const library of (await execa('ldd', [path])).stdout.match(/\/\S+/g) ?? []) {
      cpSync(library, join(root, library), { dereference: true });
    }
  }
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(root, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const { path } = await locateProgram(apptainerProgram);
  await execa(path, ['build', '--force', file, root], { env: { PATH: `${dirname(path)}:${process.env.PATH}` } });
  rmSync(root, { recursive: true });
  return path;
}

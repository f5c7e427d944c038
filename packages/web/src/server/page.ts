import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { built, bytesElement, htmlDocument, jsonElement } from '@ccsflow/report/document.ts';
import { renderPage } from '@ccsflow/report/html.ts';
import type { Asset, Installation } from '../protocol/assets.ts';

/** The application as one HTML file. Its policy lets the browser run the file's own code, and reach only its server. */
export async function renderApplication(given: Omit<Installation, 'secret'>): Promise<string> {
  const installation: Installation = { ...given, secret: randomBytes(16).toString('hex') };
  return htmlDocument('app', [jsonElement('installation', installation), ...(await packedAssets())], {
    // The worker's WebAssembly libraries come as blobs, and make their bindings with `new Function`.
    'script-src': "blob: 'unsafe-eval'",
    'worker-src': 'blob:',
    'connect-src': installation.hasServer ? "'self'" : "'none'",
  });
}

function installed(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(name));
}

function packedAssets(): Promise<string[]> {
  const assets: Record<Asset, string | Buffer> = {
    worker: built('app-worker.js'),
    rdkit: installed('@rdkit/rdkit'),
    'rdkit-wasm': installed('@rdkit/rdkit/RDKit_minimal.wasm'),
    indigo: installed('indigo-ketcher/jsNoRender'),
    'blank-report': renderPage({ kind: 'gallery', title: '', structures: [] }),
  };
  return Promise.all(
    Object.entries(assets).map(async ([id, content]) => bytesElement(id, await promisify(gzip)(content))),
  );
}

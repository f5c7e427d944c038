import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { built, renderPage } from '@ccsflow/report/html.ts';
import type { Asset, Installation } from '../protocol/assets.ts';

/** The application as one HTML file. Its policy lets the browser run the file's own code, and reach only its server. */
export async function renderApplication(given: Omit<Installation, 'secret'>): Promise<string> {
  const installation: Installation = { ...given, secret: randomBytes(16).toString('hex') };
  const script = built('app.js');
  const policy = [
    "default-src 'none'",
    // The worker's WebAssembly libraries come as blobs, and make their bindings with `new Function`.
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' blob: 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    `connect-src ${installation.hasServer ? "'self'" : "'none'"}`,
    "form-action 'none'",
    "base-uri 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ccsflow</title>
<link rel="icon" href="data:,">
<style>${built('app.css')}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="page"></div>
<script type="application/json" id="installation">${JSON.stringify(installation)}</script>
${await packedAssets()}
<script>${script}</script>
</body>
</html>
`;
}

function installed(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(name));
}

async function packedAssets(): Promise<string> {
  const assets: Record<Asset, string | Buffer> = {
    worker: built('app-worker.js'),
    rdkit: installed('@rdkit/rdkit'),
    'rdkit-wasm': installed('@rdkit/rdkit/RDKit_minimal.wasm'),
    indigo: installed('indigo-ketcher/jsNoRender'),
    'blank-report': renderPage({ kind: 'gallery', title: '', structures: [] }),
  };
  const elements = Object.entries(assets).map(async ([id, content]) => {
    const packed = await promisify(gzip)(content);
    return `<script type="text/plain" id="${id}">${packed.toString('base64')}</script>`;
  });
  return (await Promise.all(elements)).join('\n');
}

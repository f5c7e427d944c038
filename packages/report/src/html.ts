import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ensemblesPerBatch, type Ensemble, type Gallery, type Report } from './model.ts';

function built(name: string): string {
  return readFileSync(new URL(`../../../dist/${name}`, import.meta.url), 'utf8');
}

/** The whole page. Its policy lets the browser run the page's own script, and fetch nothing. */
export function renderPage(content: Report | Gallery, ensembleOf?: (row: number) => Ensemble | undefined): string {
  const script = built('report-page.js');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  const batches = content.kind === 'report' && ensembleOf ? packEnsembles(content.rows.length, ensembleOf) : [];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ccsflow</title>
<link rel="icon" href="data:,">
<style>${built('report-page.css')}</style>
</head>
<body>
<noscript>This page needs JavaScript. It uses no network.</noscript>
<div id="page"></div>
<script type="application/json" id="content">${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>
${batches.map((batch, number) => `<script type="text/plain" id="ensembles-${number}">${batch}</script>`).join('\n')}
<script>${script}</script>
</body>
</html>
`;
}

function packEnsembles(rows: number, ensembleOf: (row: number) => Ensemble | undefined): string[] {
  return Array.from({ length: Math.ceil(rows / ensemblesPerBatch) }, (_, batch) => {
    const first = batch * ensemblesPerBatch;
    const length = Math.min(ensemblesPerBatch, rows - first);
    const ensembles = Array.from({ length }, (_, offset) => ensembleOf(first + offset));
    return gzipSync(JSON.stringify(ensembles), { level: 4 }).toString('base64');
  });
}

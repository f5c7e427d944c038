import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ionsPerBatch, type IonDetails, type PageContent } from './model.ts';

/** A file of dist/. */
export function built(name: string): string {
  return readFileSync(new URL(`../../../dist/${name}`, import.meta.url), 'utf8');
}

/** The whole page. Its policy lets the browser run the page's own script, and fetch nothing. */
export function renderPage(content: PageContent, detailsOf?: (row: number) => IonDetails | undefined): string {
  const script = built('report-page.js');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  const batches = content.kind === 'report' && detailsOf ? packDetails(content.rows.length, detailsOf) : [];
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
${batches.map((batch, number) => `<script type="text/plain" id="details-${number}">${batch}</script>`).join('\n')}
<script>${script}</script>
</body>
</html>
`;
}

function packDetails(rows: number, detailsOf: (row: number) => IonDetails | undefined): string[] {
  return Array.from({ length: Math.ceil(rows / ionsPerBatch) }, (_, batch) => {
    const first = batch * ionsPerBatch;
    const length = Math.min(ionsPerBatch, rows - first);
    const details = Array.from({ length }, (_, offset) => detailsOf(first + offset));
    return gzipSync(JSON.stringify(details), { level: 4 }).toString('base64');
  });
}

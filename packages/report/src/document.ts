import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** A file of dist/. */
export function built(name: string): string {
  return readFileSync(new URL(`../../../dist/${name}`, import.meta.url), 'utf8');
}

/** By directive, what a page's Content-Security-Policy allows besides its own script, styles and images. */
type Allowances = Record<string, string>;

/** One HTML file with the script and styles of the bundle `page`, and the elements that carry its data. */
export function htmlDocument(page: string, dataElements: string[], allowances: Allowances = {}): string {
  const script = built(`${page}.js`);
  const hash = `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const policy = Object.entries({
    'default-src': "'none'",
    'style-src': "'unsafe-inline'",
    'img-src': 'data:',
    'form-action': "'none'",
    'base-uri': "'none'",
    ...allowances,
    'script-src': [hash, allowances['script-src'] ?? []].flat().join(' '),
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.map((directive) => directive.join(' ')).join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ccsflow</title>
<link rel="icon" href="data:,">
<style>${built(`${page}.css`)}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="page"></div>
${dataElements.join('\n')}
<script>${script}</script>
</body>
</html>
`;
}

export function jsonElement(id: string, value: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;
}

/** Bytes, in base64. */
export function bytesElement(id: string, bytes: Buffer): string {
  return `<script type="text/plain" id="${id}">${bytes.toString('base64')}</script>`;
}

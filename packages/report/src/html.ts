import { gzipSync } from 'node:zlib';
import { bytesElement, htmlDocument, jsonElement } from './document.ts';
import { ionsPerBatch, type IonDetails, type PageContent } from './model.ts';

/** The whole page, which may fetch nothing. */
export function renderPage(content: PageContent, detailsOf?: (row: number) => IonDetails | undefined): string {
  const batches = content.kind === 'report' && detailsOf ? packDetails(content.rows.length, detailsOf) : [];
  return htmlDocument('report-page', [jsonElement('content', content), ...batches]);
}

function packDetails(rows: number, detailsOf: (row: number) => IonDetails | undefined): string[] {
  return Array.from({ length: Math.ceil(rows / ionsPerBatch) }, (_, batch) => {
    const first = batch * ionsPerBatch;
    const length = Math.min(ionsPerBatch, rows - first);
    const details = Array.from({ length }, (_, offset) => detailsOf(first + offset));
    return bytesElement(`details-${batch}`, gzipSync(JSON.stringify(details), { level: 4 }));
  });
}

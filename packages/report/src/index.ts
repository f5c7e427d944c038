export { renderPage } from './html.ts';
export { matchesOf } from './identification/matches.ts';
export { renderReport } from './run/report.ts';
export { renderDrawings, renderGallery, type NamedStructure } from './view.ts';

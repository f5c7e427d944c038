export { renderMatches } from './matches.ts';
export { renderReport } from './run/report.ts';
export { renderDrawings, renderGallery, type NamedStructure } from './view.ts';

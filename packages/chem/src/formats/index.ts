// What needs OpenChemLib, which takes a while to load.
export { drawnPositions } from './layout.ts';
export { toSvg, type DrawingOptions } from './svg.ts';
export { writeMolfile, writeSdf } from './write-molfile.ts';

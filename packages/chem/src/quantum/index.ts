// What the plugins for quantum chemistry programs share.
export { isomerKey } from '../graph/canonical.ts';
export * from './dft.ts';
export * from './geometry.ts';
export * from './gfn.ts';
export * from './record.ts';
export * from './site.ts';

import { findElement, isRefittedForD3, type DftSettings } from '@ccsflow/backend-kit';

const NICKEL = 28;
const KRYPTON = 36;

/** Version 1 gave a wrong result, or none, for these settings. For all others its results are today's. */
export function versionFor(settings: DftSettings): number | undefined {
  return isRefittedForD3(settings) || needsCoreLookUp(settings) ? 2 : undefined;
}

/** Whether python/basis.py does more for some atom than load what PySCF has under the basis's own name. */
function needsCoreLookUp({ basis, molecule }: DftSettings): boolean {
  const name = basis.toLowerCase().replace(/[-_]/g, '');
  const atomicNumbers = molecule.elements.map((symbol) => findElement(symbol)?.atomicNumber ?? 0);
  if (/mtzvp|minao/.test(name)) return Math.max(...atomicNumbers) > KRYPTON;
  if (/^ccpv.zpp$/.test(name)) return Math.min(...atomicNumbers) <= NICKEL;
  return /zpp|ecp|bfd|gth|vszp/.test(name);
}

// All peptides come from one travelling-wave laboratory, which shares too few ions with the others for a fitted offset.
import { scaleLinear } from 'd3-scale';
import type { Measurement } from './tables.ts';

/**
 * By charge: its values in Å², and by how many percent they exceed a timsTOF's for the same ions (Teschner et al. 2023,
 * doi:10.1093/bioinformatics/btad486). Nothing is published for one charge, which gets the least that two have.
 */
const EXCESS = [
  scaleLinear([0, 1], [2.7, 2.7]),
  scaleLinear([350, 450, 550], [2.7, 3.5, 5]),
  scaleLinear([450, 550, 650, 750], [5.1, 4.2, 4.6, 7.5]),
  scaleLinear([0, 1], [3, 3]),
].map((excess) => excess.clamp(true));

/** What a timsTOF would give for a row of the peptides' tables. */
export function onTimsTof({ measured, ion }: Measurement): number {
  return measured / (1 + EXCESS[Math.min(ion.profile.charge, EXCESS.length) - 1]!(measured) / 100);
}

/** As a logarithm. The drift tube's peptides lie between the two instruments', and are taken to lie half way. */
export function peptideOffset(row: Measurement): number {
  return row.set === 'peptides' ? Math.log(row.measured / onTimsTof(row)) / 2 : 0;
}

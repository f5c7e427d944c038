import { chargingOf, type Carrier } from './adduct.ts';
import { analysisOf, type Analysis } from './analysis.ts';
import { countsOf } from './counts.ts';
import type { Graph } from './graph.ts';
import { TYPICAL_VOLUME } from './shape.ts';
import { sitesOf } from './site.ts';
import type { Subject } from './subject.ts';
import type { Terms } from './terms.ts';

/** cm³/mol. A loss never leaves less. */
const LEAST_VOLUME = 10;

/** Å² for each charge: the cross section of a point charge in N2 at 300 K, from the dipole that it induces. */
export const POLARISATION_LIMIT = 101;

export type Descriptors = ReturnType<typeof describe>['descriptors'];

/** All that the shipped models know of an ion from its graph. */
export interface Profile {
  adduct: string;
  charge: number;
  carrier: Carrier;
  /** Those of the molecule, and "hypervalent S" and the like. */
  elements: string[];
  /** Å², from the volume and the charge alone. The model gives the logarithm of a factor on it. */
  rough: number;
  descriptors: Descriptors;
  counts: Terms;
}

export function profileOf(subject: Subject): Profile {
  const analysis = analysisOf(subject.molecule);
  const { graph, census } = analysis;
  const { name: adduct, charge } = subject.adduct;
  const { descriptors, carrier, rough, sites } = describe(analysis, subject);
  const counts = countsOf(graph, census, carrier, sites);
  return { adduct, charge, carrier, elements: elementsIn(graph), rough, descriptors, counts };
}

function describe({ graph, shape, composition }: Analysis, { adduct, lossesApplied }: Subject) {
  const charging = chargingOf(adduct, lossesApplied);
  const sites = sitesOf(graph, shape, adduct.charge, charging.isAttached);
  const volume = Math.max(LEAST_VOLUME, adduct.molecules * graph.volume + charging.addedVolume);
  // An area grows as volume to the power 2/3, and the gas's attraction to one charge adds about a constant.
  const bare = 62 + 2.9 * volume ** (2 / 3);
  // That attraction alone gives the smallest ions theirs.
  const singlyCharged = (bare ** 12 + POLARISATION_LIMIT ** 12) ** (1 / 12);
  // More charges hardly matter to a large ion, and decide the value of a small one.
  const rough = Math.cbrt(singlyCharged ** 3 + POLARISATION_LIMIT ** 3 * (Math.abs(adduct.charge) ** 3 - 1));
  const descriptors = {
    polarisation: Math.log(rough / singlyCharged),
    size: Math.log(volume / TYPICAL_VOLUME),
    growth: Math.log(volume / graph.volume),
    ...charging.descriptors,
    ...shape.descriptors,
    ...sites.descriptors,
    ...composition,
  };
  return { descriptors, carrier: charging.carrier, rough, sites: sites.shares };
}

function elementsIn({ atoms }: Graph): string[] {
  const names = atoms.map(({ element, links, hydrogens }) => {
    const most = ['Cl', 'Br', 'I'].includes(element) ? 1 : 4;
    return links.length + hydrogens > most ? `hypervalent ${element}` : element;
  });
  return [...new Set(names)].sort();
}

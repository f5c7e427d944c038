import { chargingOf, type Carrier } from './adduct.ts';
import { analysisOf, type Analysis } from './analysis.ts';
import { countsOf, type Terms } from './counts.ts';
import type { Graph } from './graph.ts';
import { TYPICAL_VOLUME } from './shape.ts';
import { sitesOf } from './site.ts';
import type { Subject } from './subject.ts';

/** cm³/mol. A loss never leaves less. */
const LEAST_VOLUME = 10;

export type Descriptors = ReturnType<typeof describe>['descriptors'];

/** All that the shipped models know of an ion from its graph. */
export interface Profile {
  adduct: string;
  charge: number;
  carrier: Carrier;
  /** Those of the molecule, and "hypervalent S" and the like. */
  elements: string[];
  /** Å², from the volume alone. The model gives the logarithm of a factor on it. */
  rough: number;
  descriptors: Descriptors;
  counts: Terms;
}

export function profileOf(subject: Subject): Profile {
  const analysis = analysisOf(subject.molecule);
  const { graph, census } = analysis;
  const { name: adduct, charge } = subject.adduct;
  const { descriptors, carrier, volume, sites } = describe(analysis, subject);
  // An area grows as volume to the power 2/3, and the gas's attraction to the charge adds about a constant.
  const rough = 62 + 2.9 * volume ** (2 / 3);
  const counts = countsOf(graph, census, carrier, sites);
  return { adduct, charge, carrier, elements: elementsIn(graph), rough, descriptors, counts };
}

function describe({ graph, shape, composition }: Analysis, { adduct, lossesApplied }: Subject) {
  const charging = chargingOf(adduct, lossesApplied);
  const sites = sitesOf(graph, shape, adduct.charge, charging.isAttached);
  const volume = Math.max(LEAST_VOLUME, adduct.molecules * graph.volume + charging.addedVolume);
  const descriptors = {
    size: Math.log(volume / TYPICAL_VOLUME),
    growth: Math.log(volume / graph.volume),
    ...charging.descriptors,
    ...shape.descriptors,
    ...sites.descriptors,
    ...composition,
  };
  return { descriptors, carrier: charging.carrier, volume, sites: sites.shares };
}

function elementsIn({ atoms }: Graph): string[] {
  const names = atoms.map(({ element, links, hydrogens }) => {
    const most = ['Cl', 'Br', 'I'].includes(element) ? 1 : 4;
    return links.length + hydrogens > most ? `hypervalent ${element}` : element;
  });
  return [...new Set(names)].sort();
}

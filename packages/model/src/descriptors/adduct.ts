import { element, type Adduct } from '@ccsflow/chem';
import { OVERLAP, volumeOfGroup } from './volume.ts';

/** Ångström. Cations are compared with sodium, and ammonium is about as large as potassium. */
const SODIUM_RADIUS = 1.66;
/** cm³/mol that an attached ion shares with its host. */
const SHARED_VOLUME = 5;

/** Ions of one carrier fold around their charge alike. */
export const CARRIERS = ['proton', 'attached cation', 'anion', 'several charges'] as const;
export type Carrier = (typeof CARRIERS)[number];

export interface Charging {
  carrier: Carrier;
  /** Whether the charge is an ion that sits on the molecule, and not a proton that came or went. */
  isAttached: boolean;
  /** cm³/mol that the adduct adds to its molecules. */
  addedVolume: number;
  descriptors: ReturnType<typeof descriptorsOf>;
}

/** `lossesApplied` says that the molecule has already lost what the adduct takes from it. */
export function chargingOf(adduct: Adduct, lossesApplied: boolean): Charging {
  const descriptors = descriptorsOf(adduct, lossesApplied);
  const isAttached = adduct.charge > 0 ? descriptors.attachedCation > 0 : descriptors.attachedAnion > 0;
  let addedVolume = 0;
  for (const { group, count } of adduct.terms) {
    if (group.name === 'H' || (count < 0 && lossesApplied)) continue;
    addedVolume += count * (volumeOfGroup(group.elements) - (count > 0 ? SHARED_VOLUME : OVERLAP));
  }
  return { carrier: carrierOf(adduct.charge, isAttached), isAttached, addedVolume, descriptors };
}

function carrierOf(charge: number, isAttached: boolean): Carrier {
  if (charge < 0) return 'anion';
  if (charge > 1) return 'several charges';
  return isAttached ? 'attached cation' : 'proton';
}

function descriptorsOf({ terms, charge, molecules }: Adduct, lossesApplied: boolean) {
  const others = terms.filter(({ group }) => group.name !== 'H');
  const gained = others.filter(({ count }) => count > 0).map(({ group }) => group);
  const lost = others.filter(({ count }) => count < 0);
  const water = lost.find(({ group }) => group.name === 'H2O');
  const cation = gained.find((group) => group.charge > 0);
  const isAmmonium = cation?.name === 'NH4';
  const radius = cation ? element(isAmmonium ? 'K' : cation.elements[0]!).covalentRadius : SODIUM_RADIUS;
  return {
    negative: Number(charge < 0),
    furtherCharges: Math.abs(charge) - 1,
    furtherMolecules: molecules - 1,
    attachedCation: Number(cation !== undefined),
    cationRadius: radius - SODIUM_RADIUS,
    ammonium: Number(isAmmonium),
    attachedAnion: Number(gained.some((group) => group.charge < 0)),
    watersLost: water && !lossesApplied ? -water.count : 0,
    hasNoCarrier: Number(terms.length === 0),
    otherLoss: Number(lost.some(({ group }) => group.name !== 'H2O')),
  };
}

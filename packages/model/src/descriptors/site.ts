import { sum } from 'd3-array';
import type { Graph } from './graph.ts';
import type { Role } from './roles.ts';
import type { Shape } from './shape.ts';

/** How far behind the best site, in the units of the roles, another has 1/e of its share. An attached ion is less choosy. */
const PROTON_SOFTNESS = 0.15;
const ATTACHED_SOFTNESS = 0.4;
const CROWDED_SOFTNESS = 0.02;
/** The energy of two charges one ångström apart, in the same units. */
const COULOMB = 13.9;
const NEGLIGIBLE_SHARE = 0.01;
/** Beyond this, a stronger site changes nothing more. */
const STRONGEST = 10.6;

export interface Sites {
  /** The atoms that may bear the charge, with their shares. */
  shares: Map<number, number>;
  descriptors: Surroundings & ReturnType<typeof spreadOf> & { siteStrength: number; siteCount: number };
}

/** What an ion could fold around its charge. Partners are the atoms that bind a charge of its sign. */
type Surroundings = ReturnType<typeof surroundingsOf>;

export function sitesOf(graph: Graph, shape: Shape, charge: number, isAttached: boolean): Sites {
  const binding = graph.roles.map((role) => (charge > 0 ? role.acceptance : role.donation));
  const strengthOf = ({ basicity, acidity }: Role, atom: number) =>
    isAttached ? 7 + 2.5 * binding[atom]! : charge > 0 ? basicity : acidity;
  const strengths = graph.roles.map(strengthOf);
  const best = Math.max(...strengths);
  const softness = isAttached ? ATTACHED_SOFTNESS : PROTON_SOFTNESS;
  const odds = strengths.map((strength) => Math.exp((strength - best) / softness));
  const least = NEGLIGIBLE_SHARE * Math.min(sum(odds), 1 / NEGLIGIBLE_SHARE);
  const likely = [...odds.entries()].filter(([, own]) => own >= least);
  const total = sum(likely.map(([, own]) => own));
  const shares = new Map(likely.map(([atom, own]) => [atom, own / total]));

  const around = likely.map(([atom]) => ({
    share: shares.get(atom)!,
    values: surroundingsOf(graph, shape, binding, atom),
  }));
  const mean = { ...around[0]!.values };
  for (const name of Object.keys(mean) as (keyof Surroundings)[]) {
    mean[name] = sum(around.map(({ share, values }) => share * values[name]));
  }
  const own = { siteStrength: Math.min(best, STRONGEST), siteCount: Math.log(sum(odds)) };
  return { shares, descriptors: Object.assign(mean, own, spreadOf(graph, shape, strengths, Math.abs(charge))) };
}

/**
 * How several charges lie, if each in turn takes the atom where it is bound best and repelled least. Equal atoms share a
 * charge, so that the order in which they were written cannot matter.
 */
function spreadOf({ paths: { count, lengths } }: Graph, shape: Shape, strengths: number[], charges: number) {
  const spread = { repulsion: 0, chargeOutwardness: 0, weakestSite: 0 };
  if (charges < 2) return spread;
  const potentials = strengths.map(() => 0);
  for (let placed = 0; placed < charges; placed++) {
    const gains = strengths.map((strength, atom) => strength - potentials[atom]! + shape.outwardness[atom]! / 10);
    const best = Math.max(...gains);
    const odds = gains.map((gain) => Math.exp((gain - best) / CROWDED_SOFTNESS));
    const total = sum(odds);
    const before = [...potentials];
    for (const [site, own] of odds.entries()) {
      if (own < 1e-6) continue;
      spread.repulsion += ((own / total) * before[site]!) / charges;
      spread.chargeOutwardness += ((own / total) * shape.outwardness[site]!) / charges;
      if (placed === charges - 1) spread.weakestSite += (own / total) * (Math.min(strengths[site]!, STRONGEST) - 9);
      for (let atom = 0; atom < count; atom++) {
        potentials[atom]! += ((own / total) * COULOMB) / (lengths[site * count + atom]! + 2);
      }
    }
  }
  return spread;
}

function surroundingsOf({ atoms, volumes, volume, paths }: Graph, shape: Shape, binding: number[], site: number) {
  const partners = { near: 0, middle: 0, far: 0 };
  let [rings, greasy, turns, foldToPartner, foldToRing] = [0, 0, 0, 0, 0];
  for (let atom = 0; atom < paths.count; atom++) {
    const pair = site * paths.count + atom;
    const bonds = paths.bonds[pair]!;
    const free = paths.turns[pair]!;
    const binds = binding[atom]!;
    // About three free bonds let a chain bend back to its start.
    const canReach = Math.min(1, Math.max(0, (free - 0.8) / 2.5));
    const fold = (canReach * paths.lengths[pair]!) / (shape.diameter + 1);
    turns += (free * volumes[atom]!) / volume;
    if (bonds > 7) partners.far += binds * canReach;
    else if (bonds > 4) partners.middle += binds * Math.min(1, free / 2);
    else if (bonds > 2) partners.near += binds;
    if (bonds <= 3) continue;
    foldToPartner = Math.max(foldToPartner, binds * fold);
    if (atoms[atom]!.aromatic) {
      rings += canReach / 6;
      foldToRing = Math.max(foldToRing, fold);
    } else if (binds === 0) greasy += (canReach * volumes[atom]!) / volume;
  }
  return {
    siteOutwardness: shape.outwardness[site]!,
    siteCrowding: Math.log(shape.crowding[site]!),
    siteTurns: Math.log1p(turns),
    nearPartners: Math.log1p(partners.near),
    middlePartners: Math.log1p(partners.middle),
    farPartners: Math.log1p(partners.far),
    ringsInReach: Math.log1p(rings),
    greaseInReach: greasy,
    foldToPartner,
    foldToRing,
  };
}

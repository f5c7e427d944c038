import { sum } from 'd3-array';
import { element } from '../elements.ts';
import type { Placed } from '../geometry/update.ts';
import {
  add,
  centroid,
  cross,
  direction,
  distance,
  dot,
  perpendicular,
  rotate,
  scale,
  sphereDirections,
  subtract,
  unit,
} from '../vector.ts';
import type { Vector } from '../molecule.ts';

/** An atom of the host that attracts the guest's head. */
export interface Anchor {
  atom: number;
  /** About 1 for a carbonyl oxygen. */
  strength: number;
  /** The best distance to the head, in ångström. */
  reach: number;
}

export interface Pose {
  coordinates: Vector[];
  /** The summed strength of the contacts, less any crowding. */
  score: number;
}

const APPROACHES = sphereDirections(160);
const TILTS = sphereDirections(24);
const SPINS = 4;
const APPROACHES_KEPT = 4;
/** The sum of squared overlaps, in Å², that an optimiser removes without harm. */
const TOLERATED = 0.25;

/** How near two atoms that are not bonded may come. */
function closest(first: string, second: string): number {
  const [a, b] = [element(first), element(second)];
  const hydrogenBond = /^(H[NOF]|[NOF]H)$/.test(first + second);
  const gap = a.metal && b.metal ? 0.8 : a.metal || b.metal ? 0.3 : hydrogenBond ? 0.65 : 1.15;
  return a.covalentRadius + b.covalentRadius + gap;
}

/** The guest in many orientations with its head at the origin. */
function orientations(guest: Placed, head: number): Vector[][] {
  const points = guest.coordinates.map((point) => subtract(point, guest.coordinates[head]!));
  if (points.length === 1) return [points];
  const body = unit(centroid(points));
  return TILTS.flatMap((tilt) => {
    const axis = Math.abs(dot(body, tilt)) > 0.9999 ? perpendicular(body) : unit(cross(body, tilt));
    const tilted = points.map((point) => rotate(point, axis, Math.acos(Math.max(-1, Math.min(1, dot(body, tilt))))));
    return Array.from({ length: SPINS }, (_, spin) => tilted.map((p) => rotate(p, tilt, (2 * Math.PI * spin) / SPINS)));
  });
}

/** Puts a rigid guest on a host, with its `head` atom at an anchor and in touch with as many others as it can. */
export class Docking {
  readonly #host: Placed;
  readonly #head: number;
  readonly #anchors: readonly Anchor[];
  readonly #orientations: Vector[][];
  /** By guest atom and host atom. */
  readonly #limits: number[][];

  constructor(host: Placed, guest: Placed, head: number, anchors: readonly Anchor[]) {
    this.#host = host;
    this.#head = head;
    this.#anchors = anchors;
    this.#orientations = orientations(guest, head);
    this.#limits = guest.elements.map((own) => host.elements.map((other) => closest(own, other)));
    for (const { atom, reach } of anchors)
      this.#limits[head]![atom] = Math.min(this.#limits[head]![atom]!, reach - 0.1);
  }

  at({ atom, reach }: Anchor): Pose {
    const centre = this.#host.coordinates[atom]!;
    const heads = APPROACHES.map((way) => add(centre, scale(way, reach)))
      .map((point) => ({ point, score: this.#attraction(point) - 3 * this.#overlap(this.#head, point) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, APPROACHES_KEPT);
    let best = heads
      .flatMap(({ point }) => this.#orientations.map((points) => this.#pose(points.map((own) => add(own, point)))))
      .reduce((a, b) => (b.score > a.score ? b : a));
    // A buried anchor leaves no room, so the guest backs away until it is clear.
    const step = scale(direction(centre, centroid(best.coordinates)), 0.2);
    while (best.overlap > TOLERATED) best = this.#pose(best.coordinates.map((point) => add(point, step)));
    return best;
  }

  #pose(coordinates: Vector[]): Pose & { overlap: number } {
    const overlap = sum(coordinates, (point, atom) => this.#overlap(atom, point));
    return { coordinates, overlap, score: this.#attraction(coordinates[this.#head]!) - 3 * overlap };
  }

  #attraction(head: Vector): number {
    let total = 0;
    for (const { atom, strength, reach } of this.#anchors) {
      total += strength / (1 + 2 * (distance(head, this.#host.coordinates[atom]!) - reach) ** 2);
    }
    return total;
  }

  #overlap(guestAtom: number, point: Vector): number {
    const limits = this.#limits[guestAtom]!;
    let total = 0;
    for (let atom = 0; atom < limits.length; atom++) {
      const depth = limits[atom]! - distance(point, this.#host.coordinates[atom]!);
      if (depth > 0) total += depth * depth;
    }
    return total;
  }
}

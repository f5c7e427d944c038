import type { Terms } from '../model.ts';

export type Random = () => number;
type Rotor = Terms['rotors'][number];

/** A rigid motion of some atoms against all the others: a turn about `rotor`, or without one, a loose fragment's. */
export interface Move {
  moving: Int32Array;
  fixed: Int32Array;
  rotor?: Rotor;
}

/** Every move, with the loose fragments' repeated so that they get their share of the attempts. */
export function listMoves(
  adjacent: readonly number[][],
  rotors: readonly Rotor[],
  guests: readonly number[][],
): Move[] {
  const move = (atoms: number[], rotor?: Rotor): Move => {
    const moving = new Set(atoms);
    const fixed = [...adjacent.keys()].filter((atom) => !moving.has(atom));
    return { moving: Int32Array.from(moving), fixed: Int32Array.from(fixed), rotor };
  };
  const beyond = (near: number, far: number) => {
    const side = new Set([far]);
    for (const atom of side) for (const next of adjacent[atom]!) if (next !== near) side.add(next);
    return [...side].slice(1);
  };
  const loose = guests.flat();
  const turns = rotors.flatMap((rotor) => {
    const [b, c] = rotor.bond;
    const [smaller] = [beyond(b, c), beyond(c, b)].sort((x, y) => x.length - y.length) as [number[], number[]];
    // An ion that sits on the turning side must be able to ride along, or that bond would be frozen.
    const carries = loose.length > 0 && smaller.length > 1 && !loose.includes(b);
    return [move(smaller, rotor), ...(carries ? [move([...smaller, ...loose], rotor)] : [])];
  });
  const shifts = guests.flatMap((atoms) => Array<Move>(2 + Math.floor(rotors.length / 3)).fill(move(atoms)));
  return [...turns, ...shifts];
}

/**
 * Makes a random move of this kind. `anchors` are the atoms that a loose fragment may swing round.
 * A leap to one of them is not reversible, so it is only for walkers that are `exploring`, not counted.
 */
export function applyMove(x: Float64Array, move: Move, anchors: number[], exploring: boolean, random: Random): void {
  const { moving, rotor } = move;
  const kind = random();
  if (rotor) {
    const b = 3 * rotor.bond[0];
    const c = 3 * rotor.bond[1];
    const widest = kind < 0.4 ? Math.PI : kind < 0.7 ? 0.5 : Math.min(0.2, 2 / moving.length);
    turn(x, moving, b, x[c]! - x[b]!, x[c + 1]! - x[b + 1]!, x[c + 2]! - x[b + 2]!, (2 * random() - 1) * widest);
    return;
  }
  const [u, v, w] = direction(random);
  const anchor = 3 * anchors[Math.floor(random() * anchors.length)]!;
  const handle = 3 * moving[Math.floor(random() * moving.length)]!;
  if (kind < 0.3) {
    turn(x, moving, anchor, u, v, w, Math.PI * random());
  } else if (kind < 0.5 && exploring) {
    const reach = 2 + random();
    const gap = (axis: number) => x[anchor + axis]! - x[handle + axis]!;
    shift(x, moving, gap(0) + reach * u, gap(1) + reach * v, gap(2) + reach * w);
  } else if (kind < 0.7 && moving.length > 1) {
    turn(x, moving, handle, u, v, w, 2 * random() * random());
  } else {
    const step = 0.5 * random();
    shift(x, moving, step * u, step * v, step * w);
  }
}

/** MMFF94's torsional energy about one bond. */
export function torsionEnergy(x: Float64Array, { bond, torsions }: Rotor): number {
  const b = 3 * bond[0];
  const c = 3 * bond[1];
  const mx = x[c]! - x[b]!;
  const my = x[c + 1]! - x[b + 1]!;
  const mz = x[c + 2]! - x[b + 2]!;
  const m2 = mx * mx + my * my + mz * mz;
  let energy = 0;
  for (const torsion of torsions) {
    const a = 3 * torsion[0];
    const d = 3 * torsion[1];
    const ux = x[a]! - x[b]!;
    const uy = x[a + 1]! - x[b + 1]!;
    const uz = x[a + 2]! - x[b + 2]!;
    const vx = x[d]! - x[c]!;
    const vy = x[d + 1]! - x[c + 1]!;
    const vz = x[d + 2]! - x[c + 2]!;
    const um = ux * mx + uy * my + uz * mz;
    const vm = vx * mx + vy * my + vz * mz;
    const lengths = (ux * ux + uy * uy + uz * uz - (um * um) / m2) * (vx * vx + vy * vy + vz * vz - (vm * vm) / m2);
    const cos = (ux * vx + uy * vy + uz * vz - (um * vm) / m2) / Math.sqrt(Math.max(lengths, 1e-12));
    energy += torsion[2] * (1 + cos) + torsion[3] * (2 - 2 * cos * cos) + torsion[4] * (1 + cos * (4 * cos * cos - 3));
  }
  return energy / 2;
}

function direction(random: Random): [number, number, number] {
  const height = 2 * random() - 1;
  const angle = 2 * Math.PI * random();
  const radius = Math.sqrt(1 - height * height);
  return [radius * Math.cos(angle), radius * Math.sin(angle), height];
}

function shift(x: Float64Array, atoms: Int32Array, dx: number, dy: number, dz: number): void {
  for (const atom of atoms) {
    x[3 * atom]! += dx;
    x[3 * atom + 1]! += dy;
    x[3 * atom + 2]! += dz;
  }
}

/** Rotates about the axis (u, v, w) through the point that starts at `x[origin]`. */
function turn(
  x: Float64Array,
  atoms: Int32Array,
  origin: number,
  u: number,
  v: number,
  w: number,
  angle: number,
): void {
  const length2 = u * u + v * v + w * w;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle) / Math.sqrt(length2);
  const ox = x[origin]!;
  const oy = x[origin + 1]!;
  const oz = x[origin + 2]!;
  for (let k = 0; k < atoms.length; k++) {
    const i = 3 * atoms[k]!;
    const dx = x[i]! - ox;
    const dy = x[i + 1]! - oy;
    const dz = x[i + 2]! - oz;
    const along = ((u * dx + v * dy + w * dz) * (1 - cos)) / length2;
    x[i] = ox + dx * cos + (v * dz - w * dy) * sin + u * along;
    x[i + 1] = oy + dy * cos + (w * dx - u * dz) * sin + v * along;
    x[i + 2] = oz + dz * cos + (u * dy - v * dx) * sin + w * along;
  }
}

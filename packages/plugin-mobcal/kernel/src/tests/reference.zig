//! The trajectory method with no short cuts: double precision, every atom, a distant start, and short Runge-Kutta steps.
const std = @import("std");
const physics = @import("../physics.zig");
const Job = @import("../job.zig").Job;

pub const Vec = @Vector(3, f64);
/// N2's two sites for each of its three orientations, and its centre twice.
const Points = @Vector(8, f64);

const step_fraction = 0.08;
const steps_max = 4000;

fn dot(a: Vec, b: Vec) f64 {
    return @reduce(.Add, a * b);
}

fn times(factor: f64, a: Vec) Vec {
    return @as(Vec, @splat(factor)) * a;
}

fn each(x: f64) Points {
    return @splat(x);
}

/// The force, and how far the gas is outside the nearest atom's repulsive core.
fn force(job: Job, axes: [3]Vec, position: Vec) struct { Vec, f64 } {
    const bond: f64 = job.gas.properties().half_bond;
    const k = physics.coulomb * job.gas.properties().site_charge;
    const site_charges: Points = .{ k, k, k, k, k, k, -2 * k, 0 };
    const is_site: Points = .{ 1, 1, 1, 1, 1, 1, 0, 0 };
    var offsets: [3]Points = undefined;
    inline for (&offsets, 0..) |*offset, c| {
        offset.* = each(bond) * Points{
            axes[0][c],
            -axes[0][c],
            axes[1][c],
            -axes[1][c],
            axes[2][c],
            -axes[2][c],
            0,
            0,
        };
    }

    var energies = each(0);
    var forces: [3]Points = @splat(each(0));
    var field: Vec = @splat(0);
    var gradient: [3]Vec = @splat(@splat(0));
    var room: f64 = 1e9;
    for (job.atoms) |atom| {
        const d = position - @as(Vec, atom.position);
        const to: [3]Points = .{ each(d[0]) + offsets[0], each(d[1]) + offsets[1], each(d[2]) + offsets[2] };
        const distance = @sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        const inverse = each(1) / distance;
        const energy, const slope = vanDerWaals(
            job.potential,
            distance * each(1 / atom.sigma),
            inverse * each(atom.sigma),
        );
        const coulomb = site_charges * each(atom.charge) * inverse;
        energies += is_site * each(atom.epsilon_ev) * energy + coulomb;
        inline for (&forces, to) |*sum, component| {
            sum.* += (is_site * each(atom.epsilon_ev) * slope + coulomb) * inverse * inverse * component;
        }
        const q3 = atom.charge * inverse[6] * inverse[6] * inverse[6];
        field += times(q3, d);
        inline for (&gradient, 0..) |*row, c| {
            row.* -= times(3 * q3 * inverse[6] * inverse[6] * d[c], d);
            row[c] += q3;
        }
        room = @min(room, distance[6] - 0.5 * atom.sigma - bond);
    }

    const by_axis: Vec = .{ energies[0] + energies[1], energies[2] + energies[3], energies[4] + energies[5] };
    const thermal = physics.boltzmann * physics.orientationKelvin(job.potential, job.kelvin);
    const odds = @exp(times(-1 / thermal, by_axis - @as(Vec, @splat(@reduce(.Min, by_axis)))));
    const w = times(1 / @reduce(.Add, odds), odds);
    const weights: Points = if (job.gas.isDiatomic()) .{
        w[0],
        w[0],
        w[1],
        w[1],
        w[2],
        w[2],
        1,
        0,
    } else .{ 1, 0, 0, 0, 0, 0, 0, 0 };
    var total: Vec = undefined;
    inline for (0..3) |c| {
        total[c] = @reduce(
            .Add,
            weights * forces[c],
        ) + physics.coulomb * job.gas.properties().polarisability_a3 * dot(gradient[c], field);
    }
    return .{ total, room };
}

/// u and -d u'(d) in units of ε, where x = d/σ.
fn vanDerWaals(potential: physics.Potential, x: Points, inverse: Points) [2]Points {
    const inverse6 = inverse * inverse * inverse * inverse * inverse * inverse;
    if (potential == .lennard_jones) {
        return .{ each(4) * (inverse6 - each(1)) * inverse6, (each(48) * inverse6 - each(24)) * inverse6 };
    }
    const guarded = @max(x, each(physics.exp6_guard));
    const inside = guarded * inverse;
    const inside4 = inside * inside * inside * inside;
    const repulsion = inside4 * each(1.84e5) * @exp(each(-12) * guarded);
    const dispersion = each(2.25) * inverse6 / (inside * inside);
    return .{ repulsion - dispersion, each(12) * guarded * repulsion - each(6) * dispersion };
}

/// 1 - cos χ for gas that comes along the second axis, offset along the first.
pub fn loss(job: Job, axes: [3]Vec, energy: f64, impact: f64) f64 {
    var position = times(impact, axes[0]) - times(100 + 5 * impact, axes[1]);
    var velocity = times(@sqrt(2 * energy), axes[1]);
    const exit2 = dot(position, position);
    for (0..steps_max) |_| {
        const first, const room = force(job, axes, position);
        const length = 2 * step_fraction * @max(room, 0.5);
        const h = length / @sqrt(dot(velocity, velocity) + length * @sqrt(dot(first, first)));
        const middle = force(job, axes, position + times(h / 2, velocity) + times(h * h / 8, first))[0];
        const last = force(job, axes, position + times(h, velocity) + times(h * h / 2, middle))[0];
        position += times(h, velocity) + times(h * h / 6, first + middle + middle);
        velocity += times(h / 6, first + times(4, middle) + last);
        if (dot(position, position) < exit2) continue;
        const turn = times(
            1 / @sqrt(dot(velocity, velocity)),
            velocity,
        ) - times(1 / @sqrt(dot(axes[1], axes[1])), axes[1]);
        return dot(turn, turn) / 2;
    }
    return 1;
}

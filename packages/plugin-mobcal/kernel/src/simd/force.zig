//! The force on the gas, with a trajectory in each lane.
//!
//! It takes two passes over the atoms. The first finds the electric field and the energy of each of N2's three
//! orientations. With those known, each atom's whole force lies along one vector, which the second pass adds up.
const physics = @import("../physics.zig");
const scene = @import("../scene.zig");
const series = @import("series.zig");
const vector = @import("vector.zig");
const Neighbourhood = @import("cells.zig").Neighbourhood;
const all = vector.all;
const along = vector.along;
const dot = vector.dot;
const fma = vector.fma;
const zero = vector.zero;
const V = vector.V;
const V3 = vector.V3;

pub const Force = struct {
    vector: V3,
    /// The squared distance to the nearest atom, in units of its wall.
    clearance2: V,
};

/// `scene.Atom`, with an atom in each lane.
const Atom = extern struct { position: V3, charge: V, site_energy: V, repulsion: V, dispersion: V, inverse_wall2: V };

/// What the second pass needs. A push is a force divided by the separation that it acts along.
const Pair = extern struct { separation: V3, charge_r5: V, pushes: V3 };

const Sums = struct {
    field: V3 = @splat(zero),
    charge_r3: V = zero,
    energies: V3 = @splat(zero),
    /// The difference between the two sites' pushes, which acts along the bond.
    twists: V3 = @splat(zero),
    clearance2: V = all(1e30),
};

/// With a neighbourhood, only its near atoms are summed, and its series stands for the rest.
pub fn force(ion: *const scene.Scene, position: V3, axes: *const [3]V3, around: ?*const Neighbourhood, scratch: [*]scene.Scratch) Force {
    const pairs: [*]Pair = @ptrCast(scratch);
    switch (ion.gas) {
        inline else => |gas| switch (ion.potential) {
            inline else => |potential| return Model(gas, potential).force(ion, position, axes, around, pairs),
        },
    }
}

fn Model(comptime gas: physics.Gas, comptime potential: physics.Potential) type {
    return struct {
        fn force(ion: *const scene.Scene, position: V3, axes: *const [3]V3, around: ?*const Neighbourhood, noalias pairs: [*]Pair) Force {
            @setEvalBranchQuota(20_000);
            var bonds: [3]V3 = undefined;
            inline for (&bonds, axes) |*bond, axis| bond.* = vector.scaled(all(2 * physics.half_bond), axis);
            var sums: Sums = .{};
            var rest: series.Local = undefined;
            const count = if (around == null) ion.atom_count else @as(u32, @intFromFloat(ion.tune[23]));
            if (around) |cells| {
                for (pairs[0..count], 0..) |*pair, n| pair.* = add(&sums, @bitCast(cells.nearAtom(ion, n)), position, &bonds);
                rest = .at(cells.series(), vector.minus(position, cells.centre));
                sums.field = vector.minus(sums.field, rest.slope);
                if (gas == .N2) inline for (&sums.energies, axes) |*energy, axis| {
                    energy.* += rest.orientationEnergy(axis);
                };
            } else for (pairs[0..count], ion.atoms) |*pair, *atom| {
                var spread: [8]V = undefined;
                inline for (&spread, @as(*const [8]f32, @ptrCast(atom))) |*field, value| field.* = all(value);
                pair.* = add(&sums, @bitCast(spread), position, &bonds);
            }

            const dipole = vector.scaled(all(ion.induction), sums.field);
            const weights = if (gas == .N2) orientationWeights(ion, sums.energies) else undefined;
            var total = vector.scaled(sums.charge_r3, dipole);
            const pull = vector.scaled(all(-3), dipole);
            for (pairs[0..count]) |*pair| {
                const push = if (gas == .N2) dot(weights, pair.pushes) else pair.pushes[0];
                total = along(fma(pair.charge_r5, dot(pair.separation, pull), push), pair.separation, total);
            }
            if (gas == .N2) {
                inline for (weights, sums.twists, bonds) |weight, twist, bond| total = along(all(0.5) * weight * twist, bond, total);
                // The centre's charge balances the sites', and the series covers both at once.
                const near_field = if (around == null) sums.field else along(vector.one, sums.field, rest.slope);
                total = along(all(-2 * physics.site_charge * physics.coulomb), near_field, total);
                if (around != null) total = along(vector.one, rest.quadrupoleForce(weights, axes), total);
            }
            if (around != null) total = along(vector.one, rest.centreForce(dipole), total);
            return .{ .vector = total, .clearance2 = sums.clearance2 };
        }

        inline fn add(sums: *Sums, atom: Atom, position: V3, bonds: *const [3]V3) Pair {
            const d = vector.minus(position, atom.position);
            const r2 = dot(d, d);
            const inverse = vector.rsqrt(r2);
            const inverse2 = inverse * inverse;
            const charge_r3 = atom.charge * inverse * inverse2;
            sums.field = along(charge_r3, d, sums.field);
            sums.charge_r3 += charge_r3;
            sums.clearance2 = vector.min(sums.clearance2, r2 * atom.inverse_wall2);
            var pair: Pair = .{ .separation = d, .charge_r5 = charge_r3 * inverse2, .pushes = undefined };
            if (gas == .He) {
                pair.pushes[0] = site(atom, r2, inverse)[1];
                return pair;
            }
            const middle = r2 + all(physics.half_bond * physics.half_bond);
            inline for (bonds, 0..) |bond, k| {
                const lean = dot(d, bond);
                const far_energy, const far_push = site(atom, middle + lean, vector.rsqrt(middle + lean));
                const near_energy, const near_push = site(atom, middle - lean, vector.rsqrt(middle - lean));
                sums.energies[k] += far_energy + near_energy;
                sums.twists[k] += far_push - near_push;
                pair.pushes[k] = far_push + near_push;
            }
            return pair;
        }

        /// One site's energy and push.
        inline fn site(atom: Atom, r2: V, inverse: V) [2]V {
            const coulomb = if (gas == .N2) atom.site_energy * inverse else all(-0.0);
            if (potential == .lennard_jones) {
                const inverse2 = inverse * inverse;
                const inverse6 = inverse2 * inverse2 * inverse2;
                const slope = fma(all(12) * atom.repulsion, inverse6, all(-6) * atom.dispersion);
                return .{ fma(fma(atom.repulsion, inverse6, -atom.dispersion), inverse6, coulomb), fma(slope, inverse6, coulomb) * inverse2 };
            }
            const floor = physics.exp6_steepness * physics.exp6_guard;
            const guarded = vector.min(inverse, atom.repulsion * all(1.0 / floor));
            const inverse2 = guarded * guarded;
            const decay = vector.max(atom.repulsion * r2 * inverse, all(floor));
            const repulsion = series.exp6Amplitude(atom.repulsion, atom.dispersion) * vector.exp(-decay);
            const dispersion = atom.dispersion * inverse2 * inverse2 * inverse2;
            return .{ repulsion - dispersion + coulomb, fma(decay, repulsion, fma(all(-6), dispersion, coulomb)) * inverse2 };
        }
    };
}

inline fn orientationWeights(ion: *const scene.Scene, energies: V3) V3 {
    const lowest = vector.min(energies[0], vector.min(energies[1], energies[2]));
    var weights: V3 = undefined;
    inline for (&weights, energies) |*weight, energy| weight.* = vector.exp((lowest - energy) * all(1 / ion.orientation_ev));
    return vector.scaled(vector.one / (weights[0] + weights[1] + weights[2]), weights);
}

//! The force on the gas, with a trajectory in each lane.
//!
//! It takes several passes over the atoms. The first two find the electric field and the energy of each of N2's three
//! orientations. With those known, each atom's whole force lies along one vector, which the last adds up. Short passes
//! also let the processor work on several atoms at once.
const std = @import("std");
const physics = @import("../physics.zig");
const scene = @import("../scene.zig");
const series = @import("series.zig");
const vector = @import("vector");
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

/// An atom in each lane, and what one pass leaves for the next.
pub const Pair = extern struct {
    atom: extern union {
        columns: [8]V,
        fields: extern struct {
            position: V3,
            charge: V,
            site_energy: V,
            repulsion: V,
            dispersion: V,
            inverse_wall2: V,
        },
    },
    separation: V3,
    charge_r5: V,
    /// The squared distances to N2's sites are `middle` ± a lean.
    middle: V,
    /// By orientation: first the lean, then the push, which is a force divided by the separation that it acts along.
    sites: V3,

    comptime {
        std.debug.assert(@sizeOf(Pair) <= @sizeOf(scene.Scratch));
    }
};

/// With a neighbourhood, the pairs are filled with its near atoms, and its series stands for the rest.
pub fn force(
    ion: *const scene.Scene,
    position: *const V3,
    axes: *const [3]V3,
    around: ?*const Neighbourhood,
    pairs: []Pair,
) Force {
    if (around) |cells| for (pairs, 0..) |*pair, n| cells.nearAtom(ion, n, &pair.atom.columns);
    if (ion.care == .member and ion.gas == .N2 and ion.potential == .lennard_jones) {
        return Model(.N2, .lennard_jones, vector.roughInverseRoot).force(ion, position, axes, around, pairs);
    }
    switch (ion.gas) {
        inline else => |gas| switch (ion.potential) {
            inline else => |potential| return Model(gas, potential, vector.rsqrt).force(ion, position, axes, around, pairs),
        },
    }
}

fn Model(comptime gas: physics.Gas, comptime potential: physics.Potential, comptime rsqrt: anytype) type {
    const properties = gas.properties();
    const diatomic = gas.isDiatomic();
    const half_bond: f32 = @floatCast(properties.half_bond);
    const half_bond2: f32 = @floatCast(properties.half_bond * properties.half_bond);
    const centre_strength: f32 = @floatCast(-2 * properties.site_charge * physics.coulomb);
    return struct {
        noinline fn force(
            ion: *const scene.Scene,
            position: *const V3,
            axes: *const [3]V3,
            around: ?*const Neighbourhood,
            pairs: []Pair,
        ) Force {
            @setEvalBranchQuota(20_000);
            const centre = centrePass(position.*, axes, pairs);
            var field = centre.field;
            var energies: V3 = @splat(zero);
            var rest: series.Local = undefined;
            if (around) |cells| {
                rest.expand(cells.series(), vector.minus(position.*, cells.centre));
                field = vector.minus(field, rest.slope);
                if (diatomic) inline for (&energies, axes) |*energy, axis| {
                    energy.* = rest.orientationEnergy(properties, axis);
                };
            }
            const twists = if (diatomic) sitePass(&energies, pairs) else undefined;
            const weights = if (diatomic) orientationWeights(ion, energies) else undefined;
            const dipole = vector.scaled(all(ion.induction), field);
            var total = vector.scaled(centre.charge_r3, dipole);
            if (around != null) total = vector.plus(total, rest.centreForce(dipole));
            if (diatomic) {
                inline for (weights, twists, axes) |weight, twist, axis| {
                    total = along(all(half_bond) * twist * weight, axis, total);
                }
                total = along(all(centre_strength), centre.field, total);
                if (around != null) total = vector.plus(total, rest.quadrupoleForce(properties, weights, axes));
            }
            const pull = vector.scaled(all(-3), dipole);
            for (pairs) |*pair| {
                const push = if (diatomic) dot(weights, pair.sites) else pair.sites[0];
                total = along(fma(pair.charge_r5, dot(pair.separation, pull), push), pair.separation, total);
            }
            return .{ .vector = total, .clearance2 = centre.clearance2 };
        }

        const Centre = struct { field: V3 = @splat(zero), charge_r3: V = zero, clearance2: V = all(1e30) };

        inline fn centrePass(position: V3, axes: *const [3]V3, pairs: []Pair) Centre {
            var bonds: [3]V3 = undefined;
            inline for (&bonds, axes) |*bond, axis| bond.* = vector.scaled(all(2 * half_bond), axis);
            var sums: Centre = .{};
            for (pairs) |*pair| {
                const atom = &pair.atom.fields;
                const d = vector.minus(position, atom.position);
                const r2 = dot(d, d);
                const inverse = rsqrt(r2);
                const inverse2 = inverse * inverse;
                const charge_r3 = atom.charge * inverse * inverse2;
                sums.field = along(charge_r3, d, sums.field);
                sums.charge_r3 += charge_r3;
                sums.clearance2 = vector.min(sums.clearance2, r2 * atom.inverse_wall2);
                pair.separation = d;
                pair.charge_r5 = charge_r3 * inverse2;
                if (!diatomic) {
                    pair.sites[0] = site(pair, r2)[1];
                } else {
                    pair.middle = r2 + all(half_bond2);
                    inline for (&pair.sites, bonds) |*lean, bond| lean.* = dot(d, bond);
                }
            }
            return sums;
        }

        /// Returns the differences between the two sites' pushes, which act along the bond.
        inline fn sitePass(energies: *V3, pairs: []Pair) V3 {
            var twists: V3 = @splat(zero);
            for (pairs) |*pair| {
                var pushes: V3 = undefined;
                inline for (&pair.sites, energies, &twists, &pushes) |lean, *energy, *twist, *push| {
                    const far_energy, const far_push = site(pair, pair.middle + lean);
                    const near_energy, const near_push = site(pair, pair.middle - lean);
                    energy.* += far_energy + near_energy;
                    twist.* += far_push - near_push;
                    push.* = far_push + near_push;
                }
                pair.sites = pushes;
            }
            return twists;
        }

        /// One site's energy and push.
        inline fn site(pair: *const Pair, r2: V) [2]V {
            const atom = &pair.atom.fields;
            const inverse = rsqrt(r2);
            const coulomb = if (diatomic) atom.site_energy * inverse else all(-0.0);
            if (potential == .lennard_jones) {
                const inverse2 = inverse * inverse;
                const inverse6 = inverse2 * inverse2 * inverse2;
                const energy = fma(atom.repulsion, inverse6, -atom.dispersion);
                const slope = fma(all(12) * atom.repulsion, inverse6, all(-6) * atom.dispersion);
                return .{ fma(energy, inverse6, coulomb), fma(slope, inverse6, coulomb) * inverse2 };
            }
            const floor = physics.exp6_steepness * physics.exp6_guard;
            const guarded = vector.min(inverse, atom.repulsion * all(1.0 / floor));
            const guarded2 = guarded * guarded;
            const decay = vector.max(atom.repulsion * r2 * inverse, all(floor));
            const repulsion = series.exp6Amplitude(atom.repulsion, atom.dispersion) * vector.exp(-decay);
            const dispersion = atom.dispersion * guarded2 * guarded2 * guarded2;
            const inside = vector.max(inverse * (all(floor) / atom.repulsion), vector.one);
            const inside4 = (inside * inside) * (inside * inside);
            const slope = fma(fma(decay, repulsion, all(-6) * dispersion), inside4, coulomb);
            return .{ fma(repulsion - dispersion, inside4, coulomb), slope * inverse * inverse };
        }
    };
}

inline fn orientationWeights(ion: *const scene.Scene, energies: V3) V3 {
    const lowest = vector.min(energies[0], vector.min(energies[1], energies[2]));
    var weights: V3 = undefined;
    inline for (&weights, energies) |*weight, energy| {
        weight.* = vector.exp((lowest - energy) * all(1 / ion.orientation_ev));
    }
    return vector.scaled(vector.one / (weights[0] + weights[1] + weights[2]), weights);
}

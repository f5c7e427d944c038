//! The whole energy of an ion, in the parts that tempering scales.
const std = @import("std");
const Graph = @import("../Graph.zig");
const jobs = @import("../job.zig");
const vector = @import("vector");
const bonded = @import("bonded.zig");
const Pairs = @import("Pairs.zig");
const Torsions = @import("Torsions.zig");
const Field = @This();
const Point = vector.Point;
const V = vector.V;

/// Energies in kcal/mol, or the factors that they are scaled by.
pub const Parts = struct {
    /// Bonds, most angles, and the torsions of double bonds. Scaling these would need many more rungs, and open no barrier.
    stiff: V = vector.zero,
    /// The angles and torsions that yield when a group turns or a ring puckers.
    yielding: V = vector.zero,
    contacts: V = vector.zero,
    electric: V = vector.zero,

    pub const unscaled: Parts = .{
        .stiff = vector.one,
        .yielding = vector.one,
        .contacts = vector.one,
        .electric = vector.one,
    };

    pub fn total(energy: Parts, scales: Parts) V {
        const pairs = scales.contacts * energy.contacts + scales.electric * energy.electric;
        return energy.stiff + scales.yielding * energy.yielding + pairs;
    }

    /// Adds `after - before` in the lanes of `mask`.
    pub fn shift(energy: *Parts, mask: vector.Mask, before: Parts, after: Parts) void {
        inline for (std.meta.fields(Parts)) |part| {
            const change = @field(after, part.name) - @field(before, part.name);
            @field(energy, part.name) += vector.pick(mask, change, vector.zero);
        }
    }
};

ion: jobs.Ion,
graph: Graph,
pairs: Pairs,
stiff_torsions: []const Torsions,
/// About single bonds.
yielding_torsions: []const Torsions,

pub fn init(arena: std.mem.Allocator, ion: jobs.Ion, weights: jobs.Weights) !Field {
    const graph = try Graph.init(arena, ion);
    const pairs = try Pairs.init(arena, ion, graph, weights);
    var stiff: std.ArrayList(Torsions) = .empty;
    var yielding: std.ArrayList(Torsions) = .empty;
    for (ion.torsions) |term| {
        try Torsions.append(arena, if (term.single) &yielding else &stiff, term, if (term.single) weights.torsions else 1);
    }
    return .{
        .ion = ion,
        .graph = graph,
        .pairs = pairs,
        .stiff_torsions = stiff.items,
        .yielding_torsions = yielding.items,
    };
}

pub fn size(field: *const Field) usize {
    return field.ion.atoms.len;
}

/// Sets `gradient` to that of the bonds' lengths, which vibrate fastest and cost least.
pub fn stretches(field: *const Field, x: []const Point, gradient: []Point) V {
    @memset(gradient, .{});
    var energy = vector.zero;
    for (field.ion.bonds) |bond| energy += bonded.stretch(bond, x, gradient);
    return energy;
}

/// All but the bonds' lengths. The gradient that it adds is scaled, and the energies are not.
pub fn rest(
    field: *const Field,
    comptime wanted: Pairs.Wanted,
    x: []const Point,
    gradient: []Point,
    scales: Parts,
) Parts {
    const sums: ?[]Point = if (wanted == .energy) null else gradient;
    var energy: Parts = .{};
    for (field.ion.angles) |term| {
        const part = bonded.angle(term, x, sums, if (term.yields) scales.yielding else vector.one);
        if (term.yields) energy.yielding += part else energy.stiff += part;
    }
    for (field.ion.bends) |term| energy.stiff += bonded.bend(term, x, sums);
    for (field.ion.limits) |term| energy.stiff += bonded.limit(term, x, sums);
    for (field.stiff_torsions) |*term| energy.stiff += term.energy(x, sums, vector.one);
    for (field.yielding_torsions) |*term| energy.yielding += term.energy(x, sums, scales.yielding);
    const pairs = field.pairs.within(wanted, x, gradient, .{
        .contacts = scales.contacts,
        .electric = scales.electric,
    });
    energy.contacts = pairs.contacts;
    energy.electric = pairs.electric;
    return if (wanted == .gradient) .{} else energy;
}

pub fn energyAt(field: *const Field, x: []const Point) Parts {
    var energy = field.rest(.energy, x, &.{}, .unscaled);
    for (field.ion.bonds) |bond| energy.stiff += bonded.stretch(bond, x, null);
    return energy;
}

/// Sets `gradient` to that of the whole scaled energy.
pub fn whole(field: *const Field, x: []const Point, gradient: []Point, scales: Parts) Parts {
    const bonds = field.stretches(x, gradient);
    var energy = field.rest(.both, x, gradient, scales);
    energy.stiff += bonds;
    return energy;
}

/// The lanes in which every stereocentre and double bond is as it was given.
pub fn keepsStereo(field: *const Field, x: []const Point) vector.Mask {
    var kept: vector.Mask = @splat(true);
    for (field.ion.stereocentres) |atoms| {
        const centre = x[atoms[0]];
        const volume = x[atoms[1]].minus(centre).dot(x[atoms[2]].minus(centre).cross(x[atoms[3]].minus(centre)));
        kept = vector.both(kept, volume > vector.zero);
    }
    for (field.ion.stereobonds) |bond| {
        const a, const b, const c, const d = bond.atoms;
        const axis = x[c].minus(x[b]);
        const alike = x[a].minus(x[b]).cross(axis).dot(x[d].minus(x[c]).cross(axis));
        kept = vector.both(kept, if (bond.cis) alike > vector.zero else alike < vector.zero);
    }
    return kept;
}

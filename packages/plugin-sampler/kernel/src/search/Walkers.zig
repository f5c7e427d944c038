//! A copy of the ion in each lane, each on a rung of its own.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const vector = @import("vector");
const Walkers = @This();

/// Kcal/mol per kelvin.
pub const boltzmann = 0.0019872043;

x: []vector.Point,
velocity: []vector.Point,
/// Not scaled.
energy: Field.Parts = .{},
scales: Field.Parts = .unscaled,

/// The factors of a rung's rings, contacts and charges. A hydrogen bond to an ion is the deepest trap, so the charges
/// fade in full. Contacts keep chains from crossing, so they fade more slowly.
pub fn scalesAt(strength: f32) [3]f32 {
    return .{ strength, std.math.cbrt(strength), strength };
}

pub fn setScales(walkers: *Walkers, lane: usize, scales: [3]f32) void {
    inline for (.{ "rings", "contacts", "electric" }, scales) |part, scale| {
        vector.lanesOf(&@field(walkers.scales, part))[lane] = scale;
    }
}

/// The part of a lane's energy that depends on its rung.
pub fn scaledEnergy(walkers: *Walkers, lane: usize, scales: [3]f32) f32 {
    var sum: f32 = 0;
    inline for (.{ "rings", "contacts", "electric" }, scales) |part, scale| {
        sum += scale * vector.lanesOf(&@field(walkers.energy, part))[lane];
    }
    return sum;
}

//! A copy of the ion in each lane, each on a rung of its own.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const vector = @import("vector");
const Walkers = @This();

/// Kcal/mol per kelvin.
pub const boltzmann = 0.0019872043;
const tempered = .{ "yielding", "contacts", "electric" };

x: []vector.Point,
velocity: []vector.Point,
/// Not scaled.
energy: Field.Parts = .{},
scales: Field.Parts = .unscaled,

/// Multiplies all but the stiff part of a lane's energy.
pub fn setStrength(walkers: *Walkers, lane: usize, strength: f32) void {
    inline for (tempered) |part| vector.lanesOf(&@field(walkers.scales, part))[lane] = strength;
}

/// The part of a lane's energy that its rung's strength multiplies.
pub fn temperedEnergy(walkers: *Walkers, lane: usize) f32 {
    var sum: f32 = 0;
    inline for (tempered) |part| sum += vector.lanesOf(&@field(walkers.energy, part))[lane];
    return sum;
}

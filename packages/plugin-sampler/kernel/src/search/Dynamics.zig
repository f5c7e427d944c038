//! Hybrid Monte Carlo: a short flight of all the atoms, kept or undone by Metropolis's test. It moves what turning a
//! bond cannot: angles, ring puckers, macrocycles and tightly folded chains.
const std = @import("std");
const batch = @import("../batch.zig");
const Field = @import("../energy/Field.zig");
const Pairs = @import("../energy/Pairs.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Walkers = @import("Walkers.zig");
const Dynamics = @This();
const Point = vector.Point;
const V = vector.V;
const all = vector.all;

/// The bonds' lengths take this many steps for each of the other forces'.
const bond_steps = 3;
const wanted_acceptance = 0.75;

field: *const Field,
kt: f32,
/// In units of 48.9 fs, which Å, daltons and kcal/mol give.
time_step: f32 = 0.08,
inverse_masses: []f32,
x: []Point,
velocity: []Point,
bond_gradient: []Point,
gradient: []Point,

pub fn init(arena: std.mem.Allocator, field: *const Field, kt: f32) !Dynamics {
    const inverse_masses = try arena.alloc(f32, field.size());
    for (inverse_masses, field.ion.atoms) |*inverse, atom| inverse.* = 1 / atom.mass;
    return .{
        .field = field,
        .kt = kt,
        .inverse_masses = inverse_masses,
        .x = try arena.alloc(Point, field.size()),
        .velocity = try arena.alloc(Point, field.size()),
        .bond_gradient = try arena.alloc(Point, field.size()),
        .gradient = try arena.alloc(Point, field.size()),
    };
}

/// Also computes the walkers' energies afresh. Returns the share of the lanes that moved.
pub fn fly(dynamics: *Dynamics, walkers: *Walkers, random: *Random, steps: usize) f32 {
    batch.centre(walkers.x);
    @memcpy(dynamics.x, walkers.x);
    for (dynamics.velocity, dynamics.inverse_masses) |*velocity, inverse_mass| {
        velocity.* = random.normalPoint().times(all(@sqrt(dynamics.kt * inverse_mass)));
    }
    // Varied steps avoid resonance with a vibration, and let a strained geometry get away.
    const luck = random.uniform();
    const step = all(dynamics.time_step) * (all(1.15) - all(0.7) * luck * luck);
    const before = dynamics.forces(.both, walkers.scales, dynamics.field.stretches(dynamics.x, dynamics.bond_gradient));
    const kinetic_before = dynamics.kineticEnergy();
    dynamics.kick(dynamics.gradient, all(0.5) * step);
    for (1..steps) |_| {
        _ = dynamics.forces(.gradient, walkers.scales, dynamics.vibrate(step));
        dynamics.kick(dynamics.gradient, step);
    }
    const after = dynamics.forces(.both, walkers.scales, dynamics.vibrate(step));
    dynamics.kick(dynamics.gradient, all(0.5) * step);
    const rise = after.total(walkers.scales) - before.total(walkers.scales) + dynamics.kineticEnergy() - kinetic_before;
    // A flight that blew up can end with any energy at all.
    const sane = vector.both(rise > all(-100), dynamics.field.keepsStereo(dynamics.x));
    const accepted = vector.both(sane, random.accepts(rise * all(1 / dynamics.kt)));
    for (walkers.x, dynamics.x) |*old, new| old.* = .where(accepted, new, old.*);
    walkers.energy = before;
    walkers.energy.shift(accepted, before, after);
    return @reduce(.Add, vector.pick(accepted, vector.one, vector.zero)) / vector.lanes;
}

/// Draws the step towards the length at which most flights succeed.
pub fn tune(dynamics: *Dynamics, acceptance: f32) void {
    dynamics.time_step = std.math.clamp(dynamics.time_step * (1 + 0.1 * (acceptance - wanted_acceptance)), 0.01, 0.2);
}

fn forces(dynamics: *Dynamics, comptime wanted: Pairs.Wanted, scales: Field.Parts, stretches: V) Field.Parts {
    @memset(dynamics.gradient, .{});
    var energy = dynamics.field.rest(wanted, dynamics.x, dynamics.gradient, scales);
    energy.stiff += stretches;
    return energy;
}

/// Moves the atoms under their bonds alone, and returns the bonds' energy.
fn vibrate(dynamics: *Dynamics, time: V) V {
    const step = time * all(1.0 / @as(f32, bond_steps));
    var energy: V = undefined;
    dynamics.kick(dynamics.bond_gradient, all(0.5) * step);
    for (1..bond_steps + 1) |count| {
        for (dynamics.x, dynamics.velocity) |*position, velocity| position.add(velocity.times(step));
        energy = dynamics.field.stretches(dynamics.x, dynamics.bond_gradient);
        dynamics.kick(dynamics.bond_gradient, if (count == bond_steps) all(0.5) * step else step);
    }
    return energy;
}

fn kick(dynamics: *Dynamics, gradient: []const Point, time: V) void {
    for (dynamics.velocity, gradient, dynamics.inverse_masses) |*velocity, slope, inverse_mass| {
        velocity.subtract(slope.times(time * all(inverse_mass)));
    }
}

fn kineticEnergy(dynamics: *Dynamics) V {
    var energy = vector.zero;
    for (dynamics.velocity, dynamics.field.ion.atoms) |velocity, atom| {
        energy += all(atom.mass / 2) * velocity.dot(velocity);
    }
    return energy;
}

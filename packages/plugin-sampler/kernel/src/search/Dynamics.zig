//! Langevin dynamics in short flights. It moves what turning a bond cannot: angles, ring puckers, macrocycles and tightly
//! folded chains. The atoms keep most of their momentum from one flight to the next, so a chain closes on its charge
//! in a picosecond, where fresh velocities would leave it to diffuse there.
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
/// The share of its velocity that an atom keeps between two flights.
const persistence = 0.87;
/// The step is tuned until this share of the flights changes the total energy by less than kT.
const wanted_precise = 0.7;
/// In kT. A flight that gains more has become unstable, and is undone.
const most_gain = 12;

field: *const Field,
kt: f32,
/// In units of 48.9 fs, which Å, daltons and kcal/mol give.
time_step: f32 = 0.09,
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

/// Also computes the walkers' energies afresh. Returns the share of the lanes that kept their energy within kT.
pub fn fly(dynamics: *Dynamics, walkers: *Walkers, random: *Random, steps: usize) f32 {
    batch.centre(walkers.x);
    @memcpy(dynamics.x, walkers.x);
    dynamics.thermalise(walkers.velocity, random, persistence);
    @memcpy(dynamics.velocity, walkers.velocity);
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
    const stable = vector.both(rise > all(-100), rise < all(most_gain * dynamics.kt));
    const kept = vector.both(stable, dynamics.field.keepsStereo(dynamics.x));
    for (walkers.x, dynamics.x) |*old, new| old.* = .where(kept, new, old.*);
    for (walkers.velocity, dynamics.velocity) |*old, new| old.* = .where(kept, new, old.times(all(-1)));
    walkers.energy = before;
    walkers.energy.shift(kept, before, after);
    return vector.sum(vector.pick(@abs(rise) < all(dynamics.kt), vector.one, vector.zero)) / vector.lanes;
}

/// Keeps a share of each velocity, and makes up the temperature with a random one.
pub fn thermalise(dynamics: *const Dynamics, velocities: []Point, random: *Random, kept: f32) void {
    for (velocities, dynamics.inverse_masses) |*velocity, inverse_mass| {
        const spread = @sqrt((1 - kept * kept) * dynamics.kt * inverse_mass);
        velocity.* = velocity.times(all(kept)).plus(random.normalPoint().times(all(spread)));
    }
}

/// Takes what `fly` returns.
pub fn tune(dynamics: *Dynamics, precise: f32) void {
    dynamics.time_step = std.math.clamp(dynamics.time_step * (1 + 0.2 * (precise - wanted_precise)), 0.01, 0.12);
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

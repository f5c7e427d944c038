//! Monte Carlo moves that change a pucker or a pyramid at a stroke, where dynamics would need nanoseconds. Each undoes
//! itself when it is made twice, so Metropolis's test alone keeps the balance.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Walkers = @import("Walkers.zig");
const Flips = @This();
const Point = vector.Point;

/// Each try needs the whole energy.
const most_tries = 2;

field: *const Field,
kt: f32,
trial: []Point,

pub fn init(arena: std.mem.Allocator, field: *const Field, kt: f32) !Flips {
    return .{ .field = field, .kt = kt, .trial = try arena.alloc(Point, field.size()) };
}

/// Tries as many random flips as the ion has, up to `most_tries`.
pub fn attempt(flips: *Flips, walkers: *Walkers, random: *Random) void {
    const ion = flips.field.ion;
    const count = ion.corners.len + ion.pyramids.len;
    for (0..@min(most_tries, count)) |_| {
        const choice = random.below(count);
        @memcpy(flips.trial, walkers.x);
        if (choice < ion.corners.len) {
            flap(ion.corners[choice], walkers.x, flips.trial);
        } else {
            invert(ion.pyramids[choice - ion.corners.len], flips.trial);
        }
        const after = flips.field.energyAt(flips.trial);
        const rise = after.total(walkers.scales) - walkers.energy.total(walkers.scales);
        const affordable = random.accepts(rise * vector.all(1 / flips.kt));
        const accepted = vector.both(affordable, flips.field.keepsStereo(flips.trial));
        for (walkers.x, flips.trial) |*old, new| old.* = .where(accepted, new, old.*);
        walkers.energy.shift(accepted, walkers.energy, after);
    }
}

/// Mirrors one ring atom in the plane of the four around it, which turns a chair into a boat. The branches on it and
/// on its two neighbours go with their bonds.
fn flap(corner: [3]jobs.Joint, x: []const Point, to: []Point) void {
    const first, const middle, const last = corner;
    const hinge = x[last.atom].minus(x[first.atom]);
    const inward = x[first.ends[0]].plus(x[last.ends[1]]).minus(x[first.atom]).minus(x[last.atom]);
    const normal = hinge.cross(inward).unit();
    to[middle.atom].subtract(normal.times(vector.all(2) * normal.dot(x[middle.atom].minus(x[first.atom]))));
    for (corner) |joint| {
        const old = frameOf(joint, x);
        const new = frameOf(joint, to);
        for (joint.branches) |atom| {
            const arm = x[atom].minus(x[joint.atom]);
            to[atom] = to[joint.atom];
            for (old, new) |old_axis, new_axis| to[atom].add(new_axis.times(old_axis.dot(arm)));
        }
    }
}

/// Turns an atom's branches half round the bisector of its other two bonds. An amine inverts, and an ammonium's proton
/// goes to the other face.
fn invert(joint: jobs.Joint, x: []Point) void {
    const axis = frameOf(joint, x)[0];
    for (joint.branches) |atom| {
        const arm = x[atom].minus(x[joint.atom]);
        x[atom] = x[joint.atom].plus(axis.times(vector.all(2) * axis.dot(arm))).minus(arm);
    }
}

/// The bisector of the joint's two bonds, the normal to them, and the direction across both.
fn frameOf(joint: jobs.Joint, x: []const Point) [3]Point {
    const a = x[joint.ends[0]].minus(x[joint.atom]).unit();
    const b = x[joint.ends[1]].minus(x[joint.atom]).unit();
    const bisector = a.plus(b).unit();
    const normal = a.cross(b).unit();
    return .{ bisector, normal, bisector.cross(normal) };
}

//! A short search for low minima, on which an ion's sites are compared.
const std = @import("std");
const batch = @import("../batch.zig");
const Field = @import("../energy/Field.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const Minimiser = @import("../start/Minimiser.zig");
const starts = @import("../start/starts.zig");
const vector = @import("vector");
const Ladders = @import("Ladders.zig");

const minimising_steps = 150;

pub const Minimum = struct { kcal: f32, coordinates: jobs.Geometry };

/// Every walker is cooled by itself, and then minimised. Empty if the ion has no geometry.
pub fn fold(arena: std.mem.Allocator, field: *const Field, job: jobs.Job) ![]Minimum {
    var random: Random = .init(job.plan.seed);
    const walkers = job.plan.replicas * job.plan.rungs;
    const geometries = try starts.draw(arena, field, &random, job.geometries, walkers);
    if (geometries.len == 0) return &.{};
    var ladders = try Ladders.init(arena, field, job.plan, &random, geometries);
    ladders.anneal(job.plan.least_rounds);
    const cooled = try arena.alloc(jobs.Geometry, job.plan.replicas);
    for (cooled, 0..) |*geometry, replica| geometry.* = try ladders.geometry(arena, replica, 0);
    return minimise(arena, field, cooled);
}

/// Leaves out any whose stereochemistry changes on the way.
pub fn minimise(arena: std.mem.Allocator, field: *const Field, geometries: []const jobs.Geometry) ![]Minimum {
    var minimiser = try Minimiser.init(arena, 3 * field.size());
    const x = try arena.alloc(vector.Point, field.size());
    var minima: std.ArrayList(Minimum) = .empty;
    var rest = geometries;
    while (rest.len > 0) {
        const count = @min(vector.lanes, rest.len);
        for (0..vector.lanes) |lane| batch.load(x, lane, rest[lane % count]);
        const kcal: [vector.lanes]f32 = minimiser.relax(field, x, .unscaled, minimising_steps + x.len);
        const kept: [vector.lanes]bool = field.keepsStereo(x);
        for (0..count) |lane| {
            if (!kept[lane]) continue;
            try minima.append(arena, .{ .kcal = kcal[lane], .coordinates = try batch.extract(arena, x, lane) });
        }
        rest = rest[count..];
    }
    return minima.items;
}

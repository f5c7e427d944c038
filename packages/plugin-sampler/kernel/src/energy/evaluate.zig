//! The energy and the gradient of given geometries.
const std = @import("std");
const batch = @import("../batch.zig");
const jobs = @import("../job.zig");
const vector = @import("vector");
const Field = @import("Field.zig");

pub const Evaluation = struct { kcal: f32, gradient: jobs.Geometry };

pub fn evaluate(arena: std.mem.Allocator, field: *const Field, geometries: []const jobs.Geometry) ![]Evaluation {
    const x = try arena.alloc(vector.Point, field.size());
    const gradient = try arena.alloc(vector.Point, field.size());
    const results = try arena.alloc(Evaluation, geometries.len);
    var first: usize = 0;
    while (first < geometries.len) : (first += vector.lanes) {
        const count = @min(vector.lanes, geometries.len - first);
        for (0..vector.lanes) |lane| batch.load(x, lane, geometries[first + lane % count]);
        const kcal: [vector.lanes]f32 = field.whole(x, gradient, .unscaled).total(.unscaled);
        for (results[first..][0..count], 0..) |*result, lane| {
            result.* = .{ .kcal = kcal[lane], .gradient = try batch.extract(arena, gradient, lane) };
        }
    }
    return results;
}

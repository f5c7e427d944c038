//! Moves geometries into and out of the lanes of a batch.
const std = @import("std");
const jobs = @import("job.zig");
const Point = @import("vector").Point;

pub fn load(batch: []Point, lane: usize, geometry: jobs.Geometry) void {
    for (batch, geometry) |*point, position| point.set(lane, position);
}

pub fn extract(arena: std.mem.Allocator, batch: []Point, lane: usize) !jobs.Geometry {
    const geometry = try arena.alloc([3]f32, batch.len);
    for (batch, geometry) |*point, *position| position.* = point.get(lane);
    return geometry;
}

/// Turning groups makes an ion drift, and single precision is finest near the origin.
pub fn centre(batch: []Point) void {
    var sum: Point = .{};
    for (batch) |point| sum.add(point);
    const mean = sum.times(@splat(1 / @as(f32, @floatFromInt(batch.len))));
    for (batch) |*point| point.subtract(mean);
}

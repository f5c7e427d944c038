//! The mean area of an ion's shadow. It follows the cross section closely at a thousandth of the cost, so it serves to
//! judge convergence and to choose the members of an ensemble.
const std = @import("std");
const jobs = @import("../job.zig");

const views = 16;
/// The shadow is drawn on a square of this many cells a side, with a bit for each.
const cells = 64;
const Floats = @Vector(views, f32);

/// Unit vectors across and up each view. The views lie on a golden spiral over half a sphere.
const frames: [2][3]Floats = frames: {
    var axes: [2][3][views]f32 = undefined;
    for (0..views) |view| {
        const height = (@as(f32, @floatFromInt(view)) + 0.5) / views;
        const turn = 2.39996323 * @as(f32, @floatFromInt(view));
        const across = [3]f32{ -@sin(turn), @cos(turn), 0 };
        const up = [3]f32{ -height * @cos(turn), -height * @sin(turn), @sqrt(1 - height * height) };
        for (0..3) |axis| axes[0][axis][view], axes[1][axis][view] = .{ across[axis], up[axis] };
    }
    break :frames .{ .{ axes[0][0], axes[0][1], axes[0][2] }, .{ axes[1][0], axes[1][1], axes[1][2] } };
};

/// In Å², for a geometry about the origin.
pub fn area(atoms: []const jobs.Atom, geometry: jobs.Geometry) f32 {
    @setFloatMode(.optimized);
    var reach: f32 = 0;
    for (atoms, geometry) |atom, at| {
        reach = @max(reach, @sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]) + atom.radius);
    }
    const cell = @max(0.5, 2 * reach / (cells - 2));
    var rows: [views][cells]u64 = @splat(@splat(0));
    for (atoms, geometry) |atom, at| {
        var centre: [2]Floats = @splat(@splat(cells / 2));
        for (&centre, frames) |*coordinate, frame| {
            for (frame, at) |direction, length| coordinate.* += direction * @as(Floats, @splat(length / cell));
        }
        paint(&rows, centre, atom.radius / cell);
    }
    var covered: usize = 0;
    for (&rows) |*view| for (view) |row| {
        covered += @popCount(row);
    };
    return @as(f32, @floatFromInt(covered)) * cell * cell / views;
}

/// Marks the grid points that lie within a circle in each view.
fn paint(rows: *[views][cells]u64, centre: [2]Floats, radius: f32) void {
    @setFloatMode(.optimized);
    const Whole = @Vector(views, i32);
    const Bits = @Vector(views, u64);
    var height = @ceil(centre[1] - @as(Floats, @splat(radius)));
    for (0..@intFromFloat(2 * radius + 1)) |_| {
        const rise = height - centre[1];
        const half = @sqrt(@max(@as(Floats, @splat(radius * radius)) - rise * rise, @as(Floats, @splat(0))));
        const first: Whole = @intFromFloat(centre[0] - half);
        const last: Whole = @intFromFloat(centre[0] + half);
        const marks: [views]u64 = (@as(Bits, @splat(1)) << @intCast(last)) - (@as(Bits, @splat(1)) << @intCast(first));
        const row: [views]i32 = @as(Whole, @intFromFloat(height));
        for (rows, row, marks) |*view, index, mark| view[@as(usize, @intCast(index)) % cells] |= mark;
        height += @splat(1);
    }
}

test "a sphere's shadow is its circle, and two far apart cast nearly twice that" {
    var atom = std.mem.zeroes(jobs.Atom);
    atom.radius = 3;
    const circle = std.math.pi * 9;
    try std.testing.expectApproxEqRel(circle, area(&.{atom}, &.{.{ 0.3, 0.7, -0.4 }}), 0.01);
    try std.testing.expectApproxEqRel(2 * circle, area(&.{ atom, atom }, &.{ .{ 9, 5, 3 }, .{ -9, -5, -3 } }), 0.03);
}

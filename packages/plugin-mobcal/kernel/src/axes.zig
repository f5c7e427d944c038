//! The principal axes of a set of atoms. Sampling in them makes the result independent of how the file is oriented.
const std = @import("std");
const Atom = @import("job.zig").Atom;

pub const Frame = struct {
    centre: [3]f64,
    /// Unit vectors, the longest direction last.
    axes: [3][3]f64,
    /// The mean squared coordinate along each.
    spread: [3]f64,

    pub fn place(frame: Frame, position: [3]f64) [3]f64 {
        var placed: [3]f64 = @splat(0);
        for (&placed, frame.axes) |*coordinate, axis| {
            for (axis, position, frame.centre) |a, p, c| coordinate.* += a * (p - c);
        }
        return placed;
    }
};

pub fn principalFrame(atoms: []const Atom) Frame {
    std.debug.assert(atoms.len > 0);
    const share = 1 / @as(f64, @floatFromInt(atoms.len));
    var frame: Frame = .{
        .centre = @splat(0),
        .axes = .{ .{ 1, 0, 0 }, .{ 0, 1, 0 }, .{ 0, 0, 1 } },
        .spread = undefined,
    };
    for (atoms) |atom| for (&frame.centre, atom.position) |*c, p| {
        c.* += share * p;
    };
    var moments: [3][3]f64 = @splat(@splat(0));
    for (atoms) |atom| {
        const d = frame.place(atom.position);
        for (0..9) |n| moments[n / 3][n % 3] += share * d[n / 3] * d[n % 3];
    }
    for (0..24) |sweep| rotate(&moments, &frame.axes, sweep % 3, (sweep + 1) % 3);
    for (0..3) |i| frame.spread[i] = @max(0, moments[i][i]);
    for ([_]usize{ 0, 1, 0 }) |i| if (frame.spread[i] > frame.spread[i + 1]) {
        std.mem.swap(f64, &frame.spread[i], &frame.spread[i + 1]);
        std.mem.swap([3]f64, &frame.axes[i], &frame.axes[i + 1]);
    };
    // Each axis points to the side with the longer tail. A mirror image has the same cross section.
    var skew: [3]f64 = @splat(0);
    for (atoms) |atom| for (&skew, frame.place(atom.position)) |*sum, x| {
        sum.* += x * x * x;
    };
    for (&frame.axes, skew) |*axis, sum| if (sum < 0) for (axis) |*a| {
        a.* = -a.*;
    };
    return frame;
}

/// One Jacobi rotation, which makes element (p, q) zero.
fn rotate(m: *[3][3]f64, axes: *[3][3]f64, p: usize, q: usize) void {
    if (@abs(m[p][q]) < 1e-14) return;
    const theta = (m[q][q] - m[p][p]) / (2 * m[p][q]);
    const tangent = std.math.copysign(1 / (@abs(theta) + @sqrt(theta * theta + 1)), theta);
    const cosine = 1 / @sqrt(tangent * tangent + 1);
    for (0..3) |k| turn(&m[k][p], &m[k][q], cosine, tangent * cosine);
    for (0..3) |k| turn(&m[p][k], &m[q][k], cosine, tangent * cosine);
    for (0..3) |k| turn(&axes[p][k], &axes[q][k], cosine, tangent * cosine);
}

fn turn(a: *f64, b: *f64, cosine: f64, sine: f64) void {
    const first = cosine * a.* - sine * b.*;
    b.* = sine * a.* + cosine * b.*;
    a.* = first;
}

test "a tilted rod lies along the last axis" {
    var atoms: [3]Atom = undefined;
    for (&atoms, [_]f64{ 0, 1, 5 }) |*atom, t| {
        atom.* = .{ .position = .{ 7 + t, 2 * t, -2 * t }, .charge = 0, .epsilon_ev = 1, .sigma = 1 };
    }
    const end = principalFrame(&atoms).place(atoms[2].position);
    for (end, [_]f64{ 0, 0, 9 }) |got, expected| try std.testing.expectApproxEqAbs(expected, got, 1e-9);
}

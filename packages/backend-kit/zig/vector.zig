//! Single-precision vectors of the processor's own width.
const std = @import("std");
const builtin = @import("builtin");
const root = @import("root");

pub const instruction_set: enum { baseline, avx2, avx512, neon } = set: {
    if (builtin.cpu.arch != .x86_64) break :set .neon;
    if (builtin.cpu.has(.x86, .avx512f)) break :set .avx512;
    break :set if (builtin.cpu.has(.x86, .avx2)) .avx2 else .baseline;
};

const register_lanes = switch (instruction_set) {
    .avx512 => 16,
    .avx2 => 8,
    .baseline, .neon => 4,
};

/// Code that declares `least_lanes` in its root uses narrow registers in pairs.
pub const lanes = if (@hasDecl(root, "least_lanes")) @max(root.least_lanes, register_lanes) else register_lanes;

pub const V = @Vector(lanes, f32);
pub const U = @Vector(lanes, u32);
pub const I = @Vector(lanes, i32);
pub const V3 = [3]V;
pub const Mask = @Vector(lanes, bool);
/// A mask as a number.
pub const Bits = std.meta.Int(.unsigned, lanes);

pub const zero: V = @splat(0);
pub const one: V = @splat(1);

pub inline fn all(x: f32) V {
    return @splat(x);
}

pub inline fn ints(x: u32) U {
    return @splat(x);
}

pub inline fn all3(x: [3]f32) V3 {
    return .{ all(x[0]), all(x[1]), all(x[2]) };
}

/// a b + c, fused where the processor can.
pub inline fn fma(a: V, b: V, c: V) V {
    return if (instruction_set == .baseline) a * b + c else @mulAdd(V, a, b, c);
}

pub inline fn min(a: V, b: V) V {
    return @select(f32, a < b, a, b);
}

pub inline fn max(a: V, b: V) V {
    return @select(f32, a > b, a, b);
}

pub inline fn pick(mask: Mask, yes: V, no: V) V {
    return @select(f32, mask, yes, no);
}

pub inline fn both(a: Mask, b: Mask) Mask {
    return @select(bool, a, b, a);
}

pub inline fn atLeast(x: V, floor: f32) V {
    return max(x, all(floor));
}

pub inline fn clamp(x: V, floor: f32, ceiling: f32) V {
    return atLeast(min(x, all(ceiling)), floor);
}

pub inline fn dot(a: V3, b: V3) V {
    return fma(a[0], b[0], fma(a[1], b[1], a[2] * b[2]));
}

pub inline fn plus(a: V3, b: V3) V3 {
    return .{ a[0] + b[0], a[1] + b[1], a[2] + b[2] };
}

pub inline fn minus(a: V3, b: V3) V3 {
    return .{ a[0] - b[0], a[1] - b[1], a[2] - b[2] };
}

pub inline fn scaled(factor: V, a: V3) V3 {
    return .{ factor * a[0], factor * a[1], factor * a[2] };
}

/// factor a + b.
pub inline fn along(factor: V, a: V3, b: V3) V3 {
    return .{ fma(factor, a[0], b[0]), fma(factor, a[1], b[1]), fma(factor, a[2], b[2]) };
}

pub const Point = @import("point.zig").Point;

const functions = @import("functions.zig");
pub const rsqrt = functions.rsqrt;
pub const roughInverse = functions.roughInverse;
pub const roughInverseRoot = functions.roughInverseRoot;
pub const inverseRoot = functions.inverseRoot;
pub const polynomial = functions.polynomial;
pub const nearest = functions.nearest;
pub const exp = functions.exp;
pub const pow = functions.pow;
pub const log = functions.log;
pub const circle = functions.circle;
pub const arccos = functions.arccos;
pub const cosineAndSine = functions.cosineAndSine;

const shuffles = @import("shuffles.zig");
pub const transposed = shuffles.transposed;
pub const lane = shuffles.lane;
pub const lanesOf = shuffles.lanesOf;
pub const sum = shuffles.sum;
pub const sums = shuffles.sums;

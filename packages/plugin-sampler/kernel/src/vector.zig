//! Single-precision vectors of the processor's own width. Each lane belongs to another copy of the ion.
const std = @import("std");
const builtin = @import("builtin");

pub const instruction_set: enum { baseline, avx2, avx512, neon } = set: {
    if (builtin.cpu.arch != .x86_64) break :set .neon;
    if (builtin.cpu.has(.x86, .avx512f)) break :set .avx512;
    break :set if (builtin.cpu.has(.x86, .avx2)) .avx2 else .baseline;
};

/// Narrow registers are used in pairs.
pub const lanes = if (instruction_set == .avx512) 16 else 8;

pub const V = @Vector(lanes, f32);
pub const Mask = @Vector(lanes, bool);
pub const zero: V = @splat(0);
pub const one: V = @splat(1);

pub inline fn all(x: f32) V {
    return @splat(x);
}

pub inline fn pick(mask: Mask, yes: V, no: V) V {
    return @select(f32, mask, yes, no);
}

pub inline fn both(a: Mask, b: Mask) Mask {
    return @select(bool, a, b, a);
}

pub inline fn atLeast(x: V, floor: f32) V {
    return pick(x > all(floor), x, all(floor));
}

pub inline fn clamp(x: V, floor: f32, ceiling: f32) V {
    return atLeast(pick(x < all(ceiling), x, all(ceiling)), floor);
}

/// A vector in memory, lane by lane.
pub inline fn lanesOf(x: *V) *[lanes]f32 {
    return @ptrCast(x);
}

/// A position or a direction in each lane.
pub const Point = extern struct {
    x: V = zero,
    y: V = zero,
    z: V = zero,

    pub inline fn plus(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.x + b.x, .y = a.y + b.y, .z = a.z + b.z };
    }

    pub inline fn minus(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.x - b.x, .y = a.y - b.y, .z = a.z - b.z };
    }

    pub inline fn times(a: Point, factor: V) Point {
        @setFloatMode(.optimized);
        return .{ .x = factor * a.x, .y = factor * a.y, .z = factor * a.z };
    }

    pub inline fn dot(a: Point, b: Point) V {
        @setFloatMode(.optimized);
        return a.x * b.x + a.y * b.y + a.z * b.z;
    }

    pub inline fn cross(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.y * b.z - a.z * b.y, .y = a.z * b.x - a.x * b.z, .z = a.x * b.y - a.y * b.x };
    }

    pub inline fn add(sum: *Point, term: Point) void {
        sum.* = sum.plus(term);
    }

    pub inline fn subtract(sum: *Point, term: Point) void {
        sum.* = sum.minus(term);
    }

    pub inline fn unit(a: Point) Point {
        return a.times(inverseRoot(a.dot(a)));
    }

    pub inline fn where(mask: Mask, yes: Point, no: Point) Point {
        return .{ .x = pick(mask, yes.x, no.x), .y = pick(mask, yes.y, no.y), .z = pick(mask, yes.z, no.z) };
    }

    pub fn get(point: *Point, lane: usize) [3]f32 {
        return .{ lanesOf(&point.x)[lane], lanesOf(&point.y)[lane], lanesOf(&point.z)[lane] };
    }

    pub fn set(point: *Point, lane: usize, to: [3]f32) void {
        lanesOf(&point.x)[lane], lanesOf(&point.y)[lane], lanesOf(&point.z)[lane] = to;
    }
};

const llvm = struct {
    extern fn @"llvm.x86.avx512.rcp14.ps.512"(V, V, u16) V;
    extern fn @"llvm.x86.avx512.rsqrt14.ps.512"(V, V, u16) V;
    extern fn @"llvm.x86.avx.rcp.ps.256"(V) V;
    extern fn @"llvm.x86.avx.rsqrt.ps.256"(V) V;
};

/// To at least 12 bits.
pub inline fn roughInverse(x: V) V {
    return switch (instruction_set) {
        .avx512 => llvm.@"llvm.x86.avx512.rcp14.ps.512"(x, x, 0xffff),
        .avx2 => llvm.@"llvm.x86.avx.rcp.ps.256"(x),
        .baseline, .neon => one / x,
    };
}

/// To at least 12 bits.
pub inline fn roughInverseRoot(x: V) V {
    return switch (instruction_set) {
        .avx512 => llvm.@"llvm.x86.avx512.rsqrt14.ps.512"(x, x, 0xffff),
        .avx2 => llvm.@"llvm.x86.avx.rsqrt.ps.256"(x),
        .baseline, .neon => one / @sqrt(x),
    };
}

/// Finite at zero, which three atoms in a line would otherwise turn into NaN.
pub inline fn inverseRoot(x: V) V {
    @setFloatMode(.optimized);
    return one / @sqrt(x + all(1e-12));
}

/// coefficients[0] + coefficients[1] x + ...
pub inline fn polynomial(x: V, comptime coefficients: []const f32) V {
    @setFloatMode(.optimized);
    var value = all(coefficients[coefficients.len - 1]);
    inline for (2..coefficients.len + 1) |back| value = value * x + all(coefficients[coefficients.len - back]);
    return value;
}

/// Abramowitz and Stegun's formula 4.4.46, which is good to single precision.
pub inline fn arccos(x: V) V {
    const series = polynomial(@abs(x), &.{
        1.5707963050, -0.2145988016, 0.0889789874, -0.0501743046,
        0.0308918810, -0.0170881256, 0.0066700901, -0.0012624911,
    });
    const acute = @sqrt(atLeast(one - @abs(x), 0)) * series;
    return pick(x < zero, all(std.math.pi) - acute, acute);
}

/// The cosine and sine of an angle between -π and π.
pub inline fn cosineAndSine(radians: V) [2]V {
    const half = all(0.5) * radians;
    const sine = half * polynomial(half * half, &.{ 1, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362880.0 });
    const cosine = polynomial(half * half, &.{ 1, -0.5, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40320.0 });
    // Normalised, so that a rotation never stretches what it turns.
    const scale = one / (cosine * cosine + sine * sine);
    return .{ scale * (cosine * cosine - sine * sine), scale * all(2) * sine * cosine };
}

/// For positive x.
pub inline fn log(x: V) V {
    const Bits = @Vector(lanes, i32);
    const bits: Bits = @bitCast(x);
    const twos = (bits - @as(Bits, @bitCast(all(std.math.sqrt1_2)))) >> @splat(23);
    const near_one: V = @bitCast(bits - (twos << @splat(23)));
    const ratio = (near_one - one) / (near_one + one);
    const rest = ratio * polynomial(ratio * ratio, &.{ 2, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0 });
    return @as(V, @floatFromInt(twos)) * all(std.math.ln2) + rest;
}

test "the approximations agree with the standard library" {
    for (0..201) |step| {
        const x = @as(f32, @floatFromInt(step)) / 100 - 1;
        try std.testing.expectApproxEqAbs(std.math.acos(x), arccos(all(x))[0], 2e-6);
        try std.testing.expectApproxEqAbs(@cos(3.14 * x), cosineAndSine(all(3.14 * x))[0][0], 1e-4);
        try std.testing.expectApproxEqAbs(@sin(3.14 * x), cosineAndSine(all(3.14 * x))[1][0], 1e-4);
        try std.testing.expectApproxEqAbs(@log(x + 1.001), log(all(x + 1.001))[0], 2e-6);
    }
}

//! Single-precision vectors of the processor's own width, and the functions that the standard library lacks for them.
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

    pub inline fn add(total: *Point, term: Point) void {
        total.* = total.plus(term);
    }

    pub inline fn subtract(total: *Point, term: Point) void {
        total.* = total.minus(term);
    }

    pub inline fn unit(a: Point) Point {
        return a.times(inverseRoot(a.dot(a)));
    }

    pub inline fn where(mask: Mask, yes: Point, no: Point) Point {
        return .{ .x = pick(mask, yes.x, no.x), .y = pick(mask, yes.y, no.y), .z = pick(mask, yes.z, no.z) };
    }

    pub fn get(point: *Point, index: usize) [3]f32 {
        return .{ lanesOf(&point.x)[index], lanesOf(&point.y)[index], lanesOf(&point.z)[index] };
    }

    pub fn set(point: *Point, index: usize, to: [3]f32) void {
        lanesOf(&point.x)[index], lanesOf(&point.y)[index], lanesOf(&point.z)[index] = to;
    }
};

const llvm = struct {
    extern fn @"llvm.x86.avx512.rcp14.ps.512"(V, V, u16) V;
    extern fn @"llvm.x86.avx.rcp.ps.256"(V) V;
    extern fn @"llvm.x86.avx512.rsqrt14.ps.512"(V, V, u16) V;
    extern fn @"llvm.x86.avx.rsqrt.ps.256"(V) V;
    extern fn @"llvm.x86.sse.rsqrt.ps"(V) V;
    extern fn @"llvm.aarch64.neon.frsqrte.v4f32"(V) V;
};

/// 1/√x to at least 14 bits. That is an error of 0.0002 Å in the position of a wall.
pub inline fn rsqrt(x: V) V {
    const rough = switch (instruction_set) {
        .avx512 => return llvm.@"llvm.x86.avx512.rsqrt14.ps.512"(x, x, 0xffff),
        .avx2 => llvm.@"llvm.x86.avx.rsqrt.ps.256"(x),
        .baseline => llvm.@"llvm.x86.sse.rsqrt.ps"(x),
        .neon => llvm.@"llvm.aarch64.neon.frsqrte.v4f32"(x),
    };
    return rough * fma(all(-0.5) * x, rough * rough, all(1.5));
}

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
    var value = all(coefficients[coefficients.len - 1]);
    inline for (2..coefficients.len + 1) |back| value = fma(value, x, all(coefficients[coefficients.len - back]));
    return value;
}

/// Adding this rounds to a whole number, and leaves that number in the low bits.
const rounder = all(1.5 * (1 << 23));

/// The nearest whole number, for |x| < 2²², as a float and in two's complement.
pub inline fn nearest(x: V) struct { V, U } {
    const shifted = x + rounder;
    return .{ shifted - rounder, @as(U, @bitCast(shifted)) -% @as(U, @bitCast(rounder)) };
}

/// Good to 3e-6. It stops at exp(-40), which keeps products with it clear of the slow denormal numbers.
pub inline fn exp(x: V) V {
    const power = max(x, all(-40)) * all(std.math.log2e);
    const whole, const bits = nearest(power);
    const scale: V = @bitCast((bits +% ints(127)) << @splat(23));
    return scale * polynomial((power - whole) * all(std.math.ln2), &.{ 1, 1, 0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0 });
}

pub inline fn pow(x: V, power: V) V {
    return exp(power * log(x));
}

/// For positive x.
pub inline fn log(x: V) V {
    const bits: I = @bitCast(x);
    const exponent = (bits - @as(I, @bitCast(all(std.math.sqrt1_2)))) >> @splat(23);
    const mantissa: V = @bitCast(bits - (exponent << @splat(23)));
    const t = (mantissa - one) / (mantissa + one);
    const series = t * polynomial(t * t, &.{ 2, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0 });
    return fma(@floatFromInt(exponent), all(std.math.ln2), series);
}

/// The cosine and sine of 2π (turns - ½), for turns between 0 and 1.
pub inline fn circle(turns: V) [2]V {
    const x = (turns - all(0.5)) * all(std.math.pi);
    const sine = x * polynomial(
        x * x,
        &.{ 1, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362880.0, -1.0 / 39916800.0 },
    );
    const cosine = polynomial(
        x * x,
        &.{ 1, -0.5, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40320.0, -1.0 / 3628800.0, 1.0 / 479001600.0 },
    );
    return .{ cosine * cosine - sine * sine, all(2) * sine * cosine };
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

/// Reads eight floats for each lane and returns them field by field. Shuffles do this far faster than gathers.
pub inline fn transposed(rows: [lanes]*const [8]f32) [8]V {
    @setEvalBranchQuota(20_000);
    var columns: [8]V = undefined;
    inline for (&columns, 0..) |*column, n| column.* = switch (lanes) {
        16 => std.simd.join(@as(@Vector(8, f32), rows[n].*), @as(@Vector(8, f32), rows[n + 8].*)),
        8 => rows[n].*,
        else => rows[n % 4][n / 4 * 4 ..][0..4].*,
    };
    inline for (.{ 1, 2, 4 }) |width| if (width < lanes) {
        inline for (0..8) |n| if (n & width == 0) exchange(width, &columns[n], &columns[n + width]);
    };
    return columns;
}

/// Transposes the 2 × 2 matrices whose entries are runs of `width` floats and whose rows are in `a` and `b`.
inline fn exchange(comptime width: i32, a: *V, b: *V) void {
    comptime var low: [lanes]i32 = undefined;
    comptime var high: [lanes]i32 = undefined;
    comptime for (0..lanes) |index| {
        const n: i32 = index;
        low[index] = if (n & width == 0) n else ~(n - width);
        high[index] = if (n & width == 0) n + width else ~n;
    };
    const first = @shuffle(f32, a.*, b.*, low);
    b.* = @shuffle(f32, a.*, b.*, high);
    a.* = first;
}

/// One lane of a vector in memory.
pub inline fn lane(of: anytype, index: usize) *const std.meta.Child(@TypeOf(of.*)) {
    return &@as(*const [lanes]std.meta.Child(@TypeOf(of.*)), @ptrCast(of))[index];
}

/// A vector in memory, lane by lane.
pub inline fn lanesOf(x: *V) *[lanes]f32 {
    return @ptrCast(x);
}

/// Adds the lanes in pairs, which is faster than adding them in order.
pub fn sum(x: anytype) f32 {
    const half = @typeInfo(@TypeOf(x)).vector.len / 2;
    return if (half == 1) x[0] + x[1] else sum(std.simd.extract(x, 0, half) + std.simd.extract(x, half, half));
}

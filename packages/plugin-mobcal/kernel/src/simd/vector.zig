//! Single-precision vectors of the processor's own width, and the functions that the standard library lacks for them.
const std = @import("std");
const builtin = @import("builtin");

pub const instruction_set: enum { baseline, avx2, avx512, neon } = set: {
    if (builtin.cpu.arch != .x86_64) break :set .neon;
    if (builtin.cpu.has(.x86, .avx512f)) break :set .avx512;
    break :set if (builtin.cpu.has(.x86, .avx2)) .avx2 else .baseline;
};

pub const lanes = switch (instruction_set) {
    .avx512 => 16,
    .avx2 => 8,
    .baseline, .neon => 4,
};

pub const V = @Vector(lanes, f32);
pub const U = @Vector(lanes, u32);
pub const I = @Vector(lanes, i32);
pub const V3 = [3]V;
pub const Mask = std.meta.Int(.unsigned, lanes);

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

const llvm = struct {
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

/// coefficients[0] + coefficients[1] x + ...
inline fn polynomial(x: V, comptime coefficients: []const f32) V {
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

inline fn log(x: V) V {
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

/// Adds the lanes in pairs, which is faster than adding them in order.
pub fn sum(x: anytype) f32 {
    const half = @typeInfo(@TypeOf(x)).vector.len / 2;
    return if (half == 1) x[0] + x[1] else sum(std.simd.extract(x, 0, half) + std.simd.extract(x, half, half));
}

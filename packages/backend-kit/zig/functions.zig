//! The elementary functions that the standard library lacks for vectors, or has too slowly.
const std = @import("std");
const vector = @import("vector.zig");
const all = vector.all;
const atLeast = vector.atLeast;
const fma = vector.fma;
const instruction_set = vector.instruction_set;
const ints = vector.ints;
const max = vector.max;
const one = vector.one;
const pick = vector.pick;
const zero = vector.zero;
const I = vector.I;
const U = vector.U;
const V = vector.V;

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

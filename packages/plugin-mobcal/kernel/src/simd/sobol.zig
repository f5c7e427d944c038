//! Sobol points in five dimensions, with a hashed Owen scramble (Burley, JCGT 2020) that makes each point uniform.
const std = @import("std");
const scene = @import("../scene.zig");
const vector = @import("vector");
const ints = vector.ints;
const U = vector.U;

pub const Point = [5]vector.V;

/// Joe and Kuo's direction numbers, with their bits reversed because the scramble works from the low bit up.
const directions: [5][32]u32 = table: {
    @setEvalBranchQuota(10_000);
    const polynomials = [_]u32{ 0b11, 0b111, 0b1011, 0b1101 };
    const starts = [_][]const u32{ &.{1}, &.{ 1, 3 }, &.{ 1, 3, 1 }, &.{ 1, 1, 1 } };
    var odd: [5][32]u32 = @splat(@splat(1));
    for (odd[1..], polynomials, starts) |*m, polynomial, start| {
        m[0..start.len].* = start[0..start.len].*;
        for (start.len..32) |n| {
            m[n] = m[n - start.len];
            for (1..start.len + 1) |back| m[n] ^= (polynomial >> (start.len - back) & 1) * (m[n - back] << back);
        }
    }
    for (&odd) |*m| for (m, 0..) |*number, n| {
        number.* = @bitReverse(number.* << (31 - n));
    };
    break :table odd;
};

/// Deals out a round's points, a vector at a time.
pub const Dealer = struct {
    round: *scene.Round,
    replica: u32 = 0,
    index: u32 = 0,

    pub fn next(dealer: *Dealer, ion: *const scene.Scene) ?Point {
        if (dealer.index % scene.block_size == 0) {
            const block = @atomicRmw(u64, &dealer.round.next, .Add, 1, .monotonic);
            if (block >= dealer.round.end) return null;
            dealer.replica = @intCast(block % ion.tolerances.replicas);
            dealer.index = @intCast(block / ion.tolerances.replicas * scene.block_size);
        }
        defer dealer.index += vector.lanes;
        var point: Point = undefined;
        inline for (&point, ion.scrambles[dealer.replica], 0..) |*coordinate, seed, dimension| {
            const within = comptime first: {
                var values: [vector.lanes]u32 = undefined;
                for (&values, 0..) |*value, lane| value.* = unscrambled(dimension, lane);
                break :first values;
            };
            coordinate.* = scrambled(ints(unscrambled(dimension, dealer.index)) ^ @as(U, within), seed);
        }
        return point;
    }
};

fn unscrambled(dimension: usize, index: u32) u32 {
    var value: u32 = 0;
    var bits = index;
    while (bits != 0) : (bits &= bits - 1) value ^= directions[dimension][@ctz(bits)];
    return value;
}

/// Strictly between 0 and 1.
inline fn scrambled(reversed: U, seed: u32) vector.V {
    var x = reversed ^ reversed *% ints(0x3d20adea);
    x = (x +% ints(seed)) *% ints(seed >> 16 | 1);
    x ^= x *% ints(0x05526c56);
    x ^= x *% ints(0x53a22864);
    const top: vector.I = @bitCast(@bitReverse(x) >> @splat(9));
    return (@as(vector.V, @floatFromInt(top)) + vector.all(0.5)) * vector.all(1.0 / @as(f32, 1 << 23));
}

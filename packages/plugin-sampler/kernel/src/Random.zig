//! An independent stream of random numbers in each lane, from xoshiro128+.
const std = @import("std");
const vector = @import("vector");
const Random = @This();
const V = vector.V;
const all = vector.all;
const Words = @Vector(vector.lanes, u32);

state: [4]Words,
/// For choices that all lanes share.
shared: std.Random.DefaultPrng,

pub fn init(seed: u64) Random {
    var random: Random = .{ .state = undefined, .shared = .init(seed) };
    random.shared.fill(std.mem.asBytes(&random.state));
    return random;
}

/// Between 0 and 1, and never either.
pub inline fn uniform(random: *Random) V {
    const s = &random.state;
    const bits = s[0] +% s[3];
    const shifted = s[1] << @splat(9);
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << @splat(11)) | (s[3] >> @splat(21));
    const whole: @Vector(vector.lanes, i32) = @intCast(bits >> @splat(9));
    return (@as(V, @floatFromInt(whole)) + all(0.5)) * all(0x1p-23);
}

/// Between -1 and 1.
pub inline fn signed(random: *Random) V {
    return all(2) * random.uniform() - vector.one;
}

/// Box and Muller's method.
inline fn twoNormals(random: *Random) [2]V {
    const radius = @sqrt(vector.atLeast(all(-2) * vector.log(random.uniform()), 0));
    const cosine, const sine = vector.cosineAndSine(all(std.math.pi) * random.signed());
    return .{ radius * cosine, radius * sine };
}

/// Each coordinate has a standard deviation of 1.
pub fn normalPoint(random: *Random) vector.Point {
    const x, const y = random.twoNormals();
    return .{ .x = x, .y = y, .z = random.twoNormals()[0] };
}

/// Metropolis's test of a rise in energy, in units of kT. NaN fails it.
pub inline fn accepts(random: *Random, rise: V) vector.Mask {
    return rise < -vector.log(random.uniform());
}

pub fn below(random: *Random, count: usize) usize {
    return random.shared.random().uintLessThan(usize, count);
}

test "normal points have a mean of 0 and a variance of 1" {
    var random: Random = .init(1);
    var sum: vector.Point = .{};
    var squares = vector.zero;
    for (0..10_000) |_| {
        const point = random.normalPoint();
        sum.add(point);
        squares += point.dot(point);
    }
    const count = 3 * 10_000 * vector.lanes;
    try std.testing.expectApproxEqAbs(0, @reduce(.Add, sum.x + sum.y + sum.z) / count, 0.01);
    try std.testing.expectApproxEqAbs(1, @reduce(.Add, squares) / count, 0.01);
}

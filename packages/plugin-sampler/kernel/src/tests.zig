//! The tests of the energy and of the sampling need real molecules, so they are the plugin's.
const std = @import("std");
const vector = @import("vector");

test {
    _ = @import("energy/Pair.zig");
    _ = @import("Random.zig");
    _ = @import("search/sample.zig");
    _ = @import("search/shadow.zig");
    _ = @import("search/statistics.zig");
    _ = @import("start/Minimiser.zig");
}

test "eight sums at once have the digits of each alone" {
    var random: @import("Random.zig") = .init(1);
    var terms: [8]vector.V = undefined;
    for (&terms) |*term| term.* = random.signed();
    for (vector.sums(terms), terms) |total, term| try std.testing.expectEqual(vector.sum(term), total);
}

test "the vectors' approximations agree with the standard library" {
    for (0..201) |step| {
        const x = @as(f32, @floatFromInt(step)) / 100 - 1;
        const cosine, const sine = vector.cosineAndSine(vector.all(3.14 * x));
        try std.testing.expectApproxEqAbs(std.math.acos(x), vector.arccos(vector.all(x))[0], 2e-6);
        try std.testing.expectApproxEqAbs(@cos(3.14 * x), cosine[0], 1e-4);
        try std.testing.expectApproxEqAbs(@sin(3.14 * x), sine[0], 1e-4);
        try std.testing.expectApproxEqAbs(@log(x + 1.001), vector.log(vector.all(x + 1.001))[0], 2e-6);
    }
}

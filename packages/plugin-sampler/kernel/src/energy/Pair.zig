//! The energy of two atoms, as series in the square of their distance. Written so, the forces need no exact division
//! or square root, unlike MMFF94's own formulas. A slope is the derivative divided by the distance.
const std = @import("std");
const vector = @import("vector");
const Pair = @This();
const V = vector.V;
const all = vector.all;

/// MMFF94's buffered 14-7 potential is t⁴ times this polynomial in t = 1 / (softening + (distance / minimum)²).
/// The numbers are a least-squares fit, which the test below holds to the formula.
const contact_series = [_]f32{ -10.395525, 29.363098, -54.149193, 53.443804, -22.272377, 3.3197275 };
const softening = 0.14;
const contact_slope_series = series: {
    var series = contact_series;
    for (&series, 4..) |*coefficient, power| coefficient.* *= -2 * @as(f32, @floatFromInt(power));
    break :series series;
};
/// Å that MMFF94 adds to the distance between two charges.
const buffer = 0.05;
/// Å⁴. It keeps induction finite within 3 Å, where a point polarisability means little.
const induction_damping = 80;

/// Of the distance at the van der Waals minimum.
inverse_square: f32 = 1,
depth: f32 = 0,
/// What multiplies t³ in the added dispersion, which falls as the sixth power of the distance.
dispersion: f32 = 0,
coulomb: f32 = 0,
induction: f32 = 0,

/// Makes the attraction `weight` times that of a Lennard-Jones potential with the same well. The repulsion stays, so
/// the contact gets both deeper and closer.
pub fn scaleDispersion(pair: *Pair, weight: f32) void {
    pair.dispersion = (weight - 1) * 2 * pair.depth * (1 + softening) * (1 + softening) * (1 + softening);
}

pub inline fn contactEnergy(pair: Pair, squared: V) V {
    @setFloatMode(.optimized);
    const t = vector.roughInverse(squared * all(pair.inverse_square) + all(softening));
    return (t * t) * t * (all(pair.depth) * t * vector.polynomial(t, &contact_series) - all(pair.dispersion));
}

pub inline fn contactSlope(pair: Pair, squared: V, scale: V) V {
    @setFloatMode(.optimized);
    const t = vector.roughInverse(squared * all(pair.inverse_square) + all(softening));
    const series = all(pair.depth) * t * vector.polynomial(t, &contact_slope_series) + all(6 * pair.dispersion);
    return scale * all(pair.inverse_square) * (t * t) * (t * t) * series;
}

pub inline fn electricEnergy(pair: Pair, squared: V) V {
    @setFloatMode(.optimized);
    const inverse = vector.inverseRoot(vector.atLeast(squared, 1));
    const buffered = inverse * vector.polynomial(inverse, &.{ 1, -buffer, buffer * buffer });
    const damped = vector.roughInverse(squared * squared + all(induction_damping));
    return all(pair.coulomb) * buffered - all(pair.induction) * damped;
}

pub inline fn electricSlope(pair: Pair, squared: V) V {
    @setFloatMode(.optimized);
    const inverse = vector.roughInverseRoot(vector.atLeast(squared, 1));
    const series = vector.polynomial(inverse, &.{ -1, 2 * buffer, -3 * buffer * buffer });
    const buffered = inverse * inverse * inverse * series;
    const damped = vector.roughInverse(squared * squared + all(induction_damping));
    return all(pair.coulomb) * buffered + all(4 * pair.induction) * squared * damped * damped;
}

test "the series follow MMFF94's formulas at every distance that two atoms reach" {
    const pair: Pair = .{ .depth = 1, .coulomb = 1 };
    for (60..400) |hundredths| {
        const r = @as(f32, @floatFromInt(hundredths)) / 100;
        const contact = std.math.pow(f32, 1.07 / (r + 0.07), 7) * (1.12 / (std.math.pow(f32, r, 7) + 0.12) - 2);
        try std.testing.expectApproxEqAbs(contact, pair.contactEnergy(all(r * r))[0], 0.002 + 0.01 * @abs(contact));
        try std.testing.expectApproxEqRel(1 / (3 * r + 0.05), pair.electricEnergy(all(9 * r * r))[0], 1e-4);
    }
}

//! Ends a trajectory once the gas is on its way out, which saves a sixth of the steps.
const vector = @import("vector");
const Flight = @import("launch.zig").Flight;
const Motion = @import("adams.zig").Motion;
const all = vector.all;
const dot = vector.dot;

/// The backward difference over a long step makes the force seem to fade this much sooner than it does.
const lag = 1.45;
/// Å. The estimate is cut off here for a force that hardly fades.
const longest_way = 20;

/// The lanes whose gas is over `clearance` walls from every atom, and leaves too fast and too straight to come back.
pub inline fn lanes(flight: *const Flight, clearance: f32) vector.Bits {
    const motion = &flight.motion;
    const pull, const change = motion.forces[0..2].*;
    const speed2 = dot(motion.velocity, motion.velocity);
    const drag = dot(pull, motion.velocity);
    const clear = vector.both(flight.clearance > all(clearance), dot(motion.position, motion.velocity) > vector.zero);
    // The pull is within 45° of straight back, and it fades.
    const behind = vector.both(drag * @abs(drag) < all(-0.5) * speed2 * dot(pull, pull), dot(pull, change) < vector.zero);
    return @bitCast(vector.both(vector.both(clear, behind), speed2 < all(3) * flight.energy));
}

/// Adds the impulse that is still to come. Straight behind the gas, a force that falls as any power of the distance gives
/// a sideways impulse of its own size times the time in which it fades. The factor for other angles is that of d⁻⁵.
pub inline fn finalVelocity(motion: *const Motion) vector.V3 {
    const pull, const change = motion.forces[0..2].*;
    const slowness = vector.rsqrt(dot(motion.velocity, motion.velocity));
    const cosine = @abs(dot(pull, motion.velocity)) * slowness * vector.rsqrt(dot(pull, pull) + all(1e-30));
    const fading = vector.min(dot(pull, pull) / vector.atLeast(-dot(pull, change), 1e-30), all(longest_way) * slowness);
    const slant = all(3) * cosine / vector.fma(cosine, all(2), vector.one);
    return vector.along(all(lag) * fading * slant, pull, motion.velocity);
}

//! A variable-step Adams method for second-order equations. A step needs one force: the polynomial through the last
//! few predicts where to find it, and the polynomial that also passes through the new one corrects the step.
const vector = @import("vector");
const all = vector.all;
const along = vector.along;
const V = vector.V;
const V3 = vector.V3;

/// The forces that a prediction uses.
const order = 3;

pub const Motion = struct {
    position: V3,
    velocity: V3,
    /// The last force, and its divided differences over the steps before.
    forces: [order]V3 = @splat(@splat(vector.zero)),
    /// How long ago the forces before the last were. A new trajectory has felt nothing for a long time.
    ago: [order - 1]V = past: {
        var times: [order - 1]V = undefined;
        for (&times, 1..) |*time, n| time.* = all(100 * n);
        break :past times;
    },
};

/// What `correct` needs from `predict`.
pub const Step = struct { spans: [order]V, velocity_gain: V, position_gain: V };

pub inline fn predict(motion: *Motion, h: V, step: *Step) void {
    @setEvalBranchQuota(10_000);
    // integrals[q] is the (q + 1)-fold integral, over the step, of the current term of Newton's polynomial.
    var integrals: [order + 2]V = undefined;
    integrals[0] = h;
    inline for (1..order + 2) |q| integrals[q] = integrals[q - 1] * (h * all(1.0 / @as(f32, q + 1)));
    var position = along(h, motion.velocity, motion.position);
    var velocity = motion.velocity;
    inline for (&motion.forces, 0..) |*difference, n| {
        velocity = along(integrals[0], difference.*, velocity);
        position = along(integrals[1], difference.*, position);
        step.spans[n] = if (n == 0) h else h + motion.ago[n - 1];
        inline for (0..order + 1 - n) |q| {
            integrals[q] = vector.fma(step.spans[n], integrals[q], all(-@as(f32, q + 1)) * integrals[q + 1]);
        }
    }
    motion.position = position;
    motion.velocity = velocity;
    step.velocity_gain = integrals[0];
    step.position_gain = integrals[1];
}

/// Returns the square of what the correction did to the kinetic energy, which measures the step's error.
pub inline fn correct(motion: *Motion, step: *const Step, force: V3) V {
    var difference = force;
    inline for (&motion.forces, &step.spans) |*stored, span| {
        const next = vector.scaled(vector.one / span, vector.minus(difference, stored.*));
        stored.* = difference;
        difference = next;
    }
    const kick = vector.scaled(step.velocity_gain, difference);
    motion.velocity = vector.plus(kick, motion.velocity);
    motion.position = along(step.position_gain, difference, motion.position);
    motion.ago = step.spans[0 .. order - 1].*;
    return vector.dot(kick, kick) * vector.dot(motion.velocity, motion.velocity);
}

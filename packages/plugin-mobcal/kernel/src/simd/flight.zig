//! Integrates trajectories, one in each lane. A lane whose trajectory ends takes the next at once.
//! No lane's arithmetic depends on its neighbours, so it does not matter which thread runs which trajectory.
const std = @import("std");
const force = @import("force.zig").force;
const launch = @import("launch.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector.zig");
const Neighbourhood = @import("cells.zig").Neighbourhood;
const all = vector.all;
const along = vector.along;
const dot = vector.dot;
const lanes = vector.lanes;
const V = vector.V;
const V3 = vector.V3;

/// Nothing but vectors, so that a lane can be copied field by field.
const State = struct {
    path: launch.Launch,
    /// The force, and its first two divided differences over the last steps.
    force: V3 = @splat(vector.zero),
    first: V3 = @splat(vector.zero),
    second: V3 = @splat(vector.zero),
    /// The time since the last force, and since the one before.
    ago: [2]V = .{ all(100), all(200) },
    steps: V = vector.zero,
    replica: V,

    const fields = @sizeOf(State) / @sizeOf(V);

    /// Masked moves, because a vector load just after a scalar store stalls.
    fn take(state: *State, lane: usize, from: *const State, from_lane: usize) void {
        const chosen = std.simd.iota(u32, lanes) == vector.ints(@intCast(lane));
        const target: *[fields]V = @ptrCast(state);
        inline for (target, @as(*const [fields]V, @ptrCast(from))) |*field, *source| {
            field.* = @select(f32, chosen, all(vector.lane(source, from_lane).*), field.*);
        }
    }
};

pub fn run(ion: *const scene.Scene, round: *scene.Round, tally: *scene.Tally, scratch: [*]scene.Scratch) void {
    var dealer: sobol.Dealer = .{ .round = round };
    var waiting = nextLaunches(ion, &dealer) orelse return;
    var state = waiting;
    var taken: usize = lanes;
    var busy: vector.Mask = std.math.maxInt(vector.Mask);
    var around: Neighbourhood = .{};
    while (busy != 0) {
        advance(ion, &state, &around, scratch);
        tally.steps += lanes;
        const inside: vector.Mask = @bitCast(dot(state.path.position, state.path.position) <= state.path.exit2);
        const tired: vector.Mask = @bitCast(state.steps >= all(ion.tune[15]));
        var ended = ~inside | tired;
        while (ended != 0) : (ended &= ended - 1) {
            const lane = @ctz(ended);
            const bit = @as(vector.Mask, 1) << @intCast(lane);
            if (busy & bit != 0) record(&state, lane, inside & bit != 0, tally);
            if (taken == lanes) if (nextLaunches(ion, &dealer)) |fresh| {
                waiting = fresh;
                taken = 0;
            };
            // With nothing left, the lane repeats a trajectory and is not counted.
            state.take(lane, &waiting, taken % lanes);
            if (taken == lanes) busy &= ~bit else taken += 1;
        }
    }
}

noinline fn nextLaunches(ion: *const scene.Scene, dealer: *sobol.Dealer) ?State {
    const point = dealer.next(ion) orelse return null;
    return .{ .path = launch.launch(ion, point), .replica = all(@floatFromInt(dealer.replica)) };
}

fn record(state: *const State, lane: usize, still_inside: bool, tally: *scene.Tally) void {
    const velocity = state.path.velocity;
    // ½ |v̂ - v̂₀|² is 1 - cos χ without the round-off, which a distant miss's great area would magnify.
    const turn = vector.minus(vector.scaled(vector.one / @sqrt(dot(velocity, velocity)), velocity), state.path.axes[1]);
    const loss = 0.5 * vector.lane(&dot(turn, turn), lane).*;
    // Gas that stays, or that broke through a wall and overflowed, is taken to leave in a random direction.
    const trapped = still_inside or std.math.isNan(loss);
    const area = vector.lane(&state.path.area, lane).* * (if (trapped) 1 else loss);
    tally.units[@intFromFloat(vector.lane(&state.replica, lane).*)] +|= @intFromFloat(area * scene.units_per_a2 + 0.5);
    tally.trapped += @intFromBool(trapped);
    tally.second += area * area;
}

/// One step of a variable-step Adams method for second-order equations, which needs a single force.
/// The cubic through the new force and the last three corrects what the parabola through those three predicted.
inline fn advance(ion: *const scene.Scene, state: *State, around: *Neighbourhood, scratch: [*]scene.Scratch) void {
    const path = &state.path;
    const h = stepTime(ion, state);
    const a, const b = state.ago;
    const h2 = h * h;
    // Integrals over the step of t, t (t + a) and t (t + a) (t + b): once for the velocity, twice for the position.
    const once: V3 = .{
        all(0.5) * h2,
        h2 * (all(1.0 / 3.0) * h + all(0.5) * a),
        h2 * (all(0.25) * h2 + all(1.0 / 3.0) * h * (a + b) + all(0.5) * a * b),
    };
    const twice: V3 = vector.scaled(h2 * h, .{
        all(1.0 / 6.0),
        all(1.0 / 12.0) * h + all(1.0 / 6.0) * a,
        all(0.05) * h2 + all(1.0 / 12.0) * h * (a + b) + all(1.0 / 6.0) * a * b,
    });
    const predicted = along(twice[1], state.second, along(twice[0], state.first, along(once[0], state.force, along(h, path.velocity, path.position))));
    const inverse = [3]V{ vector.one / h, vector.one / (h + a), vector.one / (h + b) };

    if (ion.cells != null) around.moveTo(ion, predicted, path.clearance);
    const new = force(ion, predicted, &path.axes, if (ion.cells != null) around else null, scratch);

    const first = vector.scaled(inverse[0], vector.minus(new.vector, state.force));
    const second = vector.scaled(inverse[1], vector.minus(first, state.first));
    const third = vector.scaled(inverse[2], vector.minus(second, state.second));
    path.position = along(twice[2], third, predicted);
    path.velocity = along(once[2], third, along(once[1], state.second, along(once[0], state.first, along(h, state.force, path.velocity))));
    path.clearance = new.clearance2 * vector.rsqrt(new.clearance2);
    state.force = new.vector;
    state.first = first;
    state.second = second;
    state.ago = .{ h, h + a };
    state.steps += vector.one;
}

/// Steps are longer the farther the gas is from the nearest atom, and shorter where it is pushed hard.
inline fn stepTime(ion: *const scene.Scene, state: *const State) V {
    const t = ion.tune;
    const gap = vector.max(state.path.clearance - all(t[1]), all(t[2]));
    const length = all(3 * t[0]) * gap;
    const push2 = dot(state.force, state.force) + all(1e-30);
    return length * vector.rsqrt(dot(state.path.velocity, state.path.velocity) + all(1 + t[22]) * length * push2 * vector.rsqrt(push2));
}

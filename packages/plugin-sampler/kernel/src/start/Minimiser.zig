//! Limited-memory BFGS, with a search of its own in each lane.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const vector = @import("vector");
const Minimiser = @This();
const V = vector.V;
const all = vector.all;
const pick = vector.pick;

const remembered = 5;
/// Å that any coordinate may move in one step.
const longest_step = 0.5;

const Memory = struct { step: []V, change: []V, inverse_curvature: V };

history: [remembered]Memory,
gradient: []V,
trial: []V,
trial_gradient: []V,
direction: []V,

/// For up to `size` coordinates.
pub fn init(arena: std.mem.Allocator, size: usize) !Minimiser {
    var minimiser: Minimiser = undefined;
    for (&minimiser.history) |*memory| {
        memory.step = try arena.alloc(V, size);
        memory.change = try arena.alloc(V, size);
    }
    inline for (.{ "gradient", "trial", "trial_gradient", "direction" }) |name| {
        @field(minimiser, name) = try arena.alloc(V, size);
    }
    return minimiser;
}

/// Minimises the force field's energy, and returns it.
pub fn relax(minimiser: *Minimiser, field: *const Field, x: []vector.Point, scales: Field.Parts, steps: usize) V {
    const Objective = struct {
        field: *const Field,
        scales: Field.Parts,

        pub fn value(self: @This(), at: []V, gradient: []V) V {
            return self.field.whole(@ptrCast(at), @ptrCast(gradient), self.scales).total(self.scales);
        }
    };
    return minimiser.run(Objective{ .field = field, .scales = scales }, @ptrCast(x), steps, 0.05);
}

/// `objective.value(x, gradient)` gives the function. It stops once no lane's gradient has an entry over `tolerance`.
pub fn run(minimiser: *Minimiser, objective: anytype, x: []V, steps: usize, tolerance: f32) V {
    const gradient = minimiser.gradient[0..x.len];
    const trial = minimiser.trial[0..x.len];
    const trial_gradient = minimiser.trial_gradient[0..x.len];
    var value = objective.value(x, gradient);
    var scale = all(1e-3);
    var caution = vector.one;
    for (0..steps) |step| {
        if (@reduce(.And, largest(gradient) < all(tolerance))) break;
        const direction = minimiser.newtonStep(gradient, step, scale);
        const length = caution / vector.atLeast(largest(direction) * all(1.0 / longest_step), 1);
        for (trial, x, direction) |*to, from, along| to.* = from - length * along;
        const trial_value = objective.value(trial, trial_gradient);
        // A lane that went uphill stays where it was, and takes a shorter step next time.
        const lower = trial_value <= value;
        const memory = &minimiser.history[step % remembered];
        for (x, trial, gradient, trial_gradient, 0..) |*from, to, *slope, new_slope, index| {
            memory.step[index] = pick(lower, to - from.*, vector.zero);
            memory.change[index] = pick(lower, new_slope - slope.*, vector.zero);
            from.* = pick(lower, to, from.*);
            slope.* = pick(lower, new_slope, slope.*);
        }
        const change = memory.change[0..x.len];
        const curvature = dot(memory.step[0..x.len], change);
        const convex = curvature > all(1e-10);
        memory.inverse_curvature = pick(convex, vector.one / curvature, vector.zero);
        scale = pick(convex, curvature / dot(change, change), pick(lower, all(2) * scale, scale));
        caution = vector.clamp(caution * pick(lower, all(4), all(0.25)), 1e-6, 1);
        value = pick(lower, trial_value, value);
    }
    return value;
}

/// The gradient times the estimated inverse Hessian, by Nocedal's two loops.
fn newtonStep(minimiser: *Minimiser, gradient: []const V, step: usize, scale: V) []V {
    @setFloatMode(.optimized);
    const direction = minimiser.direction[0..gradient.len];
    @memcpy(direction, gradient);
    const known = @min(step, remembered);
    var shares: [remembered]V = undefined;
    for (0..known) |age| {
        const memory = minimiser.history[(step - 1 - age) % remembered];
        shares[age] = memory.inverse_curvature * dot(direction, memory.step[0..gradient.len]);
        for (direction, memory.change[0..gradient.len]) |*along, change| along.* -= shares[age] * change;
    }
    for (direction) |*along| along.* *= scale;
    for (0..known) |back| {
        const age = known - 1 - back;
        const memory = minimiser.history[(step - 1 - age) % remembered];
        const share = shares[age] - memory.inverse_curvature * dot(direction, memory.change[0..gradient.len]);
        for (direction, memory.step[0..gradient.len]) |*along, moved| along.* += share * moved;
    }
    return direction;
}

fn dot(a: []const V, b: []const V) V {
    @setFloatMode(.optimized);
    var sum = vector.zero;
    for (a, b) |first, second| sum += first * second;
    return sum;
}

fn largest(values: []const V) V {
    var most = vector.zero;
    for (values) |value| most = pick(@abs(value) > most, @abs(value), most);
    return most;
}

test "every lane reaches the floor of Rosenbrock's valley" {
    const Valley = struct {
        pub fn value(_: @This(), at: []V, gradient: []V) V {
            const across = at[1] - at[0] * at[0];
            const along = vector.one - at[0];
            gradient[0] = all(-400) * across * at[0] - all(2) * along;
            gradient[1] = all(200) * across;
            return all(100) * across * across + along * along;
        }
    };
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    var minimiser: Minimiser = try .init(arena.allocator(), 2);
    var x = [_]V{ std.simd.iota(f32, vector.lanes) * all(0.2) - all(1.5), all(-1) };
    _ = minimiser.run(Valley{}, &x, 500, 1e-3);
    for (x) |coordinate| try std.testing.expect(@reduce(.Max, @abs(coordinate - vector.one)) < 0.01);
}

//! Integrates trajectories, one in each lane. A lane whose trajectory ends takes the next at once.
//! No lane's arithmetic depends on its neighbours, so it does not matter which thread runs which trajectory.
const std = @import("std");
const adams = @import("adams.zig");
const collision = @import("collision.zig");
const force = @import("force.zig");
const launch = @import("launch.zig");
const parting = @import("parting.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector");
const Flight = launch.Flight;
const Neighbourhood = @import("cells.zig").Neighbourhood;
const all = vector.all;
const dot = vector.dot;
const lanes = vector.lanes;
const V = vector.V;

/// Groups take each stage of a step in turn, so that one computes while another waits for memory.
const group_count = 3;

const Group = struct {
    flight: Flight,
    step: adams.Step,
    around: Neighbourhood,
    /// With no trajectory left to take, a lane repeats an old one and is not counted.
    busy: vector.Bits,
};

/// Launches that wait for a lane.
const Queue = struct {
    dealer: sobol.Dealer,
    flight: Flight = undefined,
    taken: usize = lanes,

    /// Returns false when the round has no trajectory left.
    fn fill(queue: *Queue, ion: *const scene.Scene, flight: *Flight, lane: usize) bool {
        if (queue.taken == lanes and launch.next(ion, &queue.dealer, &queue.flight)) queue.taken = 0;
        // Masked moves, because a vector load just after a scalar store stalls.
        const Fields = [@sizeOf(Flight) / @sizeOf(V)]V;
        const chosen = std.simd.iota(u32, lanes) == vector.ints(@intCast(lane));
        inline for (@as(*Fields, @ptrCast(flight)), @as(*const Fields, @ptrCast(&queue.flight))) |*field, *source| {
            field.* = @select(f32, chosen, all(vector.lane(source, queue.taken % lanes).*), field.*);
        }
        if (queue.taken == lanes) return false;
        queue.taken += 1;
        return true;
    }
};

pub fn run(ion: *const scene.Scene, round: *scene.Round, tally: *scene.Tally, scratch: [*]scene.Scratch) void {
    const exact_atoms = if (ion.cells == null) ion.atom_count else ion.tolerances.near_atoms;
    const pairs = @as([*]force.Pair, @ptrCast(scratch))[0..exact_atoms];
    if (ion.cells == null) for (pairs, ion.atoms) |*pair, atom| {
        for (&pair.atom.columns, @as([8]f32, @bitCast(atom))) |*column, value| column.* = all(value);
    };
    var queue: Queue = .{ .dealer = .{ .round = round } };
    var storage: [group_count]Group = undefined;
    var groups: [group_count]*Group = undefined;
    var count: usize = 0;
    while (count < group_count and launch.next(ion, &queue.dealer, &storage[count].flight)) : (count += 1) {
        storage[count].busy = std.math.maxInt(vector.Bits);
        groups[count] = &storage[count];
    }
    if (count > 0) queue.flight = storage[0].flight;
    while (count > 0) {
        advance(ion, groups[0..count], pairs);
        var index = count;
        while (index > 0) {
            index -= 1;
            replaceEnded(ion, groups[index], &queue, tally);
            if (groups[index].busy != 0) continue;
            count -= 1;
            groups[index] = groups[count];
        }
    }
}

fn advance(ion: *const scene.Scene, groups: []const *Group, pairs: []force.Pair) void {
    for (groups) |group| {
        const flight = &group.flight;
        adams.predict(&flight.motion, stepTime(ion, flight), &group.step);
        const room = flight.clearance * all(ion.tolerances.coarseness);
        if (ion.cells) |grids| group.around.locate(grids, flight.motion.position, room);
    }
    if (ion.cells) |grids| for (groups) |group| group.around.load(ion, grids);
    for (groups) |group| {
        const flight = &group.flight;
        const new = force.force(
            ion,
            &flight.motion.position,
            &flight.axes,
            if (ion.cells != null) &group.around else null,
            pairs,
        );
        brake(ion, flight, adams.correct(&flight.motion, &group.step, new.vector));
        flight.clearance = new.clearance2 * vector.rsqrt(new.clearance2);
        flight.steps += flight.brake;
    }
}

/// Steps are longer the farther the gas is from the nearest atom, and shorter where it is pushed hard.
inline fn stepTime(ion: *const scene.Scene, flight: *const Flight) V {
    const length = all(ion.stride) * flight.brake * vector.max(flight.clearance - all(0.75), all(0.22));
    const motion = &flight.motion;
    const push2 = dot(motion.forces[0], motion.forces[0]) + all(1e-30);
    return length * vector.rsqrt(dot(motion.velocity, motion.velocity) + length * push2 * vector.rsqrt(push2));
}

/// Beside a metal ion the gas gains far more than kT, and an error of a small share of that would trap or eject it.
/// So the deeper it has fallen, the less error a step may make. Most trajectories never need the brake.
inline fn brake(ion: *const scene.Scene, flight: *Flight, error2: V) void {
    const velocity = flight.motion.velocity;
    flight.fall = vector.max(flight.fall, all(0.5) * dot(velocity, velocity) - flight.energy);
    const strictness = vector.fma(
        flight.fall,
        all(1 / (3 * ion.thermal_ev)),
        vector.one,
    ) * all(1 / (ion.tolerances.step_error * ion.thermal_ev));
    // The error goes as the fourth power of the step. With no error, the brake eases by a fifth.
    const easing = vector.rsqrt(vector.rsqrt(vector.rsqrt(vector.fma(error2, strictness * strictness, all(0.2)))));
    flight.brake = vector.min(vector.max(flight.brake * vector.max(easing, all(0.5)), all(0.08)), vector.one);
}

fn replaceEnded(ion: *const scene.Scene, group: *Group, queue: *Queue, tally: *scene.Tally) void {
    const flight = &group.flight;
    const within: vector.Bits = @bitCast(dot(flight.motion.position, flight.motion.position) <= flight.exit2);
    const tired: vector.Bits = @bitCast(flight.steps >= all(ion.tolerances.steps_max));
    const inside = within & ~parting.lanes(flight, ion.tolerances.parting);
    var ended = ~inside | tired;
    if (ended == 0) return;
    // ½ |v̂ - v̂₀|² is 1 - cos χ without the round-off, which a distant miss's great area would magnify.
    const velocity = if (ion.care == .member) parting.finalVelocity(&flight.motion) else flight.motion.velocity;
    const turn = vector.minus(vector.scaled(vector.one / @sqrt(dot(velocity, velocity)), velocity), flight.axes[1]);
    const losses = all(0.5) * dot(turn, turn);
    while (ended != 0) : (ended &= ended - 1) {
        const lane = @ctz(ended);
        const bit = @as(vector.Bits, 1) << @intCast(lane);
        if (group.busy & bit != 0) {
            const loss = vector.lane(&losses, lane).*;
            // Gas that stays, or that broke through a wall and overflowed, is taken to leave in a random direction.
            const trapped = inside & bit != 0 or std.math.isNan(loss);
            const area = vector.lane(&flight.area, lane).* * (if (trapped) 1 else loss);
            const replica: usize = @intFromFloat(vector.lane(&flight.replica, lane).*);
            if (ion.heating > 1) {
                tallyHeated(ion, tally, replica, area, vector.lane(&flight.energy, lane).*);
            } else tally.units[0][replica] +|= @intFromFloat(area * scene.units_per_a2 + 0.5);
            tally.trapped += @intFromBool(trapped);
        }
        if (!queue.fill(ion, flight, lane)) group.busy &= ~bit;
    }
}

fn tallyHeated(ion: *const scene.Scene, tally: *scene.Tally, replica: usize, area: f32, energy: f32) void {
    for (0..ion.coldness.len / lanes) |part| {
        const x = all(energy) * @as(V, ion.coldness[part * lanes ..][0..lanes].*);
        const areas: [lanes]f32 = all(area * scene.units_per_a2) * collision.thermalWeight(x);
        for (tally.units[part * lanes ..][0..lanes], areas) |*units, own| units[replica] +|= @intFromFloat(own + 0.5);
    }
}

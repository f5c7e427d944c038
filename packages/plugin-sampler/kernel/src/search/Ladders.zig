//! Replica exchange. Each replica is a ladder of walkers: the lowest rung feels the true energy, and higher ones a
//! weaker one, on which the ion unfolds. Neighbours trade rungs, so new folds come down. Replicas never meet.
const std = @import("std");
const batch = @import("../batch.zig");
const Field = @import("../energy/Field.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Dynamics = @import("Dynamics.zig");
const Flips = @import("Flips.zig");
const Jumps = @import("Jumps.zig");
const Walkers = @import("Walkers.zig");
const Ladders = @This();
const lanes = vector.lanes;

plan: jobs.Plan,
random: *Random,
dynamics: Dynamics,
jumps: Jumps,
flips: Flips,
batches: []Walkers,
/// The walker on each rung, replica by replica. Walker `n` is lane `n % lanes` of batch `n / lanes`.
occupants: []usize,
scales: [][3]f32,
exchanges: usize = 0,

pub fn init(
    arena: std.mem.Allocator,
    field: *const Field,
    plan: jobs.Plan,
    random: *Random,
    starts: []const jobs.Geometry,
) !Ladders {
    const kt = Walkers.boltzmann * plan.kelvin;
    const dynamics = try Dynamics.init(arena, field, kt);
    const occupants = try arena.alloc(usize, plan.replicas * plan.rungs);
    for (occupants, 0..) |*occupant, walker| occupant.* = walker;
    const batches = try arena.alloc(Walkers, try std.math.divCeil(usize, occupants.len, lanes));
    for (batches, 0..) |*walkers, number| {
        walkers.* = .{
            .x = try arena.alloc(vector.Point, field.size()),
            .velocity = try arena.alloc(vector.Point, field.size()),
        };
        @memset(walkers.velocity, .{});
        dynamics.thermalise(walkers.velocity, random, 0);
        for (0..lanes) |lane| batch.load(walkers.x, lane, starts[(number * lanes + lane) % starts.len]);
    }
    return .{
        .plan = plan,
        .random = random,
        .dynamics = dynamics,
        .jumps = try .init(arena, field, kt),
        .flips = try .init(arena, field, kt),
        .batches = batches,
        .occupants = occupants,
        .scales = try arena.alloc([3]f32, plan.rungs),
    };
}

/// Starts every rung hot, and lets the ladder down to the true energy, which finds folds sooner than exchange alone.
pub fn anneal(ladders: *Ladders, rounds: usize) void {
    ladders.jumps.balanced = false;
    defer ladders.jumps.balanced = true;
    for (1..rounds + 1) |done| {
        const progress = @as(f32, @floatFromInt(done)) / @as(f32, @floatFromInt(rounds));
        for (ladders.scales, 0..) |*scales, rung| {
            const height = @as(f32, @floatFromInt(rung)) / @as(f32, @floatFromInt(@max(1, ladders.scales.len - 1)));
            scales.* = Walkers.scalesAt(std.math.pow(f32, ladders.plan.weakest, @max(height, 1 - progress)));
        }
        ladders.applyScales();
        ladders.dynamics.tune(ladders.round());
    }
}

/// Returns the share of the flights that were precise.
pub fn round(ladders: *Ladders) f32 {
    var precise: f32 = 0;
    for (ladders.batches) |*walkers| precise += ladders.dynamics.fly(walkers, ladders.random, ladders.plan.steps);
    ladders.exchange();
    for (ladders.batches) |*walkers| {
        ladders.jumps.sweep(walkers, ladders.random);
        ladders.flips.attempt(walkers, ladders.random);
    }
    ladders.exchange();
    return precise / @as(f32, @floatFromInt(ladders.batches.len));
}

/// The geometry on a replica's rung.
pub fn geometry(ladders: *Ladders, arena: std.mem.Allocator, replica: usize, rung: usize) !jobs.Geometry {
    const walker = ladders.occupants[replica * ladders.plan.rungs + rung];
    return batch.extract(arena, ladders.batches[walker / lanes].x, walker % lanes);
}

/// Even and odd neighbours take turns, so a walker keeps its direction along the ladder until it is refused.
fn exchange(ladders: *Ladders) void {
    ladders.exchanges += 1;
    for (0..ladders.plan.replicas) |replica| {
        const occupants = ladders.occupants[replica * ladders.plan.rungs ..][0..ladders.plan.rungs];
        var rung = ladders.exchanges % 2;
        while (rung + 1 < occupants.len) : (rung += 2) {
            const rise = ladders.riseOf(occupants[rung], rung, rung + 1) +
                ladders.riseOf(occupants[rung + 1], rung + 1, rung);
            const allowed = -ladders.dynamics.kt * @log(ladders.random.shared.random().float(f32));
            if (rise < allowed) std.mem.swap(usize, &occupants[rung], &occupants[rung + 1]);
        }
    }
    ladders.applyScales();
}

fn riseOf(ladders: *Ladders, walker: usize, from: usize, to: usize) f32 {
    const walkers = &ladders.batches[walker / lanes];
    const lane = walker % lanes;
    return walkers.scaledEnergy(lane, ladders.scales[to]) - walkers.scaledEnergy(lane, ladders.scales[from]);
}

fn applyScales(ladders: *Ladders) void {
    for (ladders.occupants, 0..) |walker, place| {
        ladders.batches[walker / lanes].setScales(walker % lanes, ladders.scales[place % ladders.plan.rungs]);
    }
}

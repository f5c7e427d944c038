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

/// Each gap between two rungs is widened or narrowed until this share of its exchanges is accepted.
const wanted_acceptance = 0.25;
/// In the logarithm of the strength. A small ion would otherwise lose all its forces.
const widest_gap = 0.9;

plan: jobs.Plan,
random: *Random,
dynamics: Dynamics,
jumps: Jumps,
flips: Flips,
batches: []Walkers,
/// The walker on each rung, replica by replica. Walker `n` is lane `n % lanes` of batch `n / lanes`.
occupants: []usize,
/// What each rung multiplies the tempered energy by.
strengths: []f32,
/// From each rung to the next, in the logarithm of the strength.
gaps: []f32,
/// While the ladder is let down, no rung is stronger than this.
ceiling: f32 = 1,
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
    const gaps = try arena.alloc(f32, plan.rungs);
    @memset(gaps, -@log(plan.weakest) / @as(f32, @floatFromInt(@max(1, plan.rungs - 1))));
    return .{
        .plan = plan,
        .random = random,
        .dynamics = dynamics,
        .jumps = try .init(arena, field, kt),
        .flips = try .init(arena, field, kt),
        .batches = batches,
        .occupants = occupants,
        .strengths = try arena.alloc(f32, plan.rungs),
        .gaps = gaps,
    };
}

/// Starts every rung hot, and lets the ladder down to the true energy, which finds folds sooner than exchange alone.
pub fn anneal(ladders: *Ladders, rounds: usize) void {
    ladders.jumps.balanced = false;
    for (1..rounds + 1) |done| {
        const progress = @as(f32, @floatFromInt(done)) / @as(f32, @floatFromInt(rounds));
        ladders.ceiling = std.math.pow(f32, ladders.plan.weakest, 1 - progress);
        ladders.applyStrengths();
        ladders.dynamics.tune(ladders.round());
    }
    ladders.jumps.balanced = true;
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
            const contrast = ladders.energyOf(occupants[rung + 1]) - ladders.energyOf(occupants[rung]);
            const rise = contrast * (ladders.strengths[rung] - ladders.strengths[rung + 1]) / ladders.dynamics.kt;
            const chance = if (rise < 0) 1 else @exp(-rise);
            if (ladders.random.shared.random().float(f32) < chance) {
                std.mem.swap(usize, &occupants[rung], &occupants[rung + 1]);
            }
            if (ladders.ceiling == 1 and !std.math.isNan(chance)) ladders.adaptGap(rung, chance);
        }
    }
    ladders.applyStrengths();
}

/// The changes fade, so that the ladder settles.
fn adaptGap(ladders: *Ladders, rung: usize, chance: f32) void {
    const gain = 2.4 / @as(f32, @floatFromInt(20 + ladders.exchanges));
    ladders.gaps[rung] = @min(widest_gap, ladders.gaps[rung] * @exp(gain * (chance - wanted_acceptance)));
}

fn energyOf(ladders: *Ladders, walker: usize) f32 {
    return ladders.batches[walker / lanes].temperedEnergy(walker % lanes);
}

fn applyStrengths(ladders: *Ladders) void {
    var height: f32 = 0;
    for (ladders.strengths, ladders.gaps) |*strength, gap| {
        strength.* = @min(ladders.ceiling, @exp(-height));
        height += gap;
    }
    for (ladders.occupants, 0..) |walker, place| {
        ladders.batches[walker / lanes].setStrength(walker % lanes, ladders.strengths[place % ladders.plan.rungs]);
    }
}

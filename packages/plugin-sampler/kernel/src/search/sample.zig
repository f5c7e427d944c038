//! Draws a thermal ensemble, for as long as its replicas disagree about the ion's size.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const starts = @import("../start/starts.zig");
const fold = @import("fold.zig");
const Ladders = @import("Ladders.zig");
const shadow = @import("shadow.zig");
const statistics = @import("statistics.zig");
const Snapshot = statistics.Snapshot;

/// Each look at the error comes after this many times the rounds of the last.
const growth = 1.4;
/// The share of all rounds, from the first, that is left out of the average.
const settling = 0.3;
/// About how many geometries a replica keeps between two looks.
const snapshots_per_stage = 30;

pub const Ensemble = struct {
    /// Equally likely, from compact to extended.
    members: []Member,
    area: statistics.Estimate,
    minima: []fold.Minimum,
    rounds: usize,
};

const Member = struct { coordinates: jobs.Geometry, area: f32 };

/// Null if the ion has no geometry.
pub fn sample(arena: std.mem.Allocator, field: *const Field, job: jobs.Job) !?Ensemble {
    const plan = job.plan;
    var random: Random = .init(plan.seed);
    const geometries = try starts.draw(arena, field, &random, job.geometries, plan.replicas * plan.rungs);
    if (geometries.len == 0) return null;
    var ladders = try Ladders.init(arena, field, plan, &random, geometries);
    var rounds = shareOf(plan.least_rounds, settling);
    ladders.anneal(rounds);

    var snapshots: std.ArrayList(Snapshot) = .empty;
    var size: statistics.Estimate = undefined;
    var goal: usize = plan.least_rounds;
    while (true) : (goal = @min(plan.most_rounds, shareOf(goal, growth))) {
        const stride = 1 + (goal - rounds) / snapshots_per_stage;
        while (rounds < goal) : (rounds += stride) {
            for (0..stride) |_| _ = ladders.round();
            for (0..plan.replicas) |replica| {
                const coordinates = try ladders.geometry(arena, replica, 0);
                const area = shadow.area(field.ion.atoms, coordinates);
                try snapshots.append(arena, .{
                    .coordinates = coordinates,
                    .area = area,
                    .replica = replica,
                    .round = rounds,
                    .weight = @floatFromInt(stride),
                });
            }
        }
        while (snapshots.items[0].round < shareOf(rounds, settling)) snapshots.items = snapshots.items[1..];
        snapshots.capacity = snapshots.items.len;
        size = try statistics.meanArea(arena, snapshots.items, plan.replicas);
        const doubt = @max(size.uncertainty, statistics.likelyError(snapshots.items, size.mean));
        if (rounds >= plan.most_rounds or doubt <= toleranceAfter(plan, rounds) * size.mean) break;
    }
    const last = try arena.alloc(jobs.Geometry, if (plan.minimise) plan.replicas else 0);
    for (last, 0..) |*geometry, replica| geometry.* = try ladders.geometry(arena, replica, 0);
    return .{
        .members = try represent(arena, snapshots.items, plan.members),
        .area = size,
        .minima = try fold.minimise(arena, field, last),
        .rounds = rounds,
    };
}

/// Halving the error takes four times the rounds, which is cheap for an easy ion and dear for a hard one.
fn toleranceAfter(plan: jobs.Plan, rounds: usize) f32 {
    const length = @as(f32, @floatFromInt(rounds)) / @as(f32, @floatFromInt(plan.least_rounds));
    return @min(plan.last_tolerance, plan.tolerance * std.math.cbrt(length));
}

fn shareOf(count: usize, share: f32) usize {
    return @intFromFloat(@ceil(share * @as(f32, @floatFromInt(count))));
}

/// Sorts the snapshots by size into equally likely classes, and takes the one nearest to each class's mean. A few of
/// these average like many random ones.
fn represent(arena: std.mem.Allocator, snapshots: []Snapshot, count: usize) ![]Member {
    std.sort.heap(Snapshot, snapshots, {}, Snapshot.smaller);
    const share = statistics.totalWeight(snapshots) / @as(f32, @floatFromInt(count));
    const members = try arena.alloc(Member, count);
    var next: usize = 0;
    var unused = snapshots[0].weight;
    for (members) |*member| {
        const first = next;
        var mean: f32 = 0;
        var needed = share;
        while (needed > unused and next + 1 < snapshots.len) {
            mean += snapshots[next].area * unused / share;
            needed -= unused;
            next += 1;
            unused = snapshots[next].weight;
        }
        mean += snapshots[next].area * needed / share;
        unused -= needed;
        var nearest = snapshots[first];
        for (snapshots[first .. next + 1]) |snapshot| {
            if (@abs(snapshot.area - mean) < @abs(nearest.area - mean)) nearest = snapshot;
        }
        member.* = .{ .coordinates = nearest.coordinates, .area = nearest.area };
    }
    return members;
}

test "members stand for equal shares of the weight, whatever the snapshots' own weights" {
    var snapshots: [4]Snapshot = undefined;
    for (&snapshots, [_]f32{ 40, 10, 30, 20 }, [_]f32{ 1, 1, 1, 3 }) |*snapshot, area, weight| {
        snapshot.* = .{ .coordinates = &.{}, .area = area, .replica = 0, .round = 0, .weight = weight };
    }
    const members = try represent(std.testing.allocator, &snapshots, 6);
    defer std.testing.allocator.free(members);
    for (members, [_]f32{ 10, 20, 20, 20, 30, 40 }) |member, area| try std.testing.expectEqual(area, member.area);
}

//! The mean size of what a search has visited, and how far to trust it.
const std = @import("std");
const jobs = @import("../job.zig");

/// A change between the two halves of a search counts as a drift beyond this many of its standard errors.
const clear_drift = 4;
/// A replica of a typical ion forgets its size in this many rounds.
const typical_memory = 12;

pub const Snapshot = struct {
    coordinates: jobs.Geometry,
    area: f32,
    replica: usize,
    round: usize,
    /// The number of rounds that it stands for.
    weight: f32,

    pub fn smaller(_: void, a: Snapshot, b: Snapshot) bool {
        return a.area < b.area;
    }
};

pub const Estimate = struct { mean: f32, uncertainty: f32 };

/// The uncertainty is the standard error from the replicas. A few of them can agree by chance, so it is never less than
/// their halves give. Replicas that are all still folding can agree and be wrong, so a clear drift is added to it. The
/// snapshots are in order of time, a round of all the replicas at once.
pub fn meanArea(arena: std.mem.Allocator, snapshots: []const Snapshot, replicas: usize) !Estimate {
    const whole = meanOf(try replicaMeans(arena, snapshots, replicas));
    const half = snapshots.len / replicas / 2 * replicas;
    if (half == 0) return whole;
    const earlier = try replicaMeans(arena, snapshots[0..half], replicas);
    const changes = try replicaMeans(arena, snapshots[half..], replicas);
    for (changes, earlier) |*change, first| change.* -= first;
    const drift = meanOf(changes);
    const scatter = @max(whole.uncertainty, drift.uncertainty / 2);
    if (@abs(drift.mean) < clear_drift * drift.uncertainty) return .{ .mean = whole.mean, .uncertainty = scatter };
    return .{ .mean = whole.mean, .uncertainty = std.math.hypot(scatter, drift.mean) };
}

/// The standard error that a typical ion with this spread of sizes would have. A search whose replicas agree better than
/// this may only have been lucky, and should go on.
pub fn likelyError(snapshots: []const Snapshot, mean: f32) f32 {
    var squares: f32 = 0;
    for (snapshots) |snapshot| squares += snapshot.weight * (snapshot.area - mean) * (snapshot.area - mean);
    return @sqrt(squares * typical_memory) / totalWeight(snapshots);
}

pub fn totalWeight(snapshots: []const Snapshot) f32 {
    var total: f32 = 0;
    for (snapshots) |snapshot| total += snapshot.weight;
    return total;
}

fn replicaMeans(arena: std.mem.Allocator, snapshots: []const Snapshot, replicas: usize) ![]f32 {
    const means = try arena.alloc(f32, replicas);
    @memset(means, 0);
    const weight_each = totalWeight(snapshots) / @as(f32, @floatFromInt(replicas));
    for (snapshots) |snapshot| means[snapshot.replica] += snapshot.area * snapshot.weight / weight_each;
    return means;
}

fn meanOf(values: []const f32) Estimate {
    const count: f32 = @floatFromInt(values.len);
    var mean: f32 = 0;
    for (values) |value| mean += value / count;
    var squares: f32 = 0;
    for (values) |value| squares += (value - mean) * (value - mean);
    return .{ .mean = mean, .uncertainty = @sqrt(squares / (count * (count - 1))) };
}

test "replicas that disagree are uncertain, and so are those that agree while they shrink" {
    var memory: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer memory.deinit();
    for ([_][4]f32{ .{ 97, 103, 97, 103 }, .{ 102, 102, 98, 98 } }, [_]f32{ 3, 4 }) |areas, uncertainty| {
        var snapshots: [4]Snapshot = undefined;
        for (&snapshots, areas, 0..) |*snapshot, area, n| {
            snapshot.* = .{ .coordinates = &.{}, .area = area, .replica = n % 2, .round = n / 2, .weight = 1 };
        }
        const expected: Estimate = .{ .mean = 100, .uncertainty = uncertainty };
        try std.testing.expectEqual(expected, try meanArea(memory.allocator(), &snapshots, 2));
    }
}

test "the likely error follows the spread, and falls as the root of the rounds" {
    var snapshots: [2]Snapshot = undefined;
    for (&snapshots, [_]f32{ 97, 103 }) |*snapshot, area| {
        snapshot.* = .{ .coordinates = &.{}, .area = area, .replica = 0, .round = 0, .weight = 50 * typical_memory };
    }
    try std.testing.expectApproxEqRel(0.3, likelyError(&snapshots, 100), 1e-5);
}

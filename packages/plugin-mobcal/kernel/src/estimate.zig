//! Samples in rounds, on several threads, until the standard error is small enough.
const std = @import("std");
const dispatch = @import("dispatch");
const grids = @import("grids.zig");
const jobs = @import("job.zig");
const scene = @import("scene.zig");
const prepare = @import("prepare.zig").prepare;

const first_trajectories = 2048;

const Worker = struct { tally: scene.Tally = .{}, scratch: []scene.Scratch, thread: ?std.Thread = null };

/// The result depends on the job and the instruction set, and not on the number of threads.
pub fn estimate(arena: std.mem.Allocator, job: jobs.Job, set: dispatch.InstructionSet) !jobs.Result {
    std.debug.assert(job.threads >= 1 and job.threads <= jobs.threads_max);
    const ion = try prepare(arena, job);
    defer if (ion.cells) |cells| grids.destroy(cells);
    const workers = try arena.alloc(Worker, job.threads);
    for (workers) |*worker| {
        worker.* = .{ .scratch = try arena.alloc(
            scene.Scratch,
            if (ion.cells == null) job.atoms.len else scene.near_max,
        ) };
    }
    // A row is one block of every replica. Rounds end on whole rows, so that the replicas stay equal.
    const row_size = ion.tolerances.replicas * scene.block_size;
    const rows_max = jobs.trajectories_max / @as(u64, row_size);
    var done: u64 = 0;
    var rows: u64 = ((if (job.trajectories > 0) job.trajectories else first_trajectories) + row_size - 1) / row_size;
    while (true) {
        runRows(dispatch.vectorCode(scene.Run, set), &ion, workers, done, rows);
        done = rows;
        const result = summarise(&ion, workers, done);
        var worst = result.stderr / result.ccs;
        if (result.heated) |areas| for (areas) |area| {
            worst = @max(worst, area.stderr / area.ccs);
        };
        const excess = worst / (0.01 * job.precision_percent);
        if (job.trajectories > 0 or !(excess > 1) or done >= rows_max) return result;
        rows = @min(rows_max, nextRows(done, excess));
    }
}

/// Stopping at the first estimate under the target favours estimates that are low by chance, and the more so the
/// more often one looks. So the steps are few and large.
fn nextRows(done: u64, excess: f64) u64 {
    const growth = std.math.clamp(@exp(1.7 * @log(excess)), 1.25, 4);
    const wanted: u64 = @intFromFloat(@ceil(growth * @as(f64, @floatFromInt(done))));
    // Sobol points are most even in runs of a power of two.
    const grain = @max(1, std.math.floorPowerOfTwo(u64, wanted) / 4);
    return std.mem.alignForward(u64, wanted, grain);
}

fn runRows(run: *const scene.Run, ion: *const scene.Scene, workers: []Worker, from: u64, to: u64) void {
    var round: scene.Round = .{ .next = from * ion.tolerances.replicas, .end = to * ion.tolerances.replicas };
    const helpers = workers[1..@min(workers.len, 2 * (to - from))];
    // Where the system refuses a thread, the others take its share.
    for (helpers) |*worker| worker.thread = std.Thread.spawn(.{}, work, .{ run, ion, &round, worker }) catch null;
    work(run, ion, &round, &workers[0]);
    for (helpers) |worker| if (worker.thread) |thread| thread.join();
}

fn work(run: *const scene.Run, ion: *const scene.Scene, round: *scene.Round, worker: *Worker) void {
    run(ion, round, &worker.tally, worker.scratch.ptr);
}

fn summarise(ion: *const scene.Scene, workers: []const Worker, rows: u64) jobs.Result {
    var areas: [jobs.heated_count]jobs.Area = undefined;
    for (&areas, 0..) |*area, temperature| area.* = areaAt(temperature, workers, rows, ion.tolerances.replicas);
    var trapped: u64 = 0;
    for (workers) |*worker| trapped += worker.tally.trapped;
    return .{
        .ccs = areas[0].ccs,
        .stderr = areas[0].stderr,
        .trajectories = rows * ion.tolerances.replicas * scene.block_size,
        .trapped = trapped,
        .heated = if (ion.heating > 1) areas else null,
    };
}

fn areaAt(temperature: usize, workers: []const Worker, rows: u64, replicas: u32) jobs.Area {
    const count: f64 = @floatFromInt(replicas);
    var storage: [scene.replicas_max]f64 = undefined;
    const means = storage[0..replicas];
    var mean: f64 = 0;
    for (means, 0..) |*replica_mean, replica| {
        var units: u64 = 0;
        for (workers) |*worker| units +|= worker.tally.units[temperature][replica];
        const units_per_mean: f64 = @floatFromInt(rows * scene.block_size * scene.units_per_a2);
        replica_mean.* = @as(f64, @floatFromInt(units)) / units_per_mean;
        mean += replica_mean.* / count;
    }
    var variance: f64 = 0;
    for (means) |value| variance += (value - mean) * (value - mean) / (count - 1);
    return .{ .ccs = mean, .stderr = @sqrt(variance / count) };
}

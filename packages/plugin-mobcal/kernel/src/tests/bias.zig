//! The kernel against the reference on the very same collisions, so that most of the sampling noise cancels.
//! This covers single precision, the integrator, the near start and the cells together.
const std = @import("std");
const collision = @import("../simd/collision.zig");
const dispatch = @import("dispatch");
const effort = @import("build").effort;
const grids = @import("../grids.zig");
const ions = @import("ions.zig");
const prepare = @import("../prepare.zig").prepare;
const reference = @import("reference.zig");
const scene = @import("../scene.zig");
const sobol = @import("../simd/sobol.zig");
const vector = @import("vector");
const Job = @import("../job.zig").Job;

const bias_max_percent = 0.15;

/// Of each replica's areas, in Å².
const Sums = [scene.replicas_max]f64;

fn expectChainUnbiased(name: []const u8, count: usize, charge: f64, like: Job, rows: u64) !void {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    try expectUnbiased(name, try ions.chain(arena.allocator(), count, charge, like), rows);
}

fn expectUnbiased(name: []const u8, job: Job, rows: u64) !void {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    const ion = try prepare(arena.allocator(), job);
    defer if (ion.cells) |cells| grids.destroy(cells);
    const blocks = rows * effort * scene.replicas_max;
    const slow = referenceSums(job, &ion, blocks);

    var all_passed = true;
    for (std.enums.values(dispatch.InstructionSet)[0 .. @as(usize, @intFromEnum(dispatch.best())) + 1]) |set| {
        const fast = try kernelSums(arena.allocator(), set, &ion, blocks);
        all_passed = agree(name, set, fast, slow) and all_passed;
    }
    try std.testing.expect(all_passed);
}

fn agree(name: []const u8, set: dispatch.InstructionSet, sums: Sums, expected_sums: Sums) bool {
    var mean: f64 = 0;
    var square: f64 = 0;
    for (sums, expected_sums) |sum, expected| {
        const percent = 100 * (sum / expected - 1);
        mean += percent / scene.replicas_max;
        square += percent * percent / scene.replicas_max;
    }
    const noise = @sqrt((square - mean * mean) / (scene.replicas_max - 1));
    const passed = @abs(mean) < bias_max_percent + 3 * noise and noise < 0.6;
    if (effort > 1 or !passed) std.debug.print("{s}, {t}: {d:.3}% ± {d:.3}%\n", .{ name, set, mean, noise });
    return passed;
}

fn kernelSums(arena: std.mem.Allocator, set: dispatch.InstructionSet, ion: *const scene.Scene, blocks: u64) !Sums {
    var round: scene.Round = .{ .next = 0, .end = blocks };
    var tally: scene.Tally = .{};
    dispatch.vectorCode(scene.Run, set)(ion, &round, &tally, (try arena.alloc(scene.Scratch, ion.atom_count)).ptr);
    var sums: Sums = undefined;
    for (&sums, tally.units[0]) |*sum, units| sum.* = @as(f64, @floatFromInt(units)) / scene.units_per_a2;
    return sums;
}

fn referenceSums(job: Job, ion: *const scene.Scene, blocks: u64) Sums {
    var round: scene.Round = .{ .next = 0, .end = blocks };
    var dealer: sobol.Dealer = .{ .round = &round };
    var sums: Sums = @splat(0);
    while (dealer.next(ion)) |point| {
        const chosen = collision.choose(ion, point);
        for (0..vector.lanes) |lane| {
            var axes: [3]reference.Vec = undefined;
            for (&axes, chosen.axes) |*axis, lanes| axis.* = .{ lanes[0][lane], lanes[1][lane], lanes[2][lane] };
            sums[dealer.replica] += chosen.area[lane] * reference.loss(
                job,
                axes,
                chosen.energy[lane],
                chosen.impact[lane],
            );
        }
    }
    return sums;
}

test "N2, with every atom summed" {
    try expectChainUnbiased("N2, 10 atoms", 10, -1, .{ .atoms = &.{} }, 32);
}

test "N2, with cells" {
    try expectChainUnbiased("N2, 40 atoms", 40, 1, .{ .atoms = &.{} }, 24);
}

test "He, with cells" {
    try expectChainUnbiased("He, 100 atoms", 100, 2, .{ .atoms = &.{}, .gas = .He }, 8);
}

test "the exp-6 potential" {
    try expectChainUnbiased("N2, exp-6, 20 atoms", 20, 1, .{ .atoms = &.{}, .potential = .exp6 }, 16);
}

test "a hot gas and a triple charge" {
    try expectChainUnbiased("N2, 700 K, 3+, 24 atoms", 24, 3, .{ .atoms = &.{}, .kelvin = 700 }, 24);
}

test "a cold gas" {
    try expectChainUnbiased("He, 80 K, 16 atoms", 16, 1, .{ .atoms = &.{}, .gas = .He, .kelvin = 80 }, 16);
}

test "the deep well of a bare metal ion" {
    const lithium: Job = .{ .atoms = &.{.{ .position = @splat(0), .charge = 1, .epsilon_ev = 0.0018, .sigma = 2.67 }} };
    try expectUnbiased("N2, Li+", lithium, 32);
}

test "lumps of every size, against the same cells without them" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    const job = try ions.chain(arena.allocator(), 4200, 12, .{ .atoms = &.{} });
    // A few captured trajectories carry large areas, so fewer rows scatter by more than the fixed bound below.
    const rows: u64 = 1024 * @as(u64, @max(3, effort));
    var totals: [2]Sums = undefined;
    for (&totals, [_]bool{ true, false }) |*total, lumped| {
        var ion = try prepare(arena.allocator(), job);
        defer grids.destroy(ion.cells.?);
        for (&ion.tiers) |*tier| {
            try std.testing.expect(tier.count > 0);
            if (!lumped) tier.count = 0;
        }
        total.* = try kernelSums(arena.allocator(), dispatch.best(), &ion, rows * scene.replicas_max);
    }
    try std.testing.expect(!std.meta.eql(totals[0], totals[1]));
    try std.testing.expect(agree("Lumps, 4200 atoms", dispatch.best(), totals[0], totals[1]));
    const Replicas = @Vector(scene.replicas_max, f64);
    const plain = @reduce(.Add, @as(Replicas, totals[1]));
    try std.testing.expectApproxEqRel(plain, @reduce(.Add, @as(Replicas, totals[0])), 0.004);
}

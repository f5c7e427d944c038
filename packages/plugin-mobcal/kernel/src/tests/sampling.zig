const std = @import("std");
const dispatch = @import("dispatch");
const ions = @import("ions.zig");
const jobs = @import("../job.zig");
const physics = @import("../physics.zig");
const expect = std.testing.expect;

fn estimate(job: jobs.Job) !jobs.Result {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    return @import("../estimate.zig").estimate(arena.allocator(), job, dispatch.best());
}

test "one neutral atom gives the tabulated Lennard-Jones collision integrals" {
    // Ω(1,1)* at kT/ε = 1, 3 and 10, from Hirschfelder, Curtiss and Bird's table.
    for ([_]f64{ 1, 3, 10 }, [_]f64{ 1.439, 0.9490, 0.7424 }) |reduced_temperature, integral| {
        const atom: jobs.Atom = .{
            .position = .{ 1, 2, 3 },
            .charge = 0,
            .epsilon_ev = physics.boltzmann * 300 / reduced_temperature,
            .sigma = 3,
        };
        const result = try estimate(.{ .atoms = &.{atom}, .gas = .He, .precision_percent = 0.03 });
        try std.testing.expectApproxEqRel(integral * std.math.pi * 9, result.ccs, 0.0025);
    }
}

test "a point charge in a cold gas has Langevin's mobility" {
    const atom: jobs.Atom = .{ .position = @splat(0), .charge = 2, .epsilon_ev = 1e-5, .sigma = 3 };
    const result = try estimate(.{ .atoms = &.{atom}, .gas = .He, .kelvin = 2, .precision_percent = 0.2 });
    const mobility = physics.reducedMobility(result.ccs, 2, 1e9, 4.0026, 2);
    try std.testing.expectApproxEqRel(13.853 / @sqrt(0.204956 * 4.0026), mobility, 0.025);
}

test "the shadow of two distant atoms is twice that of one" {
    // With ε = kT/8, the repulsion reaches kT where (σ/d)⁶ = 2.
    const first: jobs.Atom = .{
        .position = @splat(0),
        .charge = 0,
        .epsilon_ev = physics.boltzmann * 300 / 8.0,
        .sigma = 3,
    };
    var second = first;
    second.position[1] = 100;
    const result = try estimate(.{
        .atoms = &.{ first, second },
        .gas = .He,
        .method = .projection,
        .precision_percent = 0.1,
    });
    try std.testing.expectApproxEqRel(2 * std.math.pi * 9 / std.math.cbrt(@as(f64, 2)), result.ccs, 0.004);
}

test "one seed gives the same digits on any number of threads" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    var job = try ions.chain(arena.allocator(), 40, 1, .{ .atoms = &.{}, .precision_percent = 0.4 });
    const alone = try estimate(job);
    for ([_]u32{ 2, 3, 16 }) |threads| {
        job.threads = threads;
        try std.testing.expectEqual(alone, try estimate(job));
    }
    job.seed += 1;
    try expect(alone.ccs != (try estimate(job)).ccs);
}

test "the reported standard error is the scatter over seeds, early stopping included" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    const seeds = 200;
    var job = try ions.chain(arena.allocator(), 12, 1, .{ .atoms = &.{}, .precision_percent = 0.5 });
    var sums: [3]f64 = @splat(0);
    for (0..seeds) |seed| {
        job.seed = seed;
        const result = try estimate(job);
        try expect(result.stderr <= 0.005 * result.ccs);
        sums = .{ sums[0] + result.ccs, sums[1] + result.ccs * result.ccs, sums[2] + result.stderr * result.stderr };
    }
    const scatter = @sqrt((sums[1] - sums[0] * sums[0] / seeds) / (seeds - 1));
    try std.testing.expectApproxEqRel(scatter, @sqrt(sums[2] / seeds), 0.17);
}

test "gas that stays on the ion is counted" {
    const atoms = [_]jobs.Atom{
        .{ .position = .{ 0, 0, 0 }, .charge = 1, .epsilon_ev = 0.003, .sigma = 3 },
        .{ .position = .{ 1.5, 0, 0 }, .charge = 0, .epsilon_ev = 0.003, .sigma = 3 },
    };
    const result = try estimate(.{ .atoms = &atoms, .kelvin = 2, .trajectories = 2048 });
    try expect(result.trapped > 20 and result.trapped < result.trajectories / 2);
}

test "a heated ion has the cross sections that it has in a gas of each temperature" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    var job = try ions.chain(arena.allocator(), 20, 1, .{ .atoms = &.{}, .precision_percent = 0.3 });
    job.hottest_kelvin = 2400;
    const heated = (try estimate(job)).heated.?;
    job.hottest_kelvin = 0;
    for ([_]usize{ 0, 5, 15 }, [_]f64{ 300, 600, 2400 }) |step, kelvin| {
        job.kelvin = kelvin;
        try std.testing.expectApproxEqRel((try estimate(job)).ccs, heated[step].ccs, 0.012);
    }
}

test "a member of an ensemble has nearly the cross section that it has alone" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    for ([_]physics.Gas{ .N2, .He }) |gas| {
        var job = try ions.chain(arena.allocator(), 40, 1, .{ .atoms = &.{}, .gas = gas, .trajectories = 1 << 19 });
        const alone = try estimate(job);
        job.care = .member;
        try std.testing.expectApproxEqRel(alone.ccs, (try estimate(job)).ccs, 0.004);
    }
}

//! Damages valid files at random. Each must be refused with its line, or give a job that ends in a finite number.
const std = @import("std");
const dispatch = @import("dispatch");
const effort = @import("build").effort;
const estimate = @import("../estimate.zig").estimate;
const jobs = @import("../job.zig");
const mfj = @import("../mobcal/mfj.zig");
const protocol = @import("../protocol.zig");
const settings_file = @import("../mobcal/settings.zig");
const text = @import("../text.zig");
const AtomTypes = @import("../mobcal/atom_types.zig").AtomTypes;
const Allocator = std.mem.Allocator;

const samples = [_][]const u8{
    "I2 7\nITN 2\nINP 4\nIMP 8\nIPR 1000\nBUFFER_GAS NITROGEN\nBUFFER_GAS_MASS 28.014\nTEMP 300\nUSE_DGT 1\nNUM_THREADS 2\n",
    "ATOM MASS D X RHS\nH 1.008 0.02 1.2 2.2\nO 16.00 0.05 3.2 2.7\nNa+ 22.99 0.03 3 2.8\n",
    "water\n2\n3\nang\ncalc\n1.0\n0 0 0 15.999 -0.6\n0.96 0 0 1.008 0.3\n2 1 0 79.904 1.3\n\n0 0 0 16 -0.6\n1 0 0 1 0.3\n2 1 1 23 1.3\n",
    "2 N2 lennard_jones trajectory 300 0.25 512 1 1\n0 0 0 0.5 0.003 3.2\n1.4 0 0 0.5 0.002 2\n",
};
const words = [_][]const u8{
    "nan",
    "inf",
    "-",
    "0",
    "1e308",
    "1e-320",
    "999",
    "4000",
    "1000000",
    "0x10",
    "1D2",
    "79",
    "\n",
    "\r",
    " ",
    "\xff",
    "au",
    "HELIUM",
    "exp6",
    ".",
};

fn damaged(arena: Allocator, random: std.Random, sample: []const u8) ![]const u8 {
    var bytes: std.ArrayList(u8) = .empty;
    try bytes.appendSlice(arena, sample);
    for (0..1 + random.uintLessThan(usize, 3)) |_| {
        const start = random.uintAtMost(usize, bytes.items.len);
        const length = random.uintAtMost(usize, @min(6, bytes.items.len - start));
        const from = random.uintLessThan(usize, sample.len);
        switch (random.uintLessThan(u8, 8)) {
            0 => bytes.shrinkRetainingCapacity(start),
            1 => try bytes.replaceRange(arena, start, length, &.{random.int(u8)}),
            2 => try bytes.replaceRange(arena, start, length, sample[from..@min(sample.len, from + 20)]),
            else => try bytes.replaceRange(arena, start, length, words[random.uintLessThan(usize, words.len)]),
        }
    }
    return bytes.items;
}

fn readAll(arena: Allocator, files: [4][]const u8, use_protocol: bool, complaint: *text.Complaint) !?jobs.Job {
    var reader: text.Reader = .init("file", files[if (use_protocol) 3 else 0], complaint);
    if (use_protocol) return protocol.readJob(arena, &reader);
    const settings = try settings_file.read(&reader);
    reader = .init("file", files[1], complaint);
    var types: AtomTypes = try .read(arena, &reader, settings);
    reader = .init("file", files[2], complaint);
    return .{
        .atoms = (try mfj.read(arena, &reader, &types)).geometries[0].atoms,
        .gas = settings.gas,
        .kelvin = settings.kelvin,
    };
}

test "damaged files are refused or computed, and nothing crashes or hangs" {
    var generator: std.Random.DefaultPrng = .init(1);
    var arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    defer arena.deinit();
    var accepted: usize = 0;
    const rounds = 6000 * effort;
    for (0..rounds) |round| {
        _ = arena.reset(.retain_capacity);
        var files = samples;
        files[round % 4] = try damaged(arena.allocator(), generator.random(), files[round % 4]);
        var complaint: text.Complaint = .{};
        var job = readAll(arena.allocator(), files, round % 4 == 3, &complaint) catch |failure| {
            try std.testing.expectEqual(error.BadInput, failure);
            try std.testing.expectStringStartsWith(complaint.message, "file:");
            continue;
        } orelse continue;
        accepted += 1;
        if (accepted % 4 != 0) continue;
        job.trajectories = 1;
        const result = try estimate(arena.allocator(), job, dispatch.best());
        try std.testing.expect(std.math.isFinite(result.ccs + result.stderr));
    }
    try std.testing.expect(accepted > rounds / 20 and accepted < rounds / 2);
}

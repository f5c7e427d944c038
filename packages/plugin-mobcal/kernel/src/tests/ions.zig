//! Made-up ions for the tests.
const std = @import("std");
const axes = @import("../axes.zig");
const jobs = @import("../job.zig");

/// A random chain that is about as dense and as polar as a molecule, on its principal axes.
pub fn chain(arena: std.mem.Allocator, count: usize, charge: f64, like: jobs.Job) !jobs.Job {
    var generator: std.Random.DefaultPrng = .init(count);
    const random = generator.random();
    const atoms = try arena.alloc(jobs.Atom, count);
    var end: @Vector(3, f64) = @splat(0);
    for (atoms, 0..) |*atom, index| {
        const heavy = index % 2 == 0;
        var tries: usize = 1;
        const position = while (true) : (tries += 1) {
            // A chain that has walled itself in branches elsewhere.
            if (tries % 100 == 0) end = atoms[random.uintLessThan(usize, index)].position;
            const bond: @Vector(3, f64) = .{ random.floatNorm(f64), random.floatNorm(f64), random.floatNorm(f64) };
            const tried = end + bond * @as(@Vector(3, f64), @splat(1.3 / @sqrt(@reduce(.Add, bond * bond))));
            for (atoms[0..index]) |other| {
                if (@reduce(.Add, (tried - other.position) * (tried - other.position)) < 1.5) break;
            } else break tried;
        };
        if (heavy) end = position;
        const epsilon_mev: f64, const sigma: f64 = switch (like.gas) {
            .He => if (heavy) .{ 1.3, 3.0 } else .{ 0.65, 2.4 },
            .N2 => if (like.potential == .exp6) (if (heavy) .{
                1.7,
                3.2,
            } else .{ 0.7, 2.8 }) else if (heavy) .{ 3.5, 3.2 } else .{ 1.6, 1.9 },
        };
        const polarity: f64 = if (index % 8 < 2) 0.3 else 0.05;
        atom.* = .{
            .position = position,
            .charge = if (heavy) -polarity else polarity,
            .epsilon_ev = epsilon_mev / 1000,
            .sigma = sigma,
        };
    }
    for (atoms[0..4]) |*atom| atom.charge += charge / 4;
    const frame = axes.principalFrame(atoms);
    for (atoms) |*atom| atom.position = frame.place(atom.position);
    var job = like;
    job.atoms = atoms;
    return job;
}

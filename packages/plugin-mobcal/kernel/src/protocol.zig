//! The jobs that ccsflow sends on standard input. Both ends are built from one source, so this is no public format.
//! They arrive with a semicolon for each line break.
//!
//!     ATOMS GAS POTENTIAL METHOD CARE KELVIN HOTTEST PRECISION TRAJECTORIES SEED THREADS
//!     X Y Z CHARGE EPSILON SIGMA      for each atom
const std = @import("std");
const jobs = @import("job.zig");
const physics = @import("physics.zig");
const text = @import("text.zig");

/// Null at the end of the input.
pub fn readJob(arena: std.mem.Allocator, reader: *text.Reader) !?jobs.Job {
    if (!reader.filledLine()) return null;
    const atoms = try arena.alloc(jobs.Atom, @intCast(try reader.integer("the number of atoms", jobs.atom_counts)));
    const job: jobs.Job = .{
        .atoms = atoms,
        .gas = try reader.choice(physics.Gas, "a gas"),
        .potential = try reader.choice(physics.Potential, "a potential"),
        .method = try reader.choice(jobs.Method, "a method"),
        .care = try reader.choice(jobs.Care, "alone or member"),
        .kelvin = try reader.number("a temperature", jobs.temperatures),
        .hottest_kelvin = try reader.number("a temperature", jobs.temperatures),
        .precision_percent = try reader.number("a precision", .{ .min = 0.001, .max = 100 }),
        .trajectories = @intCast(try reader.integer(
            "a number of trajectories",
            .{ .min = 0, .max = jobs.trajectories_max },
        )),
        .seed = @bitCast(try reader.integer("a seed", jobs.seeds)),
        .threads = @intCast(try reader.integer("a number of threads", .{ .min = 1, .max = jobs.threads_max })),
    };
    try reader.expectLineEnd();
    for (atoms) |*atom| {
        try reader.expectLine("an atom");
        for (&atom.position) |*coordinate| coordinate.* = try reader.number("a coordinate", jobs.coordinates);
        atom.charge = try reader.number("a charge", jobs.charges);
        atom.epsilon_ev = try reader.number("a well depth", jobs.well_depths);
        atom.sigma = try reader.number("a radius", jobs.radii);
        try reader.expectLineEnd();
    }
    try jobs.checkGeometry(arena, atoms, reader);
    return job;
}

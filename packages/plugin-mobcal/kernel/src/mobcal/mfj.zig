//! MOBCAL's geometry file: six lines of header, then `x y z mass charge` for each atom of each geometry.
const std = @import("std");
const jobs = @import("../job.zig");
const text = @import("../text.zig");
const AtomTypes = @import("atom_types.zig").AtomTypes;

pub const Charges = enum { calc, equal, none };

pub const Geometry = struct { atoms: []const jobs.Atom, mass_da: f64 = 0, charge: f64 = 0 };

pub const Mfj = struct { label: []const u8, charges: Charges, geometries: []const Geometry };

const bohr = 0.529177211;

pub fn read(arena: std.mem.Allocator, reader: *text.Reader, types: *AtomTypes) !Mfj {
    const label = reader.line() orelse return reader.fail(&.{"the file is empty"});
    try reader.expectLine("the number of geometries");
    const geometry_count: usize = @intCast(try reader.integer("the number of geometries", jobs.atom_counts));
    try reader.expectLine("the number of atoms");
    const atom_count: usize = @intCast(try reader.integer("the number of atoms", jobs.atom_counts));
    try reader.expectLine("ang or au");
    const unit: f64 = if (try reader.choice(enum { ang, au }, "ang or au") == .au) bohr else 1;
    try reader.expectLine("calc, equal or none");
    const charges = try reader.choice(Charges, "calc, equal or none");
    try reader.expectLine("a scale for the coordinates");
    try refuseMobcalMpi(reader.*);
    const scale = unit * try reader.number("a scale for the coordinates", .{ .min = 0.001, .max = 1000 });

    var geometries: std.ArrayList(Geometry) = .empty;
    for (0..geometry_count) |index| {
        // MOBCAL skips a line between geometries, whatever it holds.
        var ahead = reader.*;
        if (index > 0 and ahead.filledLine() and ahead.wordsLeft() < 4) reader.* = ahead;
        try geometries.append(arena, try readGeometry(arena, reader, types, atom_count, scale, charges));
    }
    if (reader.filledLine()) return reader.fail(&.{"more lines follow than lines 2 and 3 give geometries and atoms"});
    return .{ .label = label, .charges = charges, .geometries = geometries.items };
}

fn refuseMobcalMpi(from: text.Reader) text.Error!void {
    var ahead = from;
    if (!ahead.filledLine() or ahead.wordsLeft() != 6 or !ahead.filledLine() or ahead.wordsLeft() != 9) return;
    return ahead.fail(&.{"this is MobCal-MPI's dialect, which brings its own parameters; run it with `ccsflow ccs`"});
}

fn readGeometry(
    arena: std.mem.Allocator,
    reader: *text.Reader,
    types: *AtomTypes,
    count: usize,
    scale: f64,
    charges: Charges,
) !Geometry {
    var atoms: std.ArrayList(jobs.Atom) = .empty;
    var geometry: Geometry = .{ .atoms = &.{} };
    for (1..count + 1) |number| {
        var buffer: [80]u8 = undefined;
        try reader.expectLine(text.print(&buffer, "atom {d} of the {d} that line 3 gives", .{ number, count }));
        var position: [3]f64 = undefined;
        for (&position) |*coordinate| coordinate.* = scale * try reader.number("a coordinate", jobs.coordinates);
        const mass, const pair = try types.readAtom(reader);
        const charge = switch (charges) {
            .calc => try reader.number("a partial charge", jobs.charges),
            .equal => 1 / @as(f64, @floatFromInt(count)),
            .none => 0,
        };
        try atoms.append(
            arena,
            .{ .position = position, .charge = charge, .epsilon_ev = pair.epsilon_ev, .sigma = pair.sigma },
        );
        geometry.mass_da += mass;
        geometry.charge += charge;
    }
    try jobs.checkGeometry(arena, atoms.items, reader);
    geometry.atoms = atoms.items;
    return geometry;
}

//! Independent starting geometries, each with the right stereochemistry and no knot.
const std = @import("std");
const batch = @import("../batch.zig");
const Field = @import("../energy/Field.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Embedding = @import("Embedding.zig");
const Minimiser = @import("Minimiser.zig");

/// Without their charges, starts stay open, and their energies show strain alone.
const uncharged: Field.Parts = .{ .stiff = vector.one, .yielding = vector.one, .contacts = vector.one };
const relaxing_steps = 50;
/// How many embeddings to try before a structure counts as impossible.
const most_tries = 400;

const Start = struct {
    geometry: jobs.Geometry,
    kcal: f32,

    fn lower(_: void, a: Start, b: Start) bool {
        return a.kcal < b.kcal;
    }
};

/// The sound ones among `given` and at least `wanted` embeddings, in random order. Empty if the rings cannot close.
pub fn draw(
    arena: std.mem.Allocator,
    field: *const Field,
    random: *Random,
    given: []const jobs.Geometry,
    wanted: usize,
) ![]jobs.Geometry {
    var embedding = try Embedding.init(arena, field);
    var minimiser = try Minimiser.init(arena, 4 * field.size());
    const x = try arena.alloc(vector.Point, field.size());
    var starts: std.ArrayList(Start) = .empty;
    var sound: usize = 0;
    var tried: usize = 0;
    while (needsMore(wanted, tried, sound)) : (tried += vector.lanes) {
        embedding.draw(&minimiser, random, x);
        for (0..vector.lanes) |lane| if (tried + lane < given.len) batch.load(x, lane, given[tried + lane]);
        const kcal: [vector.lanes]f32 = minimiser.relax(field, x, uncharged, relaxing_steps + x.len / 2);
        const right: [vector.lanes]bool = vector.both(field.keepsStereo(x), hasSoundBonds(field, x));
        for (0..vector.lanes) |lane| {
            if (!right[lane]) continue;
            try starts.append(arena, .{ .geometry = try batch.extract(arena, x, lane), .kcal = kcal[lane] });
        }
        std.sort.insertion(Start, starts.items, {}, Start.lower);
        sound = 0;
        for (starts.items) |start| sound += @intFromBool(start.kcal < starts.items[0].kcal + strainWindow(x.len));
    }
    const geometries = try arena.alloc(jobs.Geometry, sound);
    for (geometries, starts.items[0..sound]) |*geometry, start| geometry.* = start.geometry;
    random.shared.random().shuffle(jobs.Geometry, geometries);
    return geometries;
}

/// Where few embeddings come out sound, some walkers share a start.
fn needsMore(wanted: usize, tried: usize, sound: usize) bool {
    if (sound == 0) return tried < most_tries;
    return tried < wanted or (2 * sound < wanted and tried < 3 * wanted);
}

/// Kcal/mol above the best start. Random torsions cost less than this, and a ring turned inside out costs more.
fn strainWindow(atoms: usize) f32 {
    return 8 + 0.2 * @as(f32, @floatFromInt(atoms));
}

/// A chain that is threaded through a ring, or a ring that cannot close, stretches a bond.
fn hasSoundBonds(field: *const Field, x: []const vector.Point) vector.Mask {
    var sound: vector.Mask = @splat(true);
    for (field.ion.bonds) |bond| {
        const along = x[bond.atoms[0]].minus(x[bond.atoms[1]]);
        sound = vector.both(sound, @abs(@sqrt(along.dot(along)) - vector.all(bond.length)) < vector.all(0.25));
    }
    return sound;
}

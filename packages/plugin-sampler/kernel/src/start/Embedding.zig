//! Makes rough geometries from random points. Springs pull them into shape in four dimensions, where chains pass
//! through each other and a stereocentre can turn inside out, and the fourth is then squeezed away.
const std = @import("std");
const Field = @import("../energy/Field.zig");
const Graph = @import("../Graph.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Minimiser = @import("Minimiser.zig");
const Embedding = @This();
const Point = vector.Point;
const V = vector.V;
const all = vector.all;

const Point4 = extern struct { seen: Point, hidden: V };

/// Four atoms whose signed volume should be at least `least`.
const Handedness = struct { atoms: [4]jobs.Index, least: f32 };

const Stage = struct { squeeze: f32, steps: usize, crowding: bool };
const stages = [_]Stage{
    .{ .squeeze = 0, .steps = 50, .crowding = false },
    .{ .squeeze = 0.01, .steps = 40, .crowding = true },
    .{ .squeeze = 0.1, .steps = 25, .crowding = true },
    .{ .squeeze = 2, .steps = 25, .crowding = true },
};

/// Those that give the shape come first, and the rest only keep atoms apart.
springs: []const jobs.Limit,
shaping: usize,
handedness: []const Handedness,
points: []Point4,
stage: Stage = stages[0],

pub fn init(arena: std.mem.Allocator, field: *const Field) !Embedding {
    const ion = field.ion;
    var springs: std.ArrayList(jobs.Limit) = .empty;
    for (ion.bonds) |bond| try springs.append(arena, exactly(bond.atoms, bond.length, 4));
    for (ion.angles) |angle| {
        const a, const b = angle.lengths;
        const across = @sqrt(a * a + b * b - 2 * a * b * @cos(angle.rest));
        try springs.append(arena, exactly(.{ angle.atoms[0], angle.atoms[2] }, across, 2));
    }
    for (ion.limits) |limit| {
        try springs.append(arena, .{ .atoms = limit.atoms, .least = limit.least, .most = limit.most, .stiffness = 1 });
    }
    for (ion.stereobonds) |bond| try addStereobond(arena, &springs, field, bond.atoms, bond.cis);
    const shaping = springs.items.len;
    for (ion.atoms, 0..) |a, i| for (ion.atoms[0..i], 0..) |b, j| {
        const steps = field.graph.between(i, j);
        if (steps < 3) continue;
        const least = ion.contacts[a.kind][b.kind].distance * @as(f32, if (steps == 3) 0.68 else 0.8);
        const atoms: [2]jobs.Index = .{ @intCast(i), @intCast(j) };
        try springs.append(arena, .{ .atoms = atoms, .least = least, .most = 1e6, .stiffness = 0.5 });
    };
    return .{
        .springs = springs.items,
        .shaping = shaping,
        .handedness = try listHandedness(arena, field),
        .points = try arena.alloc(Point4, ion.atoms.len),
    };
}

fn exactly(atoms: [2]jobs.Index, distance: f32, stiffness: f32) jobs.Limit {
    return .{ .atoms = atoms, .least = distance, .most = distance, .stiffness = stiffness };
}

/// Fixes the distance between each two groups across a double bond, taking all its angles as 120°.
fn addStereobond(
    arena: std.mem.Allocator,
    springs: *std.ArrayList(jobs.Limit),
    field: *const Field,
    atoms: [4]jobs.Index,
    cis: bool,
) !void {
    const a, const b, const c, const d = atoms;
    for (field.graph.neighbours[b].items) |first| for (field.graph.neighbours[c].items) |last| {
        if (first == c or last == b) continue;
        const near = bondLength(field, first, b);
        const far = bondLength(field, last, c);
        const same_side = cis == ((first == a) == (last == d));
        const along = bondLength(field, b, c) + (near + far) / 2;
        const across = 0.866 * if (same_side) near - far else near + far;
        try springs.append(arena, exactly(.{ first, last }, std.math.hypot(along, across), 4));
    };
}

fn bondLength(field: *const Field, a: jobs.Index, b: jobs.Index) f32 {
    for (field.ion.bonds) |bond| {
        const first, const second = bond.atoms;
        if ((first == a and second == b) or (first == b and second == a)) return bond.length;
    }
    unreachable;
}

/// Each stereocentre itself, and the tetrahedron of its neighbours, which keeps the fourth on the right side.
fn listHandedness(arena: std.mem.Allocator, field: *const Field) ![]Handedness {
    var list: std.ArrayList(Handedness) = .empty;
    for (field.ion.stereocentres) |atoms| {
        try list.append(arena, .{ .atoms = atoms, .least = 1.4 });
        for (field.graph.neighbours[atoms[0]].items) |fourth| {
            if (std.mem.indexOfScalar(jobs.Index, &atoms, fourth) != null) continue;
            try list.append(arena, .{ .atoms = .{ fourth, atoms[1], atoms[2], atoms[3] }, .least = 7 });
        }
    }
    return list.items;
}

/// Fills each lane of `x` with another geometry. Some may be strained, or have the wrong stereochemistry.
pub fn draw(embedding: *Embedding, minimiser: *Minimiser, random: *Random, x: []Point) void {
    const spread = all(1.5 * std.math.cbrt(@as(f32, @floatFromInt(x.len))));
    for (embedding.points) |*point| {
        point.* = .{ .seen = random.normalPoint().times(spread), .hidden = random.signed() * spread };
    }
    for (stages) |stage| {
        embedding.stage = stage;
        _ = minimiser.run(embedding, @ptrCast(embedding.points), stage.steps + stage.steps * x.len / 60, 0.02);
    }
    for (x, embedding.points) |*to, point| to.* = point.seen;
}

/// The springs' energy and its gradient, for the minimiser.
pub fn value(embedding: *const Embedding, coordinates: []V, slopes: []V) V {
    @setFloatMode(.optimized);
    const x: []const Point4 = @ptrCast(coordinates);
    const gradient: []Point4 = @ptrCast(slopes);
    var energy = vector.zero;
    for (x, gradient) |point, *slope| {
        slope.* = .{ .seen = .{}, .hidden = all(embedding.stage.squeeze) * point.hidden };
        energy += all(0.5) * slope.hidden * point.hidden;
    }
    for (embedding.springs[0..if (embedding.stage.crowding) embedding.springs.len else embedding.shaping]) |spring| {
        const a, const b = spring.atoms;
        const seen = x[a].seen.minus(x[b].seen);
        const hidden = x[a].hidden - x[b].hidden;
        const squared = seen.dot(seen) + hidden * hidden;
        const slack = vector.both(squared > all(spring.least * spring.least), squared < all(spring.most * spring.most));
        if (@reduce(.And, slack)) continue;
        const inverse = vector.inverseRoot(squared);
        const excess = squared * inverse - vector.clamp(squared * inverse, spring.least, spring.most);
        energy += all(0.5 * spring.stiffness) * excess * excess;
        const pull = all(spring.stiffness) * excess * inverse;
        gradient[a].seen.add(seen.times(pull));
        gradient[b].seen.subtract(seen.times(pull));
        gradient[a].hidden += hidden * pull;
        gradient[b].hidden -= hidden * pull;
    }
    for (embedding.handedness) |term| {
        var arms: [3]Point = undefined;
        for (&arms, term.atoms[1..]) |*arm, atom| arm.* = x[atom].seen.minus(x[term.atoms[0]].seen);
        const shortfall = vector.atLeast(all(term.least) - arms[0].dot(arms[1].cross(arms[2])), 0);
        const push = shortfall * all(1 / term.least);
        energy += all(0.5) * push * shortfall;
        inline for (0..3) |side| {
            const part = arms[(side + 1) % 3].cross(arms[(side + 2) % 3]).times(push);
            gradient[term.atoms[side + 1]].seen.subtract(part);
            gradient[term.atoms[0]].seen.add(part);
        }
    }
    return energy;
}

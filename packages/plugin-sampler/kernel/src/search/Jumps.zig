//! Monte Carlo moves that cross barriers at a stroke: a group turns about its bond, or a loose fragment, such as an
//! attached sodium ion, goes to another place.
const std = @import("std");
const bonded = @import("../energy/bonded.zig");
const Field = @import("../energy/Field.zig");
const Pairs = @import("../energy/Pairs.zig");
const Torsions = @import("../energy/Torsions.zig");
const Graph = @import("../Graph.zig");
const jobs = @import("../job.zig");
const Random = @import("../Random.zig");
const vector = @import("vector");
const Walkers = @import("Walkers.zig");
const Jumps = @This();
const Index = jobs.Index;
const Point = vector.Point;
const V = vector.V;
const all = vector.all;

/// The energy before a move is computed once for this many tries.
const turn_tries = 3;
const hop_tries = 8;
/// Å from an atom of the host, between which a hop lands.
const landing = [2]f32{ 2.1, 3.4 };

/// Some atoms that move as one.
const Body = struct {
    moving: []const Index,
    still: Pairs.Group,
    /// Those that join it to the rest.
    stiff_torsions: []const Torsions,
    yielding_torsions: []const Torsions,
};

/// A loose fragment may be bound to either side of the bond, so there is a body with them and one without.
const Rotor = struct { bond: [2]Index, bodies: [2]Body };
const Guest = struct { body: Body, anchors: []const Index };

field: *const Field,
kt: f32,
rotors: []const Rotor,
guests: []const Guest,
saved: []Point,
/// While the ladder is let down, balance does not matter, and a guest that is far from any anchor may hop too.
balanced: bool = true,

pub fn init(arena: std.mem.Allocator, field: *const Field, kt: f32) !Jumps {
    const members = try arena.alloc(bool, field.size());
    const rotors = try arena.alloc(Rotor, field.ion.rotors.len);
    for (rotors, field.ion.rotors) |*rotor, bond| {
        rotor.bond = bond;
        for (&rotor.bodies, [_]bool{ false, true }) |*body, with_guests| {
            for (members, 0..) |*member, atom| {
                const steps = field.graph.between(atom, bond[1]);
                member.* = if (steps == Graph.unconnected) with_guests else steps < field.graph.between(atom, bond[0]);
            }
            body.* = try makeBody(arena, field, members);
        }
    }
    var guests: std.ArrayList(Guest) = .empty;
    for (0..field.size()) |first| {
        for (members, 0..) |*member, atom| member.* = field.graph.between(atom, first) != Graph.unconnected;
        const count = std.mem.count(bool, members, &.{true});
        if (std.mem.indexOfScalar(bool, members, true) != first or 2 * count > members.len) continue;
        try guests.append(arena, .{
            .body = try makeBody(arena, field, members),
            .anchors = try anchorsFor(arena, field, members),
        });
    }
    return .{
        .field = field,
        .kt = kt,
        .rotors = rotors,
        .guests = guests.items,
        .saved = try arena.alloc(Point, field.size()),
    };
}

/// The smaller side moves.
fn makeBody(arena: std.mem.Allocator, field: *const Field, members: []const bool) !Body {
    const side = 2 * std.mem.count(bool, members, &.{true}) <= members.len;
    return .{
        .moving = (try field.pairs.group(arena, members, side)).atoms,
        .still = try field.pairs.group(arena, members, !side),
        .stiff_torsions = try torsionsAcross(arena, field.stiff_torsions, members),
        .yielding_torsions = try torsionsAcross(arena, field.yielding_torsions, members),
    };
}

fn torsionsAcross(arena: std.mem.Allocator, torsions: []const Torsions, members: []const bool) ![]const Torsions {
    var across: std.ArrayList(Torsions) = .empty;
    for (torsions) |term| if (members[term.bond[0]] != members[term.bond[1]]) try across.append(arena, term);
    return across.items;
}

/// The atoms outside a fragment that could bind it: the polar ones, or else all.
fn anchorsFor(arena: std.mem.Allocator, field: *const Field, members: []const bool) ![]const Index {
    var anchors: std.ArrayList(Index) = .empty;
    for ([_]bool{ true, false }) |choosy| {
        for (field.ion.atoms, members, 0..) |atom, member, index| {
            const binds = atom.role == .acceptor or atom.ionic_charge != 0;
            if (!member and (binds or !choosy)) try anchors.append(arena, @intCast(index));
        }
        if (anchors.items.len > 0) break;
    }
    return anchors.items;
}

/// Tries every move.
pub fn sweep(jumps: *Jumps, walkers: *Walkers, random: *Random) void {
    for (jumps.rotors) |rotor| {
        const body = rotor.bodies[random.below(2)];
        var energy = jumps.energyOf(body, walkers.x);
        const pivot = walkers.x[rotor.bond[0]];
        const axis = walkers.x[rotor.bond[1]].minus(pivot).unit();
        for (0..turn_tries) |_| {
            jumps.move(body, walkers.x, pivot, axis, turnAngle(random), pivot);
            jumps.decide(body, walkers, random, &energy, vector.zero);
        }
    }
    for (jumps.guests) |guest| {
        var energy = jumps.energyOf(guest.body, walkers.x);
        for (0..hop_tries) |_| jumps.hop(guest, walkers, random, &energy);
    }
}

/// Mostly to the next staggered or flat position. An angle and its opposite are equally likely.
fn turnAngle(random: *Random) V {
    const choice = random.uniform();
    const third = all(2.0 * std.math.pi / 3.0) + all(0.35) * random.signed();
    const half = all(std.math.pi) - all(0.35) * random.uniform();
    const any = all(std.math.pi) * random.uniform() * random.uniform();
    const size = vector.pick(choice < all(0.4), third, vector.pick(choice < all(0.55), half, any));
    return vector.pick(random.signed() < vector.zero, -size, size);
}

/// Puts one of the guest's atoms near a random anchor, and turns the guest at random.
fn hop(jumps: *Jumps, guest: Guest, walkers: *Walkers, random: *Random, energy: *Field.Parts) void {
    const x = walkers.x;
    const from = x[guest.body.moving[random.below(guest.body.moving.len)]];
    const radius = all(landing[0]) + all(landing[1] - landing[0]) * random.uniform();
    const to = x[guest.anchors[random.below(guest.anchors.len)]].plus(random.normalPoint().unit().times(radius));
    // Hastings's correction, since a place near several anchors is proposed more often.
    const bias = vector.log(landingDensity(guest, x, to) / landingDensity(guest, x, from));
    jumps.move(guest.body, x, from, random.normalPoint().unit(), all(std.math.pi) * random.signed(), to);
    jumps.decide(guest.body, walkers, random, energy, if (jumps.balanced) bias else vector.zero);
}

fn landingDensity(guest: Guest, x: []const Point, place: Point) V {
    var density = all(1e-15);
    for (guest.anchors) |anchor| {
        const squared = place.minus(x[anchor]).dot(place.minus(x[anchor]));
        const inside = vector.both(squared > all(landing[0] * landing[0]), squared < all(landing[1] * landing[1]));
        density += vector.pick(inside, vector.one / squared, vector.zero);
    }
    return density;
}

/// Turns a body about an axis through `pivot`, and takes that point to `target`.
fn move(jumps: *Jumps, body: Body, x: []Point, pivot: Point, axis: Point, angle: V, target: Point) void {
    const cosine, const sine = vector.cosineAndSine(angle);
    for (body.moving, jumps.saved[0..body.moving.len]) |atom, *saved| {
        saved.* = x[atom];
        const arm = x[atom].minus(pivot);
        const along = axis.times(axis.dot(arm) * (vector.one - cosine));
        x[atom] = target.plus(arm.times(cosine)).plus(axis.cross(arm).times(sine)).plus(along);
    }
}

/// Keeps the move in the lanes that pass Metropolis's test, and undoes it in the others.
fn decide(jumps: *Jumps, body: Body, walkers: *Walkers, random: *Random, energy: *Field.Parts, bias: V) void {
    const before = energy.*;
    const after = jumps.energyOf(body, walkers.x);
    const rise = after.total(walkers.scales) - before.total(walkers.scales);
    const accepted = random.accepts(rise * all(1 / jumps.kt) + bias);
    for (body.moving, jumps.saved[0..body.moving.len]) |atom, saved| {
        walkers.x[atom] = .where(accepted, walkers.x[atom], saved);
    }
    walkers.energy.shift(accepted, before, after);
    energy.shift(accepted, before, after);
}

/// All that changes when the body moves.
fn energyOf(jumps: *const Jumps, body: Body, x: []const Point) Field.Parts {
    const pairs = jumps.field.pairs.between(x, body.moving, body.still);
    var energy: Field.Parts = .{ .contacts = pairs.contacts, .electric = pairs.electric };
    for (body.stiff_torsions) |*term| energy.stiff += term.energy(x, null, vector.one);
    for (body.yielding_torsions) |*term| energy.yielding += term.energy(x, null, vector.one);
    for (jumps.field.ion.limits) |term| energy.stiff += bonded.limit(term, x, null);
    return energy;
}

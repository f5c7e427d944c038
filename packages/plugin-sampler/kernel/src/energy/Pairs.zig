//! The energy between atoms that share no bond or angle: MMFF94's contacts and charges, and the dipoles that the ion's
//! charge induces. Most of a search's time is spent here.
const std = @import("std");
const Graph = @import("../Graph.zig");
const jobs = @import("../job.zig");
const vector = @import("vector");
const Pair = @import("Pair.zig");
const Pairs = @This();
const Index = jobs.Index;
const Point = vector.Point;
const V = vector.V;

const coulomb_constant = 332.0716;
/// The torsions were fitted together with the pairs across three bonds, so no weight applies to those.
const torsion_steps = 3;
/// Across fewer bonds, a contact is a repulsion that sets the shape of the chain.
const dispersion_steps = 5;

/// An ionic atom has an electric term with every other, a polar one with ionic and polar ones, and a plain one with
/// ionic ones alone. Lists of atoms are kept in this order, so that most of a row needs only the contacts.
const Class = enum(u2) { ionic, polar, plain };

pub const Group = struct {
    atoms: []const Index,
    /// For each class, how many of the first atoms have an electric term with it.
    electric: [3]usize,
};

pub const Energy = struct { contacts: V = vector.zero, electric: V = vector.zero };

pub const Wanted = enum { energy, gradient, both };

const Partner = struct { atom: Index, pair: Pair };

/// An atom, and those before it in `group`'s order that it feels: first with an electric term, then without.
const Row = struct { atom: Index, partners: [2][]const Partner };

table: []const Pair,
classes: []const Class,
rows: []const Row,

pub fn init(arena: std.mem.Allocator, ion: jobs.Ion, graph: Graph, weights: jobs.Weights) !Pairs {
    const size = ion.atoms.len;
    const table = try arena.alloc(Pair, size * size);
    const classes = try arena.alloc(Class, size);
    for (ion.atoms, classes, 0..) |a, *class, i| {
        class.* = if (a.polarising != 0) .ionic else if (a.charge != 0 or a.ionic_charge != 0) .polar else .plain;
        for (ion.atoms, 0..) |b, j| table[i * size + j] = mix(ion, a, b, graph.between(i, j), weights);
    }
    var pairs: Pairs = .{ .table = table, .classes = classes, .rows = &.{} };
    pairs.rows = try pairs.listRows(arena, graph);
    return pairs;
}

fn listRows(pairs: Pairs, arena: std.mem.Allocator, graph: Graph) ![]Row {
    const size = pairs.classes.len;
    const members = try arena.alloc(bool, size);
    @memset(members, true);
    const everything = try pairs.group(arena, members, true);
    const rows = try arena.alloc(Row, size);
    var partners: std.ArrayList(Partner) = try .initCapacity(arena, size * size / 2);
    for (rows, everything.atoms, 0..) |*row, i, earlier| {
        row.atom = i;
        const electric = @min(earlier, everything.electric[@intFromEnum(pairs.classes[i])]);
        const others = [2][]const Index{ everything.atoms[0..electric], everything.atoms[electric..earlier] };
        for (&row.partners, others) |*list, atoms| {
            const first = partners.items.len;
            for (atoms) |j| if (graph.between(i, j) >= torsion_steps) {
                partners.appendAssumeCapacity(.{ .atom = j, .pair = pairs.table[i * size + j] });
            };
            list.* = partners.items[first..];
        }
    }
    return rows;
}

fn mix(ion: jobs.Ion, a: jobs.Atom, b: jobs.Atom, steps: Index, weights: jobs.Weights) Pair {
    if (steps < torsion_steps) return .{};
    const contact = ion.contacts[a.kind][b.kind];
    var pair: Pair = .{ .inverse_square = 1 / (contact.distance * contact.distance), .depth = contact.depth };
    if (steps == torsion_steps) {
        pair.coulomb = 0.75 * coulomb_constant * a.charge * b.charge;
        return pair;
    }
    const polar_a = a.charge - a.ionic_charge;
    const polar_b = b.charge - b.ionic_charge;
    pair.coulomb = coulomb_constant * (weights.hydrogen_bonds * polar_a * polar_b +
        weights.charge_solvation * (a.ionic_charge * polar_b + polar_a * b.ionic_charge) +
        weights.ion_pairs * a.ionic_charge * b.ionic_charge);
    const induced = a.polarising * b.polarisability + b.polarising * a.polarisability;
    pair.induction = weights.polarisation * coulomb_constant / 2 * induced;
    // A donor's contacts set the length of its hydrogen bonds, and are no dispersion.
    if (steps >= dispersion_steps and a.role != .donor and b.role != .donor) {
        const greasy = a.role == .greasy and b.role == .greasy;
        pair.scaleDispersion(if (greasy) weights.greasy_dispersion else weights.other_dispersion);
    }
    return pair;
}

pub fn group(pairs: Pairs, arena: std.mem.Allocator, members: []const bool, side: bool) !Group {
    var atoms: std.ArrayList(Index) = .empty;
    var electric: [3]usize = undefined;
    for (std.enums.values(Class)) |class| {
        for (members, pairs.classes, 0..) |member, own, atom| {
            if (member == side and own == class) try atoms.append(arena, @intCast(atom));
        }
        electric[2 - @intFromEnum(class)] = atoms.items.len;
    }
    return .{ .atoms = atoms.items, .electric = electric };
}

/// Between each of `atoms` and each of `others`.
pub fn between(pairs: Pairs, x: []const Point, atoms: []const Index, others: Group) Energy {
    @setFloatMode(.optimized);
    var sum: Energy = .{};
    for (atoms) |i| {
        const row = pairs.table[i * x.len ..];
        const here = x[i];
        const electric = others.electric[@intFromEnum(pairs.classes[i])];
        inline for (.{ true, false }) |charged| {
            for (if (charged) others.atoms[0..electric] else others.atoms[electric..]) |j| {
                const along = here.minus(x[j]);
                sum.contacts += row[j].contactEnergy(along.dot(along));
                if (charged) sum.electric += row[j].electricEnergy(along.dot(along));
            }
        }
    }
    return sum;
}

/// Among all the atoms. Each kind's gradient is added times its scale.
pub fn within(pairs: Pairs, comptime wanted: Wanted, x: []const Point, gradient: []Point, scales: Energy) Energy {
    @setFloatMode(.optimized);
    var sum: Energy = .{};
    for (pairs.rows) |row| {
        const here = x[row.atom];
        var own: Point = .{};
        inline for (row.partners, .{ true, false }) |partners, charged| for (partners) |*partner| {
            const along = here.minus(x[partner.atom]);
            const squared = along.dot(along);
            if (wanted != .gradient) {
                sum.contacts += partner.pair.contactEnergy(squared);
                if (charged) sum.electric += partner.pair.electricEnergy(squared);
            }
            if (wanted == .energy) continue;
            var slope = partner.pair.contactSlope(squared, scales.contacts);
            if (charged) slope += scales.electric * partner.pair.electricSlope(squared);
            own.add(along.times(slope));
            gradient[partner.atom].subtract(along.times(slope));
        };
        if (wanted != .energy) gradient[row.atom].add(own);
    }
    return sum;
}

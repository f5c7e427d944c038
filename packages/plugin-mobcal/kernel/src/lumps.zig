//! Sums up runs of atoms as they look from afar, so that a cell of a large ion need not visit every atom.
const std = @import("std");
const scene = @import("scene.zig");

const Vec = @Vector(3, f32);

/// With fewer atoms, too little of the ion is far from any cell.
const atoms_min = 2000;
const range_min = 12;
/// Each piece of a lump takes two lanes of its block.
const pieces = scene.block_size / 2;

/// Reorders a large ion's atoms so that every run that a lump or a piece covers is compact, whatever the file's order.
pub fn gatherNeighbours(atoms: []scene.Atom) void {
    if (atoms.len >= atoms_min) bisect(atoms);
}

fn bisect(atoms: []scene.Atom) void {
    if (atoms.len <= scene.block_size) return;
    var low: Vec = atoms[0].position;
    var high = low;
    for (atoms) |atom| low, high = .{ @min(low, @as(Vec, atom.position)), @max(high, @as(Vec, atom.position)) };
    std.mem.sortUnstable(scene.Atom, atoms, std.mem.indexOfMax(f32, &@as([3]f32, high - low)), precedes);
    // Runs are powers of two, so none straddles this cut.
    const cut = std.math.floorPowerOfTwo(usize, atoms.len - 1);
    bisect(atoms[0..cut]);
    bisect(atoms[cut..]);
}

fn precedes(axis: usize, a: scene.Atom, b: scene.Atom) bool {
    return a.position[axis] < b.position[axis];
}

pub fn inTiers(arena: std.mem.Allocator, atoms: []const scene.Atom) ![scene.blocks_per_lump.len]scene.Tier {
    var tiers: [scene.blocks_per_lump.len]scene.Tier = undefined;
    for (&tiers, scene.blocks_per_lump) |*tier, blocks| {
        const lumps = try create(arena, atoms, blocks * scene.block_size);
        tier.* = .{ .lumps = lumps.ptr, .count = @intCast(lumps.len) };
    }
    return tiers;
}

/// Covers the atoms from the first on; a last, short run has no lump.
fn create(arena: std.mem.Allocator, atoms: []const scene.Atom, run: usize) ![]scene.Lump {
    const lumps = try arena.alloc(scene.Lump, if (atoms.len < atoms_min) 0 else atoms.len / run);
    for (lumps, 0..) |*lump, index| {
        const members = atoms[index * run ..][0..run];
        lump.centre, lump.radius = bounds(members);
        lump.range = range_min;
        for (0..pieces) |number| {
            const piece = members[number * run / pieces ..][0 .. run / pieces];
            lump.range = @max(lump.range, 2 * bounds(piece)[1]);
            merge(piece, 1, &lump.block, 2 * number);
            merge(piece, -1, &lump.block, 2 * number + 1);
        }
    }
    return lumps;
}

/// One stand-in for the charges of one sign. The two together have the piece's charge and dipole.
fn merge(atoms: []const scene.Atom, sign: f32, into: *scene.AtomBlock, lane: usize) void {
    var weight: f32 = 1e-6;
    var moment = @as(Vec, bounds(atoms)[0]) * @as(Vec, @splat(weight));
    into.charge[lane] = 0;
    into.dispersion[lane] = 0;
    for (atoms) |atom| {
        const share = @max(0, sign * atom.charge);
        weight += share;
        moment += @as(Vec, atom.position) * @as(Vec, @splat(share));
        into.charge[lane] += sign * share;
        into.dispersion[lane] += atom.dispersion / 2;
    }
    inline for (0..3) |c| into.position[c][lane] = moment[c] / weight;
    // In either potential, this repels nothing at a lump's range.
    into.repulsion[lane] = 4;
    into.remoteness[lane] = 1e12;
}

fn bounds(atoms: []const scene.Atom) struct { [3]f32, f32 } {
    var centre: Vec = @splat(0);
    for (atoms) |atom| centre += atom.position;
    centre /= @splat(@floatFromInt(atoms.len));
    var radius2: f32 = 0;
    for (atoms) |atom| radius2 = @max(radius2, @reduce(.Add, (centre - atom.position) * (centre - atom.position)));
    return .{ centre, @sqrt(radius2) };
}

test "a lump keeps the charge, the dipole and the dispersion" {
    var atoms: [2048]scene.Atom = undefined;
    var expected: Vec = @splat(0);
    for (&atoms, 0..) |*atom, index| {
        const x: f32 = @floatFromInt(index);
        atom.position = .{ 0.1 * x, @cos(x), 0 };
        atom.charge = 0.1 + 0.3 * @sin(x);
        atom.dispersion = 2;
        if (index < 128) expected += .{ atom.charge, atom.charge * atom.position[0], 2 };
    }
    const lumps = try create(std.testing.allocator, &atoms, 128);
    defer std.testing.allocator.free(lumps);
    const block = lumps[0].block;
    var got: Vec = @splat(0);
    for (block.charge, block.position[0], block.dispersion) |q, x, dispersion| got += .{ q, q * x, dispersion };
    inline for (0..3) |n| try std.testing.expectApproxEqRel(expected[n], got[n], 1e-4);
}

test "atoms in any order end up in compact lumps" {
    var atoms: [2048]scene.Atom = @splat(std.mem.zeroes(scene.Atom));
    for (&atoms, 0..) |*atom, n| {
        atom.position = .{ @floatFromInt(n % 16), @floatFromInt(n / 16 % 16), @floatFromInt(n / 256) };
    }
    var random: std.Random.DefaultPrng = .init(1);
    random.random().shuffle(scene.Atom, &atoms);
    gatherNeighbours(&atoms);
    const lumps = try create(std.testing.allocator, &atoms, 128);
    defer std.testing.allocator.free(lumps);
    // Half the diagonal of 4 by 4 by 8 lattice points.
    for (lumps) |lump| try std.testing.expectApproxEqAbs(4.093, lump.radius, 0.001);
}

//! Makes a step's cost independent of the size of the ion. Space is cut into cubes, larger the farther they are from
//! any atom, and a cube is worked out when a trajectory first enters it.
const std = @import("std");
const scene = @import("../scene.zig");
const vector = @import("vector");
const Series = @import("series.zig").Series;
const all = vector.all;
const ints = vector.ints;
const lanes = vector.lanes;
const U = vector.U;
const V = vector.V;
const V3 = vector.V3;

/// The cell that each lane is in.
pub const Neighbourhood = struct {
    centre: V3 = undefined,
    slots: [lanes]u32 = undefined,
    cells: [lanes]*const scene.Cell = undefined,
    /// Where a cell is built, and where it stays if the store is full.
    spare: [lanes]scene.Cell = undefined,

    /// Finds each lane's place. The memory is only asked for here, and read in `load` after other work.
    pub inline fn locate(around: *Neighbourhood, grids: *const scene.Cells, position: V3, clearance: V) void {
        // Cells double in size with the clearance, and wherever a finer grid does not reach.
        var coarseness = vector.max(clearance, vector.one);
        inline for (position, grids.reach) |x, reach| {
            coarseness = vector.max(@abs(x) * all(2 / @as(f32, @floatFromInt(reach))), coarseness);
        }
        const exponent = @as(U, @bitCast(coarseness)) & ints(0x7f800000);
        const size = @as(V, @bitCast(exponent));
        const inverse_size = @as(V, @bitCast(ints(0x7f000000) -% exponent));
        var slots = (exponent >> @splat(23)) -% ints(127);
        inline for (0..3) |c| {
            const whole, const index = vector.nearest(position[c] * inverse_size);
            around.centre[c] = whole * size;
            slots = slots *% ints(grids.width(c)) +% index +% ints(grids.reach[c]);
        }
        // Gas beyond the coarsest grid feels nothing, and gas that overflowed is about to be dropped.
        around.slots = @min(slots, ints(scene.grid_levels * grids.volume() - 1));
        for (around.slots) |slot| @prefetch(&grids.slots[slot], .{});
    }

    pub inline fn load(around: *Neighbourhood, ion: *const scene.Scene, grids: *scene.Cells) void {
        for (&around.cells, &around.slots, &around.spare) |*cell, slot, *spare| {
            const index = @atomicLoad(u32, &grids.slots[slot], .acquire);
            cell.* = if (index != 0) &grids.cells[index] else create(ion, grids, slot, spare);
            @prefetch(&cell.*.series, .{});
            @prefetch(&cell.*.near, .{});
        }
    }

    pub inline fn nearAtom(around: *const Neighbourhood, ion: *const scene.Scene, n: usize, columns: *[8]V) void {
        var rows: [lanes]*const [8]f32 = undefined;
        inline for (&rows, &around.cells) |*row, cell| row.* = @ptrCast(&ion.atoms[(&cell.near)[n]]);
        inline for (columns, vector.transposed(rows)) |*column, values| column.* = values;
    }

    pub inline fn series(around: *const Neighbourhood) Series {
        var parts: [3][8]V = undefined;
        inline for (&parts, 0..) |*part, n| {
            var rows: [lanes]*const [8]f32 = undefined;
            inline for (&rows, &around.cells) |*row, cell| row.* = cell.series[8 * n ..][0..8];
            part.* = vector.transposed(rows);
        }
        return @bitCast(parts);
    }
};

/// A cell depends on its slot alone, so two threads that build the same one only waste a little room.
noinline fn create(ion: *const scene.Scene, grids: *scene.Cells, slot: u32, spare: *scene.Cell) *const scene.Cell {
    const size = @as(f32, @floatFromInt(@as(u32, 1) << @intCast(slot / grids.volume())));
    var centre: V3 = undefined;
    var rest = slot;
    inline for (.{ 2, 1, 0 }) |c| {
        centre[c] = all(size * @as(f32, @floatFromInt(@as(i64, rest % grids.width(c)) - grids.reach[c])));
        rest /= grids.width(c);
    }
    const full = @atomicLoad(u32, &grids.used, .monotonic) >= grids.capacity;
    const index = if (full) grids.capacity else @atomicRmw(u32, &grids.used, .Add, 1, .monotonic);
    const cell = if (index < grids.capacity) &grids.cells[index] else spare;
    build(ion, centre, size, cell);
    if (cell != spare) @atomicStore(u32, &grids.slots[slot], index, .release);
    return cell;
}

const parts_per_block = scene.block_size / lanes;

noinline fn build(ion: *const scene.Scene, centre: V3, size: f32, cell: *scene.Cell) void {
    const limit = nearLimit(ion, centre);
    const sites = all(@floatCast(ion.gas.sites()));
    const half_bond = ion.gas.properties().half_bond;
    const bond2: f32 = @floatCast(half_bond * half_bond);
    const blur2 = all(size * size / 12 + bond2 / 3);
    var sum: Series = @bitCast(@as([24]V, @splat(vector.zero)));
    var found: usize = 0;
    cell.near = @splat(ion.atom_count);
    var next: usize = 0;
    while (next < ion.block_count) {
        const first = next * scene.block_size;
        const block, const covered = nextBlock(ion, next, centre, limit);
        next += covered;
        for (0..parts_per_block) |part| {
            const atoms: Part = .load(block, part, centre);
            const indices = std.simd.iota(u32, lanes) + ints(@intCast(first + part * lanes));
            var near: vector.Bits = if (covered == 1) @bitCast(atoms.rank < all(limit)) else 0;
            const absent: vector.Bits = @bitCast(indices >= ints(ion.atom_count));
            const skip: @Vector(lanes, bool) = @bitCast(near | absent);
            while (near != 0) : (near &= near - 1) {
                cell.near[found] = vector.lane(&indices, @ctz(near)).*;
                found += 1;
            }
            const inverse = @select(f32, skip, vector.zero, vector.rsqrt(atoms.r2));
            sum.add(ion.potential, atoms.separation, inverse, atoms.charge, atoms.repulsion, atoms.dispersion, blur2);
        }
    }
    for (&sum.u1) |*term| term.* *= sites;
    for (&sum.u2) |*term| term.* *= sites;
    inline for (@as([3][8]V, @bitCast(sum)), 0..) |terms, n| cell.series[8 * n ..][0..8].* = vector.sums(terms);
}

/// The largest lump that starts at this block, is far enough and holds none of the nearest atoms, or else the block
/// itself; and how many blocks that covers.
inline fn nextBlock(ion: *const scene.Scene, block: usize, centre: V3, limit: f32) struct { *const scene.AtomBlock, usize } {
    inline for (1..ion.tiers.len + 1) |from_top| {
        const tier = ion.tiers[ion.tiers.len - from_top];
        const span = scene.blocks_per_lump[ion.tiers.len - from_top];
        if (block % span == 0 and block / span < tier.count) {
            const lump = &tier.lumps[block / span];
            const gap = gapTo(lump, centre);
            if (gap > lump.range and outranked(ion, gap, limit)) return .{ &lump.block, span };
        }
    }
    return .{ &ion.blocks[block], 1 };
}

/// Negative inside the lump.
inline fn gapTo(lump: *const scene.Lump, centre: V3) f32 {
    var distance2: f32 = 0;
    inline for (centre, lump.centre) |a, b| distance2 += (a[0] - b) * (a[0] - b);
    return @sqrt(distance2) - lump.radius;
}

/// Whether every atom beyond this gap has a rank above the limit.
inline fn outranked(ion: *const scene.Scene, gap: f32, limit: f32) bool {
    return gap > 0 and gap * gap > limit * ion.wall_max;
}

/// The lowest rank that is not among the `near_atoms` lowest.
fn nearLimit(ion: *const scene.Scene, centre: V3) f32 {
    var lowest: Lowest = .{ .count = ion.tolerances.near_atoms };
    const lumps = ion.tiers[0].lumps[0..ion.tiers[0].count];
    const span = scene.blocks_per_lump[0];
    // The nearest lump goes first, since its ranks rule out most of the others.
    var nearest: usize = 0;
    var least = std.math.inf(f32);
    for (lumps, 0..) |*lump, index| {
        const gap = gapTo(lump, centre);
        if (gap < least) nearest, least = .{ index, gap };
    }
    for (0..lumps.len) |turn| {
        const index = if (turn == 0) nearest else if (turn == nearest) 0 else turn;
        if (outranked(ion, gapTo(&lumps[index], centre), lowest.limit())) continue;
        lowest.add(ion.blocks[index * span ..][0..span], centre);
    }
    lowest.add(ion.blocks[lumps.len * span .. ion.block_count], centre);
    return lowest.limit();
}

/// The lowest ranks so far, in order.
const Lowest = struct {
    const Sorted = @Vector(std.math.ceilPowerOfTwoAssert(u32, scene.near_max + 1), f32);
    sorted: Sorted = @splat(std.math.inf(f32)),
    count: u32,

    inline fn limit(lowest: Lowest) f32 {
        return @as([@typeInfo(Sorted).vector.len]f32, lowest.sorted)[lowest.count];
    }

    inline fn add(lowest: *Lowest, blocks: []const scene.AtomBlock, centre: V3) void {
        for (blocks) |*block| for (0..parts_per_block) |part| {
            const ranks = Part.load(block, part, centre).rank;
            var lower: vector.Bits = @bitCast(ranks < all(lowest.limit()));
            while (lower != 0) : (lower &= lower - 1) {
                const rank: Sorted = @splat(vector.lane(&ranks, @ctz(lower)).*);
                const shifted = std.simd.shiftElementsRight(lowest.sorted, 1, 0);
                const raised = @select(f32, shifted > rank, shifted, rank);
                lowest.sorted = @select(f32, lowest.sorted < raised, lowest.sorted, raised);
            }
        };
    }
};

/// A vector of atoms, seen from a cell's centre.
const Part = struct {
    separation: V3,
    r2: V,
    rank: V,
    charge: V,
    repulsion: V,
    dispersion: V,

    inline fn load(block: *const scene.AtomBlock, part: usize, centre: V3) Part {
        const first = part * lanes;
        var d: V3 = undefined;
        inline for (&d, centre, &block.position) |*separation, c, *column| {
            separation.* = c - @as(V, column[first..][0..lanes].*);
        }
        const r2 = vector.dot(d, d);
        return .{
            .separation = d,
            .r2 = r2,
            .rank = r2 * @as(V, block.remoteness[first..][0..lanes].*),
            .charge = block.charge[first..][0..lanes].*,
            .repulsion = block.repulsion[first..][0..lanes].*,
            .dispersion = block.dispersion[first..][0..lanes].*,
        };
    }
};

//! Makes a step's cost independent of the size of the ion. Space is cut into cubes, larger the farther they are from
//! any atom, and a cube is worked out when a trajectory first enters it.
const std = @import("std");
const physics = @import("../physics.zig");
const scene = @import("../scene.zig");
const vector = @import("vector.zig");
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
    keys: [2]U = @splat(ints(0)),
    cells: [lanes]*const scene.Cell = undefined,
    /// Where a cell is built, and where it stays if the table is full.
    spare: [lanes]scene.Cell = undefined,

    pub fn moveTo(around: *Neighbourhood, ion: *const scene.Scene, position: V3, clearance: V) void {
        const wanted: U = @bitCast(vector.max(clearance * all(1 / ion.tune[17]) * all(2), vector.one));
        const exponent = wanted & ints(0x7f800000);
        const size = @as(V, @bitCast(exponent)) * all(ion.tune[16]);
        const inverse_size = @as(V, @bitCast(ints(0x7f000000) - exponent)) * all(1 / ion.tune[16]);
        var index: [3]U = undefined;
        inline for (0..3) |c| {
            const whole, const bits = vector.nearest(position[c] * inverse_size);
            around.centre[c] = whole * size;
            index[c] = bits & ints(0xffff);
        }
        const keys: [2]U = .{ index[0] | index[1] << @splat(16), index[2] | exponent };
        var moved: vector.Mask = @bitCast((keys[0] ^ around.keys[0]) | (keys[1] ^ around.keys[1]) != ints(0));
        around.keys = keys;
        while (moved != 0) : (moved &= moved - 1) {
            const lane = @ctz(moved);
            const key = @as(u64, vector.lane(&around.keys[1], lane).*) << 32 | vector.lane(&around.keys[0], lane).*;
            around.cells[lane] = find(ion.cells.?, key) orelse around.create(ion, lane, key, size);
            @prefetch(&around.cells[lane].series[8], .{});
            @prefetch(&around.cells[lane].series[23], .{});
        }
    }

    noinline fn create(around: *Neighbourhood, ion: *const scene.Scene, lane: usize, key: u64, size: V) *const scene.Cell {
        var centre: V3 = undefined;
        inline for (&centre, &around.centre) |*one, *each| one.* = all(vector.lane(each, lane).*);
        around.spare[lane].key = key;
        build(ion, centre, vector.lane(&size, lane).*, &around.spare[lane]);
        return publish(ion.cells.?, &around.spare[lane]);
    }

    pub inline fn nearAtom(around: *const Neighbourhood, ion: *const scene.Scene, n: usize) [8]V {
        var rows: [lanes]*const [8]f32 = undefined;
        inline for (&rows, around.cells) |*row, cell| row.* = @ptrCast(&ion.atoms[cell.near[n]]);
        return vector.transposed(rows);
    }

    pub inline fn series(around: *const Neighbourhood) Series {
        var parts: [3][8]V = undefined;
        inline for (&parts, 0..) |*part, n| {
            var rows: [lanes]*const [8]f32 = undefined;
            inline for (&rows, around.cells) |*row, cell| row.* = cell.series[8 * n ..][0..8];
            part.* = vector.transposed(rows);
        }
        return @bitCast(parts);
    }
};

inline fn firstSlot(table: *const scene.Cells, key: u64) u32 {
    return @as(u32, @truncate((key ^ key >> 29) *% 0x9e3779b97f4a7c15 >> 36)) & table.slot_mask;
}

inline fn find(table: *const scene.Cells, key: u64) ?*const scene.Cell {
    var slot = firstSlot(table, key);
    while (true) : (slot = (slot + 1) & table.slot_mask) {
        const index = @atomicLoad(u32, &table.slots[slot], .acquire);
        if (index == 0) return null;
        if (table.cells[index].key == key) return &table.cells[index];
    }
}

/// Two threads may publish the same cell. The copies are equal, so that only wastes a slot.
fn publish(table: *scene.Cells, cell: *const scene.Cell) *const scene.Cell {
    if (@atomicLoad(u32, &table.used, .monotonic) >= table.capacity) return cell;
    const index = @atomicRmw(u32, &table.used, .Add, 1, .monotonic);
    if (index >= table.capacity) return cell;
    table.cells[index] = cell.*;
    var slot = firstSlot(table, cell.key);
    while (@cmpxchgStrong(u32, &table.slots[slot], 0, index, .release, .monotonic) != null) slot = (slot + 1) & table.slot_mask;
    return &table.cells[index];
}

const parts_per_block = scene.block_size / lanes;

fn build(ion: *const scene.Scene, centre: V3, size: f32, cell: *scene.Cell) void {
    const limit = all(nearLimit(ion, centre));
    const sites = all(@floatCast(ion.gas.sites()));
    const bond2: f32 = if (ion.gas == .N2) physics.half_bond * physics.half_bond else 0;
    const blur2 = all(size * size / 12 + bond2 / 3);
    var sum: Series = @bitCast(@as([24]V, @splat(vector.zero)));
    var found: usize = 0;
    cell.near = @splat(ion.atom_count);
    for (0..ion.block_count * parts_per_block) |part| {
        const atoms: Part = .load(ion, part, centre);
        const is_near = atoms.rank < limit;
        var near: vector.Mask = @bitCast(is_near);
        while (near != 0) : (near &= near - 1) {
            cell.near[found] = @intCast(part * lanes + @ctz(near));
            found += 1;
        }
        const absent = @as(vector.U, std.simd.iota(u32, lanes)) + ints(@intCast(part * lanes)) >= ints(ion.atom_count);
        const skip: @Vector(lanes, bool) = @bitCast(@as(vector.Mask, @bitCast(is_near)) | @as(vector.Mask, @bitCast(absent)));
        const inverse = @select(f32, skip, vector.zero, vector.rsqrt(atoms.r2));
        sum.add(ion.potential, atoms.separation, inverse, atoms.charge, atoms.repulsion, atoms.dispersion, blur2);
    }
    for (&sum.u1) |*term| term.* *= sites;
    for (&sum.u2) |*term| term.* *= sites;
    for (&cell.series, @as([24]V, @bitCast(sum))) |*total, terms| total.* = vector.sum(terms);
}

/// The lowest rank that is not among the `near_count` lowest.
fn nearLimit(ion: *const scene.Scene, centre: V3) f32 {
    const Sorted = @Vector(std.math.ceilPowerOfTwoAssert(u32, scene.near_count + 1), f32);
    var lowest: Sorted = @splat(std.math.inf(f32));
    for (0..ion.block_count * parts_per_block) |part| {
        const ranks = Part.load(ion, part, centre).rank;
        var lower: vector.Mask = @bitCast(ranks < all(lowest[@as(u32, @intFromFloat(ion.tune[23]))]));
        while (lower != 0) : (lower &= lower - 1) {
            const rank: Sorted = @splat(vector.lane(&ranks, @ctz(lower)).*);
            const shifted = std.simd.shiftElementsRight(lowest, 1, 0);
            const raised = @select(f32, shifted > rank, shifted, rank);
            lowest = @select(f32, lowest < raised, lowest, raised);
        }
    }
    return lowest[@as(u32, @intFromFloat(ion.tune[23]))];
}

/// A vector of atoms, seen from a cell's centre.
const Part = struct {
    separation: V3,
    r2: V,
    rank: V,
    charge: V,
    repulsion: V,
    dispersion: V,

    inline fn load(ion: *const scene.Scene, part: usize, centre: V3) Part {
        const block = &ion.blocks[part / parts_per_block];
        const first = part % parts_per_block * lanes;
        var d: V3 = undefined;
        inline for (&d, centre, &block.position) |*separation, c, *column| separation.* = c - @as(V, column[first..][0..lanes].*);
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

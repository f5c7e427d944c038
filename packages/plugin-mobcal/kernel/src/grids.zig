//! The memory of the cells, which the vector code fills.
const std = @import("std");
const scene = @import("scene.zig");

/// How far beyond the atoms the finest grid reaches, in Å.
const margin = 10;
const volume_max = 1 << 26;
/// Enough cells for an ion of 150 atoms.
const small_capacity = 130_000;

/// A small ion's store is kept for the next, since touching new pages takes a twentieth of a short job.
var spare_store: ?[]scene.Cell = null;

/// Null for atoms so far apart that grids cannot cover them.
pub fn create(arena: std.mem.Allocator, atoms: []const scene.Atom) !?*scene.Cells {
    var reach: [3]u32 = @splat(0);
    for (atoms) |atom| for (&reach, atom.position) |*cells, x| {
        cells.* = @max(cells.*, @as(u32, @intFromFloat(@abs(x) + margin)));
    };
    const volume = @as(u64, 2 * reach[0] + 1) * (2 * reach[1] + 1) * (2 * reach[2] + 1);
    if (volume > volume_max) return null;
    const capacity = @max(small_capacity, @min(scene.grid_levels * volume, 100_000 + 200 * atoms.len));
    const cells = try arena.create(scene.Cells);
    const slots = try untouched(u32, scene.grid_levels * volume);
    errdefer release(u32, slots);
    var store: ?[]scene.Cell = null;
    if (capacity == small_capacity) std.mem.swap(?[]scene.Cell, &store, &spare_store);
    if (store == null) store = try untouched(scene.Cell, capacity);
    cells.* = .{ .slots = slots.ptr, .cells = store.?.ptr, .capacity = @intCast(capacity), .reach = reach };
    return cells;
}

/// Frees what the arena does not own.
pub fn destroy(cells: *scene.Cells) void {
    release(u32, cells.slots[0 .. scene.grid_levels * cells.volume()]);
    const store = cells.cells[0..cells.capacity];
    if (store.len == small_capacity and spare_store == null) spare_store = store else release(scene.Cell, store);
}

/// Zeroed pages, which take up memory only once they are used.
fn untouched(comptime T: type, count: usize) ![]T {
    const access = std.posix.PROT.READ | std.posix.PROT.WRITE;
    const flags: std.posix.MAP = .{ .TYPE = .PRIVATE, .ANONYMOUS = true, .NORESERVE = true };
    const bytes = std.posix.mmap(null, count * @sizeOf(T), access, flags, -1, 0) catch return error.OutOfMemory;
    return @as([*]T, @ptrCast(bytes.ptr))[0..count];
}

fn release(comptime T: type, items: []T) void {
    std.posix.munmap(@alignCast(std.mem.sliceAsBytes(items)));
}

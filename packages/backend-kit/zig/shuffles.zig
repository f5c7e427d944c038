//! Moves and adds values across the lanes.
const std = @import("std");
const vector = @import("vector.zig");
const lanes = vector.lanes;
const V = vector.V;

/// Reads eight floats for each lane and returns them field by field. Shuffles do this far faster than gathers.
pub inline fn transposed(rows: [lanes]*const [8]f32) [8]V {
    @setEvalBranchQuota(20_000);
    var columns: [8]V = undefined;
    inline for (&columns, 0..) |*column, n| column.* = switch (lanes) {
        16 => std.simd.join(@as(@Vector(8, f32), rows[n].*), @as(@Vector(8, f32), rows[n + 8].*)),
        8 => rows[n].*,
        else => rows[n % 4][n / 4 * 4 ..][0..4].*,
    };
    inline for (.{ 1, 2, 4 }) |width| if (width < lanes) {
        inline for (0..8) |n| if (n & width == 0) exchange(width, &columns[n], &columns[n + width]);
    };
    return columns;
}

/// Transposes the 2 × 2 matrices whose entries are runs of `width` floats and whose rows are in `a` and `b`.
inline fn exchange(comptime width: i32, a: *V, b: *V) void {
    comptime var low: [lanes]i32 = undefined;
    comptime var high: [lanes]i32 = undefined;
    comptime for (0..lanes) |index| {
        const n: i32 = index;
        low[index] = if (n & width == 0) n else ~(n - width);
        high[index] = if (n & width == 0) n + width else ~n;
    };
    const first = @shuffle(f32, a.*, b.*, low);
    b.* = @shuffle(f32, a.*, b.*, high);
    a.* = first;
}

/// One lane of a vector in memory.
pub inline fn lane(of: anytype, index: usize) *const std.meta.Child(@TypeOf(of.*)) {
    return &@as(*const [lanes]std.meta.Child(@TypeOf(of.*)), @ptrCast(of))[index];
}

/// A vector in memory, lane by lane.
pub inline fn lanesOf(x: *V) *[lanes]f32 {
    return @ptrCast(x);
}

/// Adds the lanes in pairs, which is faster than adding them in order.
pub fn sum(x: anytype) f32 {
    const half = @typeInfo(@TypeOf(x)).vector.len / 2;
    return if (half == 1) x[0] + x[1] else sum(std.simd.extract(x, 0, half) + std.simd.extract(x, half, half));
}

/// Eight sums at once, each with the digits that `sum` gives, in a quarter of its steps.
pub inline fn sums(terms: [8]V) [8]f32 {
    @setEvalBranchQuota(20_000);
    var rows = terms;
    comptime var count = rows.len;
    comptime var width = lanes / 2;
    inline while (width > 0) : (width /= 2) {
        if (count == 1) rows[1] = rows[0] else count /= 2;
        inline for (0..count) |n| {
            exchange(width, &rows[n], &rows[n + count]);
            rows[n] += rows[n + count];
        }
    }
    return switch (lanes) {
        16 => std.simd.deinterlace(2, rows[0])[0],
        8 => rows[0],
        else => std.simd.interlace(.{ rows[0], rows[1] }),
    };
}

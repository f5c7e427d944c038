//! The torsions about one bond. Up to nine share six planes, each through the bond and one neighbour.
const std = @import("std");
const jobs = @import("../job.zig");
const vector = @import("vector");
const Torsions = @This();
const Point = vector.Point;
const V = vector.V;
const all = vector.all;

const most_arms = 3;

bond: [2]jobs.Index,
/// The neighbours at each end of the bond.
arms: [2][most_arms]jobs.Index = undefined,
counts: [2]u8 = @splat(0),
/// By the two arms. A torsion's three cosines add up to a cubic in the first, so the angle itself is never needed.
cubics: [most_arms][most_arms][4]f32 = @splat(@splat(@splat(0))),

/// Adds a term to the last item of the list if it fits there, and to a new one if not.
pub fn append(arena: std.mem.Allocator, list: *std.ArrayList(Torsions), term: jobs.Torsion, weight: f32) !void {
    if (list.items.len == 0 or !list.items[list.items.len - 1].fits(term)) {
        try list.append(arena, .{ .bond = term.atoms[1..3].* });
    }
    const torsions = &list.items[list.items.len - 1];
    var places: [2]usize = undefined;
    for (&places, [_]jobs.Index{ term.atoms[0], term.atoms[3] }, 0..) |*place, atom, end| {
        place.* = torsions.placeOf(end, atom);
        torsions.arms[end][place.*] = atom;
        torsions.counts[end] = @intCast(@max(torsions.counts[end], place.* + 1));
    }
    const v1, const v2, const v3 = @as(@Vector(3, f32), term.barriers) * @as(@Vector(3, f32), @splat(weight));
    const cubic = [4]f32{ v1 / 2 + v2 + v3 / 2, v1 / 2 - 1.5 * v3, -v2, 2 * v3 };
    for (&torsions.cubics[places[0]][places[1]], cubic) |*sum, coefficient| sum.* += coefficient;
}

fn fits(torsions: *const Torsions, term: jobs.Torsion) bool {
    const has_room = torsions.placeOf(0, term.atoms[0]) < most_arms and torsions.placeOf(1, term.atoms[3]) < most_arms;
    return has_room and std.mem.eql(jobs.Index, &torsions.bond, term.atoms[1..3]);
}

/// Where an arm is, or would go.
fn placeOf(torsions: *const Torsions, end: usize, atom: jobs.Index) usize {
    const count = torsions.counts[end];
    return std.mem.indexOfScalar(jobs.Index, torsions.arms[end][0..count], atom) orelse count;
}

const Plane = struct { arm: Point, normal: Point, inverse_area: V, by_normal: Point = .{} };

/// Where it is given a gradient, it adds its own times `scale`.
pub inline fn energy(torsions: *const Torsions, x: []const Point, gradient: ?[]Point, scale: V) V {
    @setFloatMode(.optimized);
    const axis = x[torsions.bond[1]].minus(x[torsions.bond[0]]);
    var planes: [2][most_arms]Plane = undefined;
    inline for (0..2) |end| for (0..torsions.counts[end]) |place| {
        const arm = x[torsions.arms[end][place]].minus(x[torsions.bond[end]]);
        const area = axis.cross(arm);
        const inverse_area = vector.inverseRoot(area.dot(area));
        planes[end][place] = .{ .arm = arm, .normal = area.times(inverse_area), .inverse_area = inverse_area };
    };
    var total = vector.zero;
    for (planes[0][0..torsions.counts[0]], 0..) |*front, place| {
        for (planes[1][0..torsions.counts[1]], 0..) |*back, other| {
            const k0, const k1, const k2, const k3 = torsions.cubics[place][other];
            const cosine = front.normal.dot(back.normal);
            total += all(k0) + cosine * (all(k1) + cosine * (all(k2) + cosine * all(k3)));
            if (gradient == null) continue;
            const slope = all(k1) + cosine * (all(2 * k2) + cosine * all(3 * k3));
            front.by_normal.add(back.normal.times(slope));
            back.by_normal.add(front.normal.times(slope));
        }
    }
    const sums = gradient orelse return total;
    var by_axis: Point = .{};
    inline for (0..2) |end| for (planes[end][0..torsions.counts[end]], 0..) |*plane, place| {
        const across = plane.by_normal.minus(plane.normal.times(plane.normal.dot(plane.by_normal)));
        const by_area = across.times(scale * plane.inverse_area);
        const by_arm = by_area.cross(axis);
        sums[torsions.arms[end][place]].add(by_arm);
        sums[torsions.bond[end]].subtract(by_arm);
        by_axis.add(plane.arm.cross(by_area));
    };
    sums[torsions.bond[1]].add(by_axis);
    sums[torsions.bond[0]].subtract(by_axis);
    return total;
}

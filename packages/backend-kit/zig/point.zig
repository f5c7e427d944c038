//! A position or a direction in each lane.
const vector = @import("vector.zig");
const inverseRoot = vector.inverseRoot;
const lanesOf = vector.lanesOf;
const pick = vector.pick;
const zero = vector.zero;
const Mask = vector.Mask;
const V = vector.V;

pub const Point = extern struct {
    x: V = zero,
    y: V = zero,
    z: V = zero,

    pub inline fn plus(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.x + b.x, .y = a.y + b.y, .z = a.z + b.z };
    }

    pub inline fn minus(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.x - b.x, .y = a.y - b.y, .z = a.z - b.z };
    }

    pub inline fn times(a: Point, factor: V) Point {
        @setFloatMode(.optimized);
        return .{ .x = factor * a.x, .y = factor * a.y, .z = factor * a.z };
    }

    pub inline fn dot(a: Point, b: Point) V {
        @setFloatMode(.optimized);
        return a.x * b.x + a.y * b.y + a.z * b.z;
    }

    pub inline fn cross(a: Point, b: Point) Point {
        @setFloatMode(.optimized);
        return .{ .x = a.y * b.z - a.z * b.y, .y = a.z * b.x - a.x * b.z, .z = a.x * b.y - a.y * b.x };
    }

    pub inline fn add(total: *Point, term: Point) void {
        total.* = total.plus(term);
    }

    pub inline fn subtract(total: *Point, term: Point) void {
        total.* = total.minus(term);
    }

    pub inline fn unit(a: Point) Point {
        return a.times(inverseRoot(a.dot(a)));
    }

    pub inline fn where(mask: Mask, yes: Point, no: Point) Point {
        return .{ .x = pick(mask, yes.x, no.x), .y = pick(mask, yes.y, no.y), .z = pick(mask, yes.z, no.z) };
    }

    pub fn get(point: *Point, index: usize) [3]f32 {
        return .{ lanesOf(&point.x)[index], lanesOf(&point.y)[index], lanesOf(&point.z)[index] };
    }

    pub fn set(point: *Point, index: usize, to: [3]f32) void {
        lanesOf(&point.x)[index], lanesOf(&point.y)[index], lanesOf(&point.z)[index] = to;
    }
};

//! MMFF94's bonded terms (Halgren, J. Comput. Chem. 1996, 17, 490). Each returns its energy and, where it is given a
//! gradient, adds its own times `scale`.
const std = @import("std");
const jobs = @import("../job.zig");
const vector = @import("vector");
const Point = vector.Point;
const V = vector.V;
const all = vector.all;
const one = vector.one;

pub inline fn stretch(bond: jobs.Bond, x: []const Point, gradient: ?[]Point) V {
    @setFloatMode(.optimized);
    const a, const b = bond.atoms;
    const along = x[a].minus(x[b]);
    const inverse = vector.inverseRoot(along.dot(along));
    const change = along.dot(along) * inverse - all(bond.length);
    const linear = all(bond.stiffness) * change;
    const pull = along.times(inverse * linear * (one + change * (all(-3) + change * all(14.0 / 3.0))));
    if (gradient) |sums| {
        sums[a].add(pull);
        sums[b].subtract(pull);
    }
    return all(0.5) * linear * change * (one + change * (all(-2) + change * all(7.0 / 3.0)));
}

/// With its coupling to the two bonds' lengths.
pub inline fn angle(term: jobs.Angle, x: []const Point, gradient: ?[]Point, scale: V) V {
    @setFloatMode(.optimized);
    var directions: [2]Point = undefined;
    var inverses: [2]V = undefined;
    var coupled = vector.zero;
    inline for (0..2) |side| {
        const arm = x[term.atoms[2 * side]].minus(x[term.atoms[1]]);
        inverses[side] = vector.inverseRoot(arm.dot(arm));
        directions[side] = arm.times(inverses[side]);
        coupled += all(term.couplings[side]) * (arm.dot(arm) * inverses[side] - all(term.lengths[side]));
    }
    const cosine = directions[0].dot(directions[1]);
    var energy = all(term.stiffness) * (one + cosine);
    var by_cosine = all(term.stiffness);
    var change = vector.zero;
    if (term.rest < std.math.pi) {
        change = vector.arccos(cosine) - all(term.rest);
        const linear = all(term.stiffness) * change;
        energy = change * (linear * (all(0.5) - all(0.2) * change) + coupled);
        const by_angle = linear * (one - all(0.6) * change) + coupled;
        by_cosine = -by_angle * vector.inverseRoot(vector.atLeast(one - cosine * cosine, 1e-6));
    }
    const sums = gradient orelse return energy;
    inline for (0..2) |side| {
        const across = scale * by_cosine * inverses[side];
        const outward = scale * all(term.couplings[side]) * change - across * cosine;
        const part = directions[1 - side].times(across).plus(directions[side].times(outward));
        sums[term.atoms[2 * side]].add(part);
        sums[term.atoms[1]].subtract(part);
    }
    return energy;
}

/// Harmonic in Wilson's angle between a bond and the plane of the centre's other two.
pub inline fn bend(term: jobs.Bend, x: []const Point, gradient: ?[]Point) V {
    @setFloatMode(.optimized);
    const a, const centre, const b, const out = term.atoms;
    const first = x[a].minus(x[centre]);
    const second = x[b].minus(x[centre]);
    const arm = x[out].minus(x[centre]);
    const plane = first.cross(second);
    const inverse_area = vector.inverseRoot(plane.dot(plane));
    const inverse_arm = vector.inverseRoot(arm.dot(arm));
    const normal = plane.times(inverse_area);
    const direction = arm.times(inverse_arm);
    const sine = normal.dot(direction);
    const tilt = all(std.math.pi / 2.0) - vector.arccos(sine);
    const energy = all(0.5 * term.stiffness) * tilt * tilt;
    const sums = gradient orelse return energy;
    const by_sine = all(term.stiffness) * tilt * vector.inverseRoot(vector.atLeast(one - sine * sine, 1e-6));
    const by_plane = direction.minus(normal.times(sine)).times(by_sine * inverse_area);
    const by_arm = normal.minus(direction.times(sine)).times(by_sine * inverse_arm);
    const by_first = second.cross(by_plane);
    const by_second = by_plane.cross(first);
    sums[a].add(by_first);
    sums[b].add(by_second);
    sums[out].add(by_arm);
    sums[centre].subtract(by_first.plus(by_second).plus(by_arm));
    return energy;
}

pub inline fn limit(term: jobs.Limit, x: []const Point, gradient: ?[]Point) V {
    const along = x[term.atoms[0]].minus(x[term.atoms[1]]);
    const inverse = vector.inverseRoot(along.dot(along));
    const distance = along.dot(along) * inverse;
    const excess = distance - vector.clamp(distance, term.least, term.most);
    if (gradient) |sums| {
        const pull = along.times(all(term.stiffness) * excess * inverse);
        sums[term.atoms[0]].add(pull);
        sums[term.atoms[1]].subtract(pull);
    }
    return all(0.5 * term.stiffness) * excess * excess;
}

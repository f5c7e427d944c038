//! Chooses the line of a collision so that few miss the ion, and few hits stand for much more area than others.
const std = @import("std");
const scene = @import("../scene.zig");
const vector = @import("vector");
const all = vector.all;
const dot = vector.dot;
const V = vector.V;
const V3 = vector.V3;

pub const Aim = struct {
    /// Unit vectors: from the centre towards the line, along the line, and normal to both.
    axes: [3]V3,
    /// The area of the plane, per unit of squared impact parameter, that this azimuth stands for.
    area: V,
};

/// The beam is uniform on the sphere. The azimuth is uniform on the shadow of the ion's ellipsoid.
pub fn aim(ion: *const scene.Scene, polar: V, around: V, azimuth: V) Aim {
    const z = all(2) * polar - vector.one;
    const radius = @sqrt(vector.one - z * z);
    const cosine, const sine = vector.circle(around);
    const first: V3 = .{ z * cosine, z * sine, -radius };
    const second: V3 = .{ -sine, cosine, vector.zero };

    // The Cholesky factor of the shadow's matrix maps a circle onto the shadow.
    const shape = vector.all3(ion.shape);
    const stretched: V3 = .{ shape[0] * first[0], shape[1] * first[1], shape[2] * first[2] };
    const l11 = @sqrt(dot(stretched, first));
    const l21 = dot(stretched, second) / l11;
    const l22 = @sqrt(vector.max(shape[0] * sine * sine + shape[1] * cosine * cosine - l21 * l21, all(0.01)));
    const c, const s = vector.circle(azimuth);
    const x = l11 * c;
    const y = l21 * c + l22 * s;
    const inverse = vector.one / @sqrt(x * x + y * y);
    return .{
        .axes = .{
            vector.along(x * inverse, first, vector.scaled(y * inverse, second)),
            .{ radius * cosine, radius * sine, z },
            vector.along(x * inverse, second, vector.scaled(-y * inverse, first)),
        },
        .area = all(std.math.pi) * l11 * l22 * inverse * inverse,
    };
}

/// About where the ion's shadow ends in the aim's direction. Each ball is a parabola, which keeps this continuous.
pub fn shadowEdge(ion: *const scene.Scene, axes: [3]V3) V {
    var edge = all(2);
    for (ion.outline[0..ion.outline_count]) |ball| {
        const position = vector.all3(ball.position);
        const aside = dot(position, axes[2]);
        edge = vector.max(edge, vector.fma(aside * aside, all(-0.085), dot(position, axes[0]) + all(ball.radius)));
    }
    return edge;
}

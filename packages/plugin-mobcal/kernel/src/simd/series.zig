//! The Taylor series that stands for a cell's distant atoms: the electric potential φ to third order, and the
//! van der Waals energy U to second. φ is harmonic, so derivatives with two z's follow from the others.
const physics = @import("../physics.zig");
const vector = @import("vector");
const all = vector.all;
const dot = vector.dot;
const fma = vector.fma;
const V = vector.V;
const V3 = vector.V3;

/// Derivatives at the cell's centre.
pub const Series = extern struct {
    /// x, y, z.
    phi1: V3,
    /// xx, xy, xz, yy, yz.
    phi2: [5]V,
    /// xxx, xxy, xxz, xyy, xyz, yyy, yyz.
    phi3: [7]V,
    u1: V3,
    /// xx, xy, xz, yy, yz, zz.
    u2: [6]V,

    /// Adds an atom in each lane, at -d from the centre, unless `inverse` is 0.
    /// `blur2` is the variance, along one axis, of where a site will be. U is averaged over that,
    /// which removes the leading bias of stopping at second order.
    pub inline fn add(
        s: *Series,
        potential: physics.Potential,
        d: V3,
        inverse: V,
        charge: V,
        repulsion: V,
        dispersion: V,
        blur2: V,
    ) void {
        const x, const y, const z = d;
        const inverse2 = inverse * inverse;
        const q3 = -charge * inverse * inverse2;
        const q5 = all(-3) * q3 * inverse2;
        const q7 = all(-5) * q5 * inverse2;
        s.phi1 = vector.along(q3, d, s.phi1);
        accumulate(&s.phi2, .{ fma(q5, x * x, q3), q5 * (x * y), q5 * (x * z), fma(q5, y * y, q3), q5 * (y * z) });
        const xx = fma(q7, x * x, q5);
        const yy = fma(q7, y * y, q5);
        accumulate(
            &s.phi3,
            .{ (xx + q5 + q5) * x, xx * y, xx * z, yy * x, q7 * (x * y) * z, (yy + q5 + q5) * y, yy * z },
        );

        // With D = (1/r) d/dr: first = r² D U, second = r⁴ D² U, and third = r³ d/dr of the Laplacian of U.
        const inverse6 = inverse2 * inverse2 * inverse2;
        const pull = dispersion * inverse6;
        var first = all(6) * pull;
        var second = all(-48) * pull;
        var third = all(240) * pull;
        if (potential == .lennard_jones) {
            const push = repulsion * inverse6 * inverse6;
            first = fma(all(-12), push, first);
            second = fma(all(168), push, second);
            third = fma(all(-1848), push, third);
        } else {
            const t = repulsion * dot(d, d) * inverse;
            const push = exp6Amplitude(repulsion, dispersion) * vector.exp(-t) * t;
            first -= push;
            second = fma(t + vector.one, push, second);
            third = fma(all(2) + t * (all(2) - t), push, third);
        }
        first *= inverse2;
        second *= inverse2 * inverse2;
        s.u1 = vector.along(fma(all(0.5) * blur2 * inverse2 * inverse2, third, first), d, s.u1);
        accumulate(
            &s.u2,
            .{
                fma(second, x * x, first),
                second * (x * y),
                second * (x * z),
                fma(second, y * y, first),
                second * (y * z),
                fma(second, z * z, first),
            },
        );
    }
};

/// The series at a point of the cell.
pub const Local = struct {
    /// ∇φ, and its derivatives.
    slope: V3,
    curvature: [3]V3,
    third: [3][3]V3,
    /// ∇U, and its derivatives.
    u_slope: V3,
    u_curvature: [3]V3,

    pub inline fn expand(local: *Local, s: Series, offset: V3) void {
        const xxx, const xxy, const xxz, const xyy, const xyz, const yyy, const yyz = s.phi3;
        const third: [3][3]V3 = .{
            symmetric(.{ xxx, xxy, xxz, xyy, xyz, -xxx - xyy }),
            symmetric(.{ xxy, xyy, xyz, yyy, yyz, -xxy - yyy }),
            symmetric(.{ xxz, xyz, -xxx - xyy, yyz, -xxy - yyy, -xxz - yyz }),
        };
        const central = symmetric(s.phi2 ++ [1]V{-s.phi2[0] - s.phi2[3]});
        local.third = third;
        local.u_curvature = symmetric(s.u2);
        inline for (0..3) |i| {
            const change = times(third[i], offset);
            local.curvature[i] = vector.plus(change, central[i]);
            local.slope[i] = s.phi1[i] + dot(vector.along(all(0.5), change, central[i]), offset);
            local.u_slope[i] = s.u1[i] + dot(local.u_curvature[i], offset);
        }
    }

    fn quadrupoleOf(gas: physics.GasProperties) f32 {
        return @floatCast(gas.site_charge * physics.coulomb * gas.half_bond * gas.half_bond);
    }

    /// The part of a diatomic gas's energy that depends on the direction of its bond.
    pub inline fn orientationEnergy(local: *const Local, comptime gas: physics.GasProperties, axis: V3) V {
        const bond2: f32 = @floatCast(gas.half_bond * gas.half_bond);
        const quadrupole = comptime quadrupoleOf(gas);
        var matrix: [3]V3 = undefined;
        inline for (&matrix, local.curvature, local.u_curvature) |*row, phi, u| {
            row.* = vector.along(all(quadrupole), phi, vector.scaled(all(0.5 * bond2), u));
        }
        return dot(axis, times(matrix, axis));
    }

    pub inline fn quadrupoleForce(
        local: *const Local,
        comptime gas: physics.GasProperties,
        weights: V3,
        axes: *const [3]V3,
    ) V3 {
        const quadrupole = comptime quadrupoleOf(gas);
        var mean: [6]V = @splat(vector.zero);
        inline for (weights, axes) |weight, a| {
            const w = vector.scaled(weight, a);
            accumulate(&mean, .{ w[0] * a[0], w[1] * a[0], w[2] * a[0], w[1] * a[1], w[2] * a[1], w[2] * a[2] });
        }
        const rows = symmetric(mean);
        var result: V3 = undefined;
        inline for (&result, local.third) |*component, t| {
            component.* = all(-quadrupole) * (dot(t[0], rows[0]) + dot(t[1], rows[1]) + dot(t[2], rows[2]));
        }
        return result;
    }

    /// The van der Waals force, and the force on the induced dipole.
    pub inline fn centreForce(local: *const Local, dipole: V3) V3 {
        return vector.minus(vector.scaled(all(-1), local.u_slope), times(local.curvature, dipole));
    }
};

/// The factor before the exp-6 potential's exponential, from its decay rate and its coefficient of d⁻⁶.
pub inline fn exp6Amplitude(rate: V, dispersion: V) V {
    const scaled = rate * all(1.0 / physics.exp6_steepness);
    const cube = scaled * scaled * scaled;
    return all(physics.exp6_repulsion / physics.exp6_dispersion) * dispersion * cube * cube;
}

inline fn accumulate(sums: anytype, terms: @TypeOf(sums.*)) void {
    inline for (sums, terms) |*sum, term| sum.* += term;
}

inline fn symmetric(m: [6]V) [3]V3 {
    return .{ .{ m[0], m[1], m[2] }, .{ m[1], m[3], m[4] }, .{ m[2], m[4], m[5] } };
}

inline fn times(matrix: [3]V3, v: V3) V3 {
    return .{ dot(matrix[0], v), dot(matrix[1], v), dot(matrix[2], v) };
}

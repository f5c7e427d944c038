//! Turns uniform numbers into a collision and the area that it stands for.
//! The constants here change how fast the estimate converges, and not what it converges to.
const aim = @import("aim.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector");
const all = vector.all;
const one = vector.one;
const V = vector.V;

pub const Collision = struct {
    axes: [3]vector.V3,
    energy: V,
    impact: V,
    /// Å², per unit of 1 - cos χ.
    area: V,
};

/// The first coordinates of a Sobol point are the most even, so they go to what matters most.
pub fn choose(ion: *const scene.Scene, point: sobol.Point) Collision {
    const line = aim.aim(ion, point[3], point[4], point[1]);
    const energy, const energy_weight = collisionEnergy(ion, point[2]);
    const impact, const impact_weight = impactParameter(ion, point[0], aim.shadowEdge(ion, line.axes), energy);
    return .{
        .axes = line.axes,
        .energy = energy,
        .impact = impact,
        .area = line.area * energy_weight * impact_weight,
    };
}

/// x = E/kT is drawn from a log-logistic law. That needs no inversion, and favours slow collisions, which are wider.
/// Returns E and its weight.
fn collisionEnergy(ion: *const scene.Scene, u: V) [2]V {
    if (ion.heating > 1) return broadEnergy(ion, u);
    const power = all(0.4);
    const x = all(2.3) * vector.pow(u / (one - u), power);
    const density = all(0.5) * x * x * vector.exp(-x);
    // Beyond 30 kT the weight is below 1e-6, and the collision might break through a wall.
    return .{ vector.min(x, all(30)) * all(ion.thermal_ev), density * power * x / (u * (one - u)) };
}

/// The same law, widened to cover every effective temperature. The weight still lacks each one's `thermalWeight`.
fn broadEnergy(ion: *const scene.Scene, u: V) [2]V {
    const width = vector.log(all(ion.heating)) * all(1.0 / 6.0);
    const power = @sqrt(all(0.4 * 0.4) + width * width);
    const x = all(2.3 * @sqrt(ion.heating)) * vector.pow(u / (one - u), power);
    return .{ vector.clamp(x, 0.01, 30 * ion.heating) * all(ion.thermal_ev), power / (u * (one - u)) };
}

/// The density of ln x, where x = E/kT.
pub fn thermalWeight(x: V) V {
    return all(0.5) * x * x * x * vector.exp(-x);
}

/// Uniform out to where the gas can still be drawn in, and beyond that falling as the deflection's own b⁻⁸.
/// Returns b and d(b²)/du.
fn impactParameter(ion: *const scene.Scene, u: V, edge: V, energy: V) [2]V {
    const third = all(1.0 / 3.0);
    const capture4 = all(4 * ion.attraction) / energy;
    const grazing4 = edge * edge * edge * edge + capture4;
    const grazing = @sqrt(@sqrt(grazing4));
    const stickiness = vector.pow(all(ion.well_ev) / energy, third);
    const reach = grazing + all(2.2) * stickiness - all(0.7);
    const width = all(1.8) * stickiness + all(0.2) * grazing * vector.pow(capture4 / grazing4 + all(1e-9), third);
    const root = @sqrt(u);
    const tail = vector.pow(one - u, all(-1.0 / 6.0));
    const impact = reach * root + width * u * u * (tail - one);
    const slope = all(0.5) * reach / root + width * u * (all(2) * (tail - one) + all(1.0 / 6.0) * u * tail / (one - u));
    return .{ impact, all(2) * impact * slope };
}

//! Turns uniform numbers into the start of a trajectory and the area that it stands for.
//! The constants here change how fast the estimate converges, and not what it converges to.
const aim = @import("aim.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector.zig");
const all = vector.all;
const one = vector.one;
const V = vector.V;
const V3 = vector.V3;

pub const Launch = struct {
    axes: [3]V3,
    position: V3,
    velocity: V3,
    /// Å², per unit of 1 - cos χ.
    area: V,
    /// The trajectory ends when it is this far from the centre again, squared.
    exit2: V,
    /// The distance to the nearest atom, in units of its wall.
    clearance: V,
};

pub fn launch(ion: *const scene.Scene, point: sobol.Point) Launch {
    const t = ion.tune;
    const line = aim.aim(ion, point[2], point[3], point[1]);
    const energy, const energy_weight = collisionEnergy(ion, point[4]);
    const impact, const impact_weight = impactParameter(ion, point[0], aim.shadowEdge(ion, line.axes), energy);

    // Farther out the ion is a weak point charge. Keeping energy and angular momentum accounts for that stretch.
    const weak = @sqrt(@sqrt(all(ion.attraction / t[13]) / energy));
    const start = vector.max(vector.max(all(ion.extent + t[12]), all(0.5 * ion.extent) + weak), all(t[14]) * impact);
    const start2 = start * start;
    const kinetic = energy + all(ion.attraction) / (start2 * start2);
    const offset = impact * @sqrt(energy / kinetic);
    return .{
        .axes = line.axes,
        .position = vector.along(offset, line.axes[0], vector.scaled(-@sqrt(start2 - offset * offset), line.axes[1])),
        .velocity = vector.scaled(@sqrt(kinetic + kinetic), line.axes[1]),
        .area = line.area * energy_weight * impact_weight,
        .exit2 = start2,
        .clearance = (start - all(ion.extent)) * all(1.0 / 3.5),
    };
}

/// x = E/kT is drawn from a log-logistic law. That needs no inversion, and favours the slow collisions, which are wider.
fn collisionEnergy(ion: *const scene.Scene, u: V) [2]V {
    const power = all(ion.tune[3]);
    const x = all(ion.tune[4]) * vector.exp(power * vector.log(u / (one - u)));
    const density = all(0.5) * x * x * vector.exp(-x);
    // Beyond 30 kT the weight is below 1e-6, and the collision might break through a wall.
    return .{ vector.min(x, all(30)) * all(ion.thermal_ev), density * power * x / (u * (one - u)) };
}

/// Uniform on the shadow, with a tail that is the longer the more the attraction can bend the path. Returns b and d(b²)/du.
fn impactParameter(ion: *const scene.Scene, u: V, edge: V, energy: V) [2]V {
    const t = ion.tune;
    const edge2 = edge * edge;
    const pull = (all(t[8] * ion.well_ev) + all(ion.attraction) / (edge2 * edge2)) / energy;
    const soft = vector.exp(all(0.25 + t[21]) * vector.log(pull));
    const reach = @sqrt(@sqrt(edge2 * edge2 + all(t[5] * ion.attraction) / energy)) + all(t[6]) + all(t[7]) * soft;
    const width = all(t[9]) * soft + all(t[19]) * (reach - edge);
    const root = @sqrt(u);
    const onset = vector.exp(all(t[11]) * vector.log(u));
    const tail = vector.exp(all(-t[10]) * vector.log(one - u));
    const impact = reach * root + width * onset * (tail - one);
    const slope = all(0.5) * reach / root + width * onset * (all(t[11]) * (tail - one) / u + all(t[10]) * tail / (one - u));
    return .{ impact, all(2) * impact * slope };
}

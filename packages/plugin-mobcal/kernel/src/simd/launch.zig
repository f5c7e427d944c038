//! Starts trajectories as near the ion as they can be without changing the result.
const adams = @import("adams.zig");
const collision = @import("collision.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector");
const all = vector.all;
const V = vector.V;

/// Nothing but vectors, so that a lane can be copied field by field.
pub const Flight = struct {
    axes: [3]vector.V3,
    motion: adams.Motion,
    area: V,
    replica: V,
    steps: V = vector.zero,
    energy: V,
    /// The most kinetic energy that the gas has gained.
    fall: V = vector.zero,
    /// Shortens the steps after one that was not accurate enough.
    brake: V = vector.one,
    /// The trajectory ends when it is this far from the centre again, squared.
    exit2: V,
    /// The distance to the nearest atom, in units of its wall.
    clearance: V,
};

/// Returns false when the round has no points left.
pub noinline fn next(ion: *const scene.Scene, dealer: *sobol.Dealer, flight: *Flight) bool {
    const chosen = collision.choose(ion, dealer.next(ion) orelse return false);
    const start = startRadius(ion, chosen);
    // Farther out the ion is a weak point charge. Keeping energy and angular momentum accounts for that stretch.
    const start2 = start * start;
    const kinetic = chosen.energy + all(ion.attraction) / (start2 * start2);
    const offset = chosen.impact * @sqrt(chosen.energy / kinetic);
    const back = vector.scaled(-@sqrt(start2 - offset * offset), chosen.axes[1]);
    flight.* = .{
        .axes = chosen.axes,
        .motion = .{
            .position = vector.along(offset, chosen.axes[0], back),
            .velocity = vector.scaled(@sqrt(kinetic + kinetic), chosen.axes[1]),
        },
        .energy = chosen.energy,
        .area = chosen.area,
        .replica = all(@floatFromInt(dealer.replica)),
        .exit2 = start2,
        .clearance = (start - all(ion.extent)) * all(1 / ion.wall_max),
    };
    return true;
}

/// Where the induction and the dispersion are negligible. The first is accounted for, and may be three times as large.
fn startRadius(ion: *const scene.Scene, chosen: collision.Collision) V {
    const neglected = all(ion.tolerances.neglected) * chosen.energy;
    const induction = all(0.5 * ion.extent) + @sqrt(@sqrt(all(ion.attraction / 3) / neglected));
    const dispersion = all(0.75 * ion.extent) + vector.pow(all(ion.dispersion) / neglected, all(1.0 / 6.0));
    const outside = vector.max(all(ion.extent + 2 * ion.wall_max), all(2.5) * chosen.impact);
    return vector.max(vector.max(induction, dispersion), outside);
}

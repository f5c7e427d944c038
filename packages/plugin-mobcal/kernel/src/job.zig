//! One calculation: what is asked, and what comes back.
const std = @import("std");
const physics = @import("physics.zig");
const text = @import("text.zig");

pub const threads_max = 256;
pub const trajectories_max = 1 << 32;

pub const atom_counts: text.Range = .{ .min = 1, .max = 1e6 };
pub const temperatures: text.Range = .{ .min = 1, .max = 10_000 };
pub const seeds: text.Range = .{ .min = -(1 << 53), .max = 1 << 53 };
pub const coordinates: text.Range = .{ .min = -1e6, .max = 1e6 };
pub const charges: text.Range = .{ .min = -100, .max = 100 };
pub const well_depths: text.Range = .{ .min = 1e-9, .max = 1 };
pub const radii: text.Range = .{ .min = 0.5, .max = 10 };

pub const Atom = struct {
    position: [3]f64,
    charge: f64,
    /// Per site of the gas.
    epsilon_ev: f64,
    /// σ, or the exp-6 potential's s.
    sigma: f64,
};

pub const Method = enum(u8) { trajectory, projection };

/// A member of an ensemble has a thermal spread of over 1%, so a bias of 0.1% is a fair price for twice the speed.
pub const Care = enum(u8) {
    alone,
    member,

    pub fn tolerances(care: Care) Tolerances {
        return switch (care) {
            .alone => .{},
            .member => .{
                .replicas = 4,
                .near_atoms = 4,
                .coarseness = 1.3,
                .stride = 1.08,
                .step_error = 0.2,
                .steps_max = 150,
                .neglected = 0.006,
                .parting = 1.8,
            },
        };
    }
};

pub const Tolerances = extern struct {
    /// Independently scrambled point sets. Their scatter gives the standard error, and a few long ones are most even.
    replicas: u32 = 32,
    /// The atoms that a cell treats exactly.
    near_atoms: u32 = 6,
    /// How much nearer to the ion the cells double in size.
    coarseness: f32 = 1,
    /// Multiplies the length of a step.
    stride: f32 = 1,
    /// The energy, in kT, by which a step may err.
    step_error: f32 = 0.05,
    /// A single bounce takes about forty steps. A step that is braked counts for that much less.
    steps_max: f32 = 1500,
    /// The share of the collision energy that the dispersion may have where a trajectory starts.
    neglected: f32 = 0.001,
    /// The clearance, in walls, beyond which the rest of a receding trajectory is estimated instead of followed.
    parting: f32 = std.math.inf(f32),
};

pub const Job = struct {
    atoms: []const Atom,
    gas: physics.Gas = .N2,
    potential: physics.Potential = .lennard_jones,
    method: Method = .trajectory,
    kelvin: f64 = 300,
    /// Above `kelvin`, the same trajectories also give the cross section of an ion that a field has heated this far.
    hottest_kelvin: f64 = 0,
    /// The standard error to reach. Ignored when `trajectories` is set.
    precision_percent: f64 = 0.25,
    trajectories: u64 = 0,
    seed: u64 = 1,
    threads: u32 = 1,
    /// Sums every atom at every step, however many there are.
    exact: bool = false,
    care: Care = .alone,
};

/// How many effective temperatures a heated job has. They rise by equal factors from the gas's to the hottest.
pub const heated_count = 16;

pub const Area = struct { ccs: f64 = 0, stderr: f64 = 0 };

pub const Result = struct { ccs: f64, stderr: f64, trajectories: u64, trapped: u64, heated: ?[heated_count]Area = null };

/// No bond is shorter than H2's 0.74 Å.
const separation_min = 0.1;
/// Single precision, and the cells' 16-bit indices, hold up to here.
const width_max = 5000;

/// Refuses a geometry that cannot be an ion's. The complaint points to where the reader stands.
pub fn checkGeometry(allocator: std.mem.Allocator, atoms: []const Atom, reader: *text.Reader) !void {
    var numbers: [2][24]u8 = undefined;
    for (atoms, 1..) |atom, number| for (atom.position, atoms[0].position) |a, b| if (@abs(a - b) > width_max) {
        return reader.fail(&.{ "atom ", text.whole(&numbers[0], number), " is over 5000 Å from atom 1" });
    };
    const pair = try coincidentAtoms(allocator, atoms) orelse return;
    const first = text.whole(&numbers[0], pair[0] + 1);
    return reader.fail(&.{
        "atoms ",
        first,
        " and ",
        text.whole(&numbers[1], pair[1] + 1),
        " coincide: they are under 0.1 Å apart",
    });
}

/// The first two atoms that lie on top of each other, if any do.
fn coincidentAtoms(allocator: std.mem.Allocator, atoms: []const Atom) !?[2]usize {
    const order = try allocator.alloc(u32, atoms.len);
    defer allocator.free(order);
    for (order, 0..) |*slot, index| slot.* = @intCast(index);
    std.sort.heap(u32, order, atoms, sweptBefore);
    for (order, 1..) |first, next| {
        for (order[next..]) |second| {
            if (swept(atoms[second]) - swept(atoms[first]) >= separation_min) break;
            var squared: f64 = 0;
            for (atoms[first].position, atoms[second].position) |a, b| squared += (a - b) * (a - b);
            if (squared < separation_min * separation_min) return .{ @min(first, second), @max(first, second) };
        }
    }
    return null;
}

/// The distance along a unit vector that is normal to no plane of a lattice or a flat molecule.
fn swept(atom: Atom) f64 {
    return 0.7071 * atom.position[0] + 0.5773 * atom.position[1] + 0.4082 * atom.position[2];
}

fn sweptBefore(atoms: []const Atom, a: u32, b: u32) bool {
    return swept(atoms[a]) < swept(atoms[b]);
}

test "coincident atoms are found wherever they stand in the list" {
    var atoms: [50]Atom = undefined;
    for (&atoms, 0..) |*atom, index| {
        const x: f64 = @floatFromInt(index);
        atom.* = .{ .position = .{ @mod(x, 7), -@floor(x / 7), 0 }, .charge = 0, .epsilon_ev = 1, .sigma = 1 };
    }
    try std.testing.expectEqual(null, try coincidentAtoms(std.testing.allocator, &atoms));
    atoms[41].position = .{ 3.01, 0, -0.02 };
    try std.testing.expectEqual([2]usize{ 3, 41 }, try coincidentAtoms(std.testing.allocator, &atoms));
}

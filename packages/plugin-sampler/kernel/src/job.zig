//! What the plugin asks for. It arrives as numbers in the order of these fields, each list after its length.
//! Both ends are built from one source, so this is no public format. Units: Å, kcal/mol, radians and e.
const std = @import("std");

pub const Index = u16;
pub const Geometry = []const [3]f32;

pub const Job = struct {
    task: enum(u8) { evaluate, fold, sample },
    ion: Ion,
    weights: Weights,
    plan: Plan,
    /// What to evaluate, or more starts for a search.
    geometries: []const Geometry,
};

pub const Ion = struct {
    atoms: []const Atom,
    /// For each two kinds of atom, the van der Waals minimum.
    contacts: []const []const struct { distance: f32, depth: f32 },
    bonds: []const Bond,
    angles: []const Angle,
    bends: []const Bend,
    torsions: []const Torsion,
    limits: []const Limit,
    /// A centre and three neighbours, whose triple product is positive.
    stereocentres: []const [4]Index,
    stereobonds: []const struct { atoms: [4]Index, cis: bool },
    /// The bonds outside rings that are worth turning.
    rotors: []const [2]Index,
    /// Three atoms in a row along a ring. Each joint's `ends` are in the order of the row.
    corners: []const [3]Joint,
    pyramids: []const Joint,
};

/// An atom, two of its neighbours, and all that hangs on its other bonds.
pub const Joint = struct { atom: Index, ends: [2]Index, branches: []const Index };

pub const Atom = struct {
    kind: Index,
    role: enum(u8) { greasy, other, donor, acceptor },
    charge: f32,
    /// The part of `charge` that is a share of a formal charge.
    ionic_charge: f32,
    /// The square of the charge with which it polarises the others.
    polarising: f32,
    polarisability: f32,
    /// For the dynamics alone: no average depends on it.
    mass: f32,
    /// Of its shadow.
    radius: f32,
};

pub const Bond = struct { atoms: [2]Index, length: f32, stiffness: f32 };

pub const Angle = struct {
    atoms: [3]Index,
    /// Exactly π or more marks a linear centre.
    rest: f32,
    stiffness: f32,
    /// The two bonds' lengths at rest, and their coupling to the angle.
    lengths: [2]f32,
    couplings: [2]f32,
    /// It opens when a crowded group turns, a ring puckers or an amine inverts, so tempering softens it.
    yields: bool,
};

/// The last atom's bend out of the plane of the others. The second is the centre.
pub const Bend = struct { atoms: [4]Index, stiffness: f32 };

/// Tempering softens those about a `single` bond.
pub const Torsion = struct { atoms: [4]Index, barriers: [3]f32, single: bool };

/// A spring that acts only outside a range of distances.
pub const Limit = struct { atoms: [2]Index, least: f32, most: f32, stiffness: f32 };

/// The energy is linear in each. Plain MMFF94 has a polarisation of 0, and 1 for the rest.
pub const Weights = struct {
    torsions: f32,
    greasy_dispersion: f32,
    other_dispersion: f32,
    hydrogen_bonds: f32,
    charge_solvation: f32,
    ion_pairs: f32,
    polarisation: f32,
};

pub const Plan = struct {
    seed: u32,
    kelvin: f32,
    replicas: u32,
    rungs: u32,
    /// What the hottest rung at first multiplies the tempered terms by.
    weakest: f32,
    /// Of dynamics, in each round.
    steps: u32,
    least_rounds: u32,
    most_rounds: u32,
    /// The relative standard error in the mean shadow at which to stop, after the least rounds and at the latest.
    tolerance: f32,
    last_tolerance: f32,
    /// How many geometries to return.
    members: u32,
    /// Whether a sample also gives the minima at which its replicas ended.
    minimise: bool,
};

pub const Words = std.mem.TokenIterator(u8, .scalar);

pub fn read(comptime T: type, arena: std.mem.Allocator, words: *Words) !T {
    switch (@typeInfo(T)) {
        .float => return std.fmt.parseFloat(T, words.next() orelse return error.JobIsCutShort),
        .int => return std.fmt.parseInt(T, words.next() orelse return error.JobIsCutShort, 10),
        .bool => return try read(u8, arena, words) != 0,
        .@"enum" => return std.meta.stringToEnum(T, words.next() orelse "") orelse error.UnknownWord,
        .pointer => |pointer| {
            const items = try arena.alloc(pointer.child, try read(u32, arena, words));
            for (items) |*item| item.* = try read(pointer.child, arena, words);
            return items;
        },
        .array => |array| {
            var items: T = undefined;
            for (&items) |*item| item.* = try read(array.child, arena, words);
            return items;
        },
        else => {
            var value: T = undefined;
            inline for (std.meta.fields(T)) |field| @field(value, field.name) = try read(field.type, arena, words);
            return value;
        },
    }
}

//! What the portable code hands to the vector code. They are compiled apart, so the layouts are fixed.
const physics = @import("physics.zig");
const jobs = @import("job.zig");

pub const replicas_max = jobs.Care.alone.tolerances().replicas;
/// Points are dealt to threads in blocks, which fill a whole number of vectors on every instruction set.
pub const block_size = 16;
/// Areas are summed as integers, so that the order in which trajectories end cannot change a digit.
pub const units_per_a2 = 1 << 14;
/// The finest cells are 1 Å wide, and there are this many sizes.
pub const grid_levels = 12;
pub const near_max = jobs.Care.alone.tolerances().near_atoms;

pub const Atom = extern struct {
    position: [3]f32,
    charge: f32,
    /// The Coulomb energy of one N2 site at 1 Å.
    site_energy: f32,
    /// The coefficient of d⁻¹², or for exp-6 the decay rate.
    repulsion: f32,
    /// The coefficient of d⁻⁶.
    dispersion: f32,
    /// The wall is where a typical head-on collision turns round.
    inverse_wall2: f32,
};

/// A block of atoms, field by field.
pub const AtomBlock = extern struct {
    position: [3][block_size]f32,
    charge: [block_size]f32,
    repulsion: [block_size]f32,
    dispersion: [block_size]f32,
    /// Multiplies a squared distance when the nearest atoms are chosen, so that large atoms count as nearer.
    remoteness: [block_size]f32,
};

/// By tier. The farther the atoms, the more of them one lump can take.
pub const blocks_per_lump = [_]usize{ 8, 32, 128 };

/// Stands in for a run of blocks, for a cell that is over `range` outside the ball that holds them.
pub const Lump = extern struct { block: AtomBlock, centre: [3]f32, radius: f32, range: f32 };

/// The lumps of one size, from the first atom on.
pub const Tier = extern struct { lumps: [*]const Lump, count: u32 };

/// A ball of the ion's outline.
pub const Ball = extern struct { position: [3]f32, radius: f32 };

/// A cube of space: its nearest atoms, and a Taylor series about its centre for all the others.
pub const Cell = extern struct { series: [24]f32 align(64), near: [near_max]u32 };

/// Grids of cells about the centre, all with the same number of cells, each twice as coarse as the last.
pub const Cells = extern struct {
    /// For every place in every grid, an index into `cells`, or 0. All threads fill them as they go.
    slots: [*]u32,
    cells: [*]Cell,
    capacity: u32,
    /// Along each axis, a grid has this many cells either side of the middle one.
    reach: [3]u32,
    used: u32 align(64) = 1,

    pub fn width(cells: *const Cells, axis: usize) u32 {
        return 2 * cells.reach[axis] + 1;
    }

    pub fn volume(cells: *const Cells) u32 {
        return cells.width(0) * cells.width(1) * cells.width(2);
    }
};

pub const Scene = extern struct {
    /// Centred, on the principal axes. One more atom than the count follows: a distant one that does nothing.
    atoms: [*]const Atom,
    blocks: [*]const AtomBlock,
    tiers: [blocks_per_lump.len]Tier,
    outline: [*]const Ball,
    /// Null when every atom is summed at every step.
    cells: ?*Cells,
    atom_count: u32,
    block_count: u32,
    outline_count: u32,
    /// The squared half-axes of an ellipsoid like the ion.
    shape: [3]f32,
    /// The distance of the farthest atom from the centre.
    extent: f32,
    thermal_ev: f32,
    /// The hottest effective temperature over the gas's: 1 at a low field.
    heating: f32,
    /// 1 / kT at each effective temperature.
    coldness: [jobs.heated_count]f32,
    orientation_ev: f32,
    /// k α: the induction energy is minus half this times the squared field.
    induction: f32,
    /// Far away the energy is -attraction / r⁴ - dispersion / r⁶.
    attraction: f32,
    dispersion: f32,
    wall_max: f32,
    /// A step is this many Å for each wall radius of room.
    stride: f32,
    /// The depth of the dispersion well at the ion's surface, roughly.
    well_ev: f32,
    tolerances: jobs.Tolerances,
    scrambles: [replicas_max][5]u32,
    gas: physics.Gas,
    potential: physics.Potential,
    method: jobs.Method,
    care: jobs.Care,
};

/// The blocks that the threads share out. Block n belongs to replica n mod their number.
pub const Round = extern struct { next: u64 align(64), end: u64 };

/// By effective temperature, of which a low field has only the first, and by replica.
pub const Tally = extern struct {
    units: [jobs.heated_count][replicas_max]u64 align(64) = @splat(@splat(0)),
    trapped: u64 = 0,
};

/// Room for an atom in each lane, and for what one pass over the atoms leaves for the next.
pub const Scratch = extern struct { floats: [16 * block_size]f32 align(64) };

/// Runs blocks until the round has none left. It needs a scratch for each atom that is summed exactly.
pub const Run = fn (*const Scene, *Round, *Tally, [*]Scratch) callconv(.c) void;

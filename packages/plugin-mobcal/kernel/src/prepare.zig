//! Turns a job into the scene that the vector code works on.
const std = @import("std");
const axes = @import("axes.zig");
const grids = @import("grids.zig");
const lumps = @import("lumps.zig");
const physics = @import("physics.zig");
const scene = @import("scene.zig");
const Atom = @import("job.zig").Atom;
const Job = @import("job.zig").Job;
const heated_count = @import("job.zig").heated_count;
const Allocator = std.mem.Allocator;

/// Up to here, summing every atom costs less than looking up a cell.
const direct_atoms_max = 14;
/// The outline only steers the sampling, so a large ion's is made of fewer, larger balls.
const outline_balls_max = 384;

const nothing: scene.Atom = .{
    .position = @splat(1e6),
    .charge = 0,
    .site_energy = 0,
    .repulsion = 1,
    .dispersion = 0,
    .inverse_wall2 = 1,
};

/// The caller destroys the scene's cells.
pub fn prepare(arena: Allocator, job: Job) !scene.Scene {
    const frame = axes.principalFrame(job.atoms);
    const padded = try arena.alloc(scene.Atom, job.atoms.len + 1);
    padded[job.atoms.len] = nothing;
    const atoms = padded[0..job.atoms.len];
    const balls = try arena.alloc(scene.Ball, atoms.len);
    var totals: Totals = .{};
    for (job.atoms, atoms, balls) |atom, *placed, *ball| {
        const wall = wallRadius(job, atom);
        placed.* = placeAtom(job, atom, frame, wall);
        ball.* = .{ .position = placed.position, .radius = wall };
        totals.add(placed.*, wall);
    }
    const outline = if (job.method == .projection) balls else try thinOut(arena, balls);
    lumps.gatherNeighbours(atoms);
    const blocks = try inBlocks(arena, atoms);
    const in_cells = job.method == .trajectory and !job.exact and atoms.len > direct_atoms_max;
    const induction = physics.coulomb * job.gas.properties().polarisability_a3;
    const heating = @max(1, job.hottest_kelvin / job.kelvin);
    return .{
        .atoms = padded.ptr,
        .blocks = blocks.ptr,
        .tiers = try lumps.inTiers(arena, atoms),
        .outline = outline.ptr,
        .cells = if (in_cells) try grids.create(arena, atoms) else null,
        .atom_count = @intCast(atoms.len),
        .block_count = @intCast(blocks.len),
        .outline_count = @intCast(outline.len),
        .shape = ellipsoid(frame, 1.5 * totals.wall_max),
        .extent = totals.extent,
        .thermal_ev = @floatCast(physics.boltzmann * job.kelvin),
        .heating = @floatCast(heating),
        .coldness = coldness(job.kelvin, heating),
        .orientation_ev = @floatCast(physics.boltzmann * physics.orientationKelvin(job.potential, job.kelvin)),
        .induction = @floatCast(induction),
        .attraction = @floatCast(0.5 * induction * totals.charge * totals.charge),
        .dispersion = @floatCast(job.gas.sites() * totals.dispersion),
        .wall_max = totals.wall_max,
        .stride = stride(job, totals.wall_min),
        .well_ev = job.gas.properties().well_ev,
        .tolerances = job.care.tolerances(),
        .scrambles = scrambles(job.seed),
        .gas = job.gas,
        .potential = job.potential,
        .method = job.method,
        .care = job.care,
    };
}

const Totals = struct {
    charge: f64 = 0,
    dispersion: f64 = 0,
    extent: f32 = 0,
    wall_min: f32 = std.math.inf(f32),
    wall_max: f32 = 0,

    fn add(totals: *Totals, atom: scene.Atom, wall: f32) void {
        totals.charge += atom.charge;
        totals.dispersion += atom.dispersion;
        totals.extent = @max(totals.extent, @sqrt(distance2(atom.position, @splat(0))));
        totals.wall_min = @min(totals.wall_min, wall);
        totals.wall_max = @max(totals.wall_max, wall);
    }
};

/// The error in the energy goes as the fourth power of the step, and must stay small beside kT.
fn stride(job: Job, wall_min: f32) f32 {
    const chill: f32 = @floatCast(@sqrt(@sqrt(@min(1, job.kelvin / 300))));
    return job.gas.properties().stride * job.care.tolerances().stride * chill * @min(1, wall_min / 1.8);
}

fn coldness(kelvin: f64, heating: f64) [heated_count]f32 {
    var inverses: [heated_count]f32 = undefined;
    for (&inverses, 0..) |*inverse, step| {
        const share = @as(f64, @floatFromInt(step)) / (heated_count - 1);
        inverse.* = @floatCast(@exp(-share * @log(heating)) / (physics.boltzmann * kelvin));
    }
    return inverses;
}

fn ellipsoid(frame: axes.Frame, padding: f32) [3]f32 {
    var squares: [3]f32 = undefined;
    for (&squares, frame.spread) |*square, spread| {
        const half_axis = @as(f32, @floatCast(@sqrt(3 * spread))) + padding;
        square.* = half_axis * half_axis;
    }
    return squares;
}

fn scrambles(seed: u64) [scene.replicas_max][5]u32 {
    var random: std.Random.SplitMix64 = .init(seed);
    var numbers: [scene.replicas_max][5]u32 = undefined;
    for (&numbers) |*replica| for (replica) |*number| {
        number.* = @truncate(random.next());
    };
    return numbers;
}

fn placeAtom(job: Job, atom: Atom, frame: axes.Frame, wall: f32) scene.Atom {
    const position = frame.place(atom.position);
    const sigma6 = sixth(atom.sigma);
    const exp6 = job.potential == .exp6;
    return .{
        .position = .{ @floatCast(position[0]), @floatCast(position[1]), @floatCast(position[2]) },
        .charge = @floatCast(atom.charge),
        .site_energy = @floatCast(physics.coulomb * job.gas.properties().site_charge * atom.charge),
        .repulsion = @floatCast(if (exp6) physics.exp6_steepness / atom.sigma else 4 * atom.epsilon_ev * sigma6 * sigma6),
        .dispersion = @floatCast(@as(f64, if (exp6) physics.exp6_dispersion else 4) * atom.epsilon_ev * sigma6),
        .inverse_wall2 = 1 / (wall * wall),
    };
}

/// Where one atom's repulsion reaches kT, taking the exp-6 potential for the Lennard-Jones one with the same well.
fn wallRadius(job: Job, atom: Atom) f32 {
    const exp6 = job.potential == .exp6;
    const depth = job.gas.sites() * atom.epsilon_ev * @as(f64, if (exp6) 1.1195 else 1);
    const sigma = atom.sigma * @as(f64, if (exp6) 0.89 else 1);
    const ratio6 = 0.5 + 0.5 * @sqrt(1 + physics.boltzmann * job.kelvin / depth);
    const site_offset: f64 = if (job.gas.isDiatomic()) 0.3 else 0;
    return @floatCast(sigma * @exp(-@log(ratio6) / 6) + site_offset);
}

fn inBlocks(arena: Allocator, atoms: []const scene.Atom) ![]scene.AtomBlock {
    const blocks = try arena.alloc(scene.AtomBlock, (atoms.len + scene.block_size - 1) / scene.block_size);
    for (blocks, 0..) |*block, number| for (0..scene.block_size) |lane| {
        const index = number * scene.block_size + lane;
        const atom = if (index < atoms.len) atoms[index] else nothing;
        for (0..3) |c| block.position[c][lane] = atom.position[c];
        block.charge[lane] = atom.charge;
        block.repulsion[lane] = atom.repulsion;
        block.dispersion[lane] = atom.dispersion;
        block.remoteness[lane] = @sqrt(atom.inverse_wall2);
    };
    return blocks;
}

/// Keeps the balls that are farthest from one another, and grows them to cover some of the gaps.
fn thinOut(arena: Allocator, balls: []scene.Ball) ![]scene.Ball {
    if (balls.len <= outline_balls_max) return balls;
    const gaps2 = try arena.alloc(f32, balls.len);
    @memset(gaps2, std.math.inf(f32));
    const kept = try arena.alloc(scene.Ball, outline_balls_max);
    var farthest: usize = 0;
    for (kept) |*ball| {
        ball.* = balls[farthest];
        for (gaps2, balls) |*gap2, other| gap2.* = @min(gap2.*, distance2(other.position, ball.position));
        farthest = std.mem.indexOfMax(f32, gaps2);
    }
    for (kept) |*ball| ball.radius += 0.25 * @sqrt(gaps2[farthest]);
    return kept;
}

fn distance2(a: [3]f32, b: [3]f32) f32 {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);
}

fn sixth(x: f64) f64 {
    return x * x * x * x * x * x;
}

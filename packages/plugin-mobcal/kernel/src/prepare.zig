//! Turns a job into the scene that the vector code works on.
const std = @import("std");
const axes = @import("axes.zig");
const physics = @import("physics.zig");
const scene = @import("scene.zig");
const Atom = @import("job.zig").Atom;
const Job = @import("job.zig").Job;
const Allocator = std.mem.Allocator;

/// Up to here, summing every atom costs less than looking up a cell.
const direct_atoms_max = 32;
/// The outline only steers the sampling, so a large ion's is made of fewer, larger balls.
const outline_balls_max = 384;
pub var tune: [32]f32 = .{ 0.25, 0.75, 0.25, 0.4, 2.28, 4.7, 0, 0.5, 1.24, 3, 0.1667, 0.5, 8, 0.003, 2.5, 1500, 1, 2, 0.1, 0, 1.18, 0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 0 };

const nothing: scene.Atom = .{
    .position = @splat(1e6),
    .charge = 0,
    .site_energy = 0,
    .repulsion = 1,
    .dispersion = 0,
    .inverse_wall2 = 1,
};

pub fn prepare(arena: Allocator, job: Job) !scene.Scene {
    const frame = axes.principalFrame(job.atoms);
    const atoms = try arena.alloc(scene.Atom, job.atoms.len + 1);
    const balls = try arena.alloc(scene.Ball, job.atoms.len);
    var charge: f64 = 0;
    var extent: f32 = 0;
    var mean_wall: f32 = 0;
    for (job.atoms, atoms[0..job.atoms.len], balls) |atom, *placed, *ball| {
        const wall = wallRadius(job, atom);
        placed.* = placeAtom(job.potential, atom, frame, wall);
        ball.* = .{ .position = placed.position, .radius = wall };
        charge += atom.charge;
        extent = @max(extent, @sqrt(distance2(placed.position, @splat(0))));
        mean_wall += wall / @as(f32, @floatFromInt(balls.len));
    }
    atoms[job.atoms.len] = nothing;
    const outline = if (job.method == .projection) balls else try thinOut(arena, balls);
    const blocks = try inBlocks(arena, atoms[0..job.atoms.len]);
    const lumps = job.method == .trajectory and !job.exact and job.atoms.len > 8;
    const induction = physics.coulomb * job.gas.polarisabilityA3();
    var result: scene.Scene = .{
        .atoms = atoms.ptr,
        .blocks = blocks.ptr,
        .outline = outline.ptr,
        .cells = if (lumps) try emptyCells(arena, job.atoms.len) else null,
        .atom_count = @intCast(job.atoms.len),
        .block_count = @intCast(blocks.len),
        .outline_count = @intCast(outline.len),
        .shape = undefined,
        .extent = extent,
        .thermal_ev = @floatCast(physics.boltzmann * job.kelvin),
        .orientation_ev = @floatCast(physics.boltzmann * physics.orientationKelvin(job.potential, job.kelvin)),
        .induction = @floatCast(induction),
        .attraction = @floatCast(0.5 * induction * charge * charge),
        .well_ev = if (job.gas == .N2) 0.04 else 0.008,
        .scrambles = undefined,
        .gas = job.gas,
        .potential = job.potential,
        .method = job.method,
        .tune = tune,
    };
    for (&result.shape, frame.spread) |*squared, spread| {
        const half_axis = @as(f32, @floatCast(@sqrt(3 * spread))) + tune[20] * mean_wall;
        squared.* = half_axis * half_axis;
    }
    if (job.gas == .He) result.tune[0] *= 0.55;
    var random: std.Random.SplitMix64 = .init(job.seed);
    for (&result.scrambles) |*replica| for (replica) |*scramble| {
        scramble.* = @truncate(random.next());
    };
    return result;
}

fn placeAtom(potential: physics.Potential, atom: Atom, frame: axes.Frame, wall: f32) scene.Atom {
    const position = frame.place(atom.position);
    const sigma6 = sixth(atom.sigma);
    const exp6 = potential == .exp6;
    return .{
        .position = .{ @floatCast(position[0]), @floatCast(position[1]), @floatCast(position[2]) },
        .charge = @floatCast(atom.charge),
        .site_energy = @floatCast(physics.coulomb * physics.site_charge * atom.charge),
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
    const site_offset: f64 = if (job.gas == .N2) 0.3 else 0;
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

fn emptyCells(arena: Allocator, atom_count: usize) !*scene.Cells {
    // Pages that no cell reaches are never touched.
    const capacity: u32 = @intCast(@min(30_000 + 100 * atom_count, 1 << 23));
    const slots = try arena.alloc(u32, std.math.ceilPowerOfTwoAssert(u32, capacity + capacity / 2));
    @memset(slots, 0);
    const bytes = arena.rawAlloc(capacity * @sizeOf(scene.Cell), .@"64", @returnAddress()) orelse return error.OutOfMemory;
    const cells = try arena.create(scene.Cells);
    cells.* = .{ .slots = slots.ptr, .cells = @ptrCast(@alignCast(bytes)), .slot_mask = @intCast(slots.len - 1), .capacity = capacity };
    return cells;
}

fn distance2(a: [3]f32, b: [3]f32) f32 {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);
}

fn sixth(x: f64) f64 {
    return x * x * x * x * x * x;
}

//! The ion's bonds, as lists of neighbours.
const std = @import("std");
const jobs = @import("job.zig");
const Graph = @This();
const Index = jobs.Index;

pub const unconnected = std.math.maxInt(Index);

neighbours: []std.ArrayList(Index),
/// The number of bonds between each two atoms, row by row.
steps: []Index,

pub fn init(arena: std.mem.Allocator, ion: jobs.Ion) !Graph {
    const size = ion.atoms.len;
    const graph: Graph = .{
        .neighbours = try arena.alloc(std.ArrayList(Index), size),
        .steps = try arena.alloc(Index, size * size),
    };
    @memset(graph.neighbours, .empty);
    for (ion.bonds) |bond| {
        try graph.neighbours[bond.atoms[0]].append(arena, bond.atoms[1]);
        try graph.neighbours[bond.atoms[1]].append(arena, bond.atoms[0]);
    }
    @memset(graph.steps, unconnected);
    const queue = try arena.alloc(Index, size);
    for (0..size) |start| graph.measureFrom(@intCast(start), queue);
    return graph;
}

pub fn between(graph: Graph, a: usize, b: usize) Index {
    return graph.steps[a * graph.neighbours.len + b];
}

fn measureFrom(graph: Graph, start: Index, queue: []Index) void {
    const row = graph.steps[start * queue.len ..][0..queue.len];
    row[start] = 0;
    queue[0] = start;
    var queued: usize = 1;
    var done: usize = 0;
    while (done < queued) : (done += 1) {
        for (graph.neighbours[queue[done]].items) |next| {
            if (row[next] != unconnected) continue;
            row[next] = row[queue[done]] + 1;
            queue[queued] = next;
            queued += 1;
        }
    }
}

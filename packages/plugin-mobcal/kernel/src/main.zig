//! The kernel's command line.
const std = @import("std");
const build = @import("build");
const dispatch = @import("dispatch");
const estimate = @import("estimate.zig").estimate;
const mobcal = @import("mobcal/command.zig");
const protocol = @import("protocol.zig");
const text = @import("text.zig");

/// A failed safety check stops the program with its message, without the code that prints stack traces.
pub const panic = std.debug.simple_panic;
pub const std_options: std.Options = .{ .enable_segfault_handler = false };

const usage =
    \\Usage: ccsflow-kernel PARAMS ATOMTYPES IN.mfj OUT   as mobcal_shm
    \\       ccsflow-kernel LIST                          LIST holds those four names, one on each line
    \\       ccsflow-kernel --version
;

pub fn main() u8 {
    var complaint: text.Complaint = .{};
    var arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    run(arena.allocator(), &complaint) catch |failure| {
        const bad_input = failure == error.BadInput;
        std.fs.File.stderr().writeAll(if (bad_input) complaint.message else @errorName(failure)) catch {};
        std.fs.File.stderr().writeAll("\n") catch {};
        return if (bad_input) 2 else 1;
    };
    return 0;
}

fn run(arena: std.mem.Allocator, complaint: *text.Complaint) !void {
    const arguments = (try std.process.argsAlloc(arena))[1..];
    const set = dispatch.chosen() orelse return complaint.raise(&.{
        "CCSFLOW_SIMD is \"",
        std.posix.getenv("CCSFLOW_SIMD").?,
        "\", which this processor lacks; its best is ",
        @tagName(dispatch.best()),
    });
    if (arguments.len == 1 and std.mem.eql(u8, arguments[0], "--version")) {
        var buffer: [200]u8 = undefined;
        return std.fs.File.stdout().writeAll(text.print(
            &buffer,
            "ccsflow-kernel {s} {s}\n",
            .{ build.source_hash, @tagName(set) },
        ));
    }
    if (arguments.len == 1 and std.mem.eql(u8, arguments[0], "--jobs")) return serve(arena, set, complaint);
    if (arguments.len == 4) {
        return mobcal.run(arena, .{ arguments[0], arguments[1], arguments[2], arguments[3] }, set, complaint);
    }
    if (arguments.len != 1 or std.mem.startsWith(u8, arguments[0], "-")) return complaint.raise(&.{usage});
    return mobcal.run(arena, try mobcal.listedPaths(arena, arguments[0], complaint), set, complaint);
}

/// Answers each line of jobs with a line. It stays for the next, since starting it costs the driver more than a job.
fn serve(arena: std.mem.Allocator, set: dispatch.InstructionSet, complaint: *text.Complaint) !void {
    var buffers: [2][1 << 14]u8 = undefined;
    var input = std.fs.File.stdin().readerStreaming(&buffers[0]);
    var output = std.fs.File.stdout().writerStreaming(&buffers[1]);
    var request: std.Io.Writer.Allocating = .init(arena);
    while (try input.interface.streamDelimiterEnding(&request.writer, '\n') > 0) {
        std.mem.replaceScalar(u8, request.written(), ';', '\n');
        var reader: text.Reader = .init("jobs", request.written(), complaint);
        answer(&reader, set, &output.interface) catch |failure| {
            if (failure != error.BadInput) return failure;
            try output.interface.writeAll(complaint.message);
        };
        try output.interface.writeAll("\n");
        try output.interface.flush();
        request.clearRetainingCapacity();
        _ = input.interface.takeByte() catch return;
    }
}

/// For each job: the CCS, its standard error, how many trajectories were run and trapped, for a heated ion the CCS and
/// its error at each effective temperature, and a semicolon.
fn answer(reader: *text.Reader, set: dispatch.InstructionSet, out: *std.Io.Writer) !void {
    var memory: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    defer memory.deinit();
    while (try protocol.readJob(memory.allocator(), reader)) |job| {
        const result = try estimate(memory.allocator(), job, set);
        try out.print("{d} {d} {d} {d}", .{ result.ccs, result.stderr, result.trajectories, result.trapped });
        if (result.heated) |areas| for (areas) |area| try out.print(" {d} {d}", .{ area.ccs, area.stderr });
        try out.writeAll(";");
        _ = memory.reset(.retain_capacity);
    }
}

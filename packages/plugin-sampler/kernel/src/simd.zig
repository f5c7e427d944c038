//! Answers each line, a job, with a line of JSON. This file is compiled once for each instruction set.
const std = @import("std");
const evaluate = @import("energy/evaluate.zig").evaluate;
const Field = @import("energy/Field.zig");
const jobs = @import("job.zig");
const fold = @import("search/fold.zig").fold;
const sample = @import("search/sample.zig").sample;
const vector = @import("vector");

pub const least_lanes = 8;

/// In bytes. Only the pages that a job reaches take up memory.
const longest_job = 1 << 28;

comptime {
    @export(&serve, .{ .name = "ccsflow_run_" ++ @tagName(vector.instruction_set) });
}

fn serve() callconv(.c) u8 {
    answerAll() catch |failure| {
        std.fs.File.stderr().writeAll(@errorName(failure)) catch {};
        return 1;
    };
    return 0;
}

fn answerAll() !void {
    const incoming = try std.heap.page_allocator.alloc(u8, longest_job);
    var input = std.fs.File.stdin().readerStreaming(incoming);
    var buffer: [1 << 16]u8 = undefined;
    var output = std.fs.File.stdout().writerStreaming(&buffer);
    var memory: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    while (try input.interface.takeDelimiter('\n')) |line| {
        const arena = memory.allocator();
        var words = std.mem.tokenizeScalar(u8, line, ' ');
        const job = try jobs.read(jobs.Job, arena, &words);
        const field = try Field.init(arena, job.ion, job.weights);
        switch (job.task) {
            .evaluate => try write(&output.interface, try evaluate(arena, &field, job.geometries)),
            .fold => try write(&output.interface, try fold(arena, &field, job)),
            .sample => try write(&output.interface, try sample(arena, &field, job)),
        }
        try output.interface.writeAll("\n");
        try output.interface.flush();
        _ = memory.reset(.{ .retain_with_limit = 1 << 24 });
    }
}

/// Numbers get five decimals. The standard library's JSON would print all digits, and triple the time of a build.
fn write(out: *std.Io.Writer, value: anytype) !void {
    switch (@typeInfo(@TypeOf(value))) {
        .int => try out.printInt(value, 10, .lower, .{}),
        .float => {
            if (!(@abs(value) < 1e12)) return out.writeAll("null");
            try write(out, @as(i64, @intFromFloat(@round(@as(f64, value) * 1e5))));
            try out.writeAll("e-5");
        },
        .optional => if (value) |present| try write(out, present) else try out.writeAll("null"),
        .pointer, .array => {
            try out.writeAll("[");
            for (value, 0..) |item, index| {
                if (index > 0) try out.writeAll(",");
                try write(out, item);
            }
            try out.writeAll("]");
        },
        else => {
            inline for (std.meta.fields(@TypeOf(value)), 0..) |field, index| {
                try out.writeAll((if (index == 0) "{\"" else ",\"") ++ field.name ++ "\":");
                try write(out, @field(value, field.name));
            }
            try out.writeAll("}");
        },
    }
}

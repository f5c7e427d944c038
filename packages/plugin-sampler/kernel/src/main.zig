//! The sampler's command line.
const std = @import("std");
const builtin = @import("builtin");
const build = @import("build");
const dispatch = @import("dispatch");

pub const panic = std.debug.simple_panic;
pub const std_options: std.Options = .{ .enable_segfault_handler = false };

// On arm64 Linux the vector code's allocator asks for the page size, and only an executable can export the answer.
comptime {
    if (builtin.os.tag == .linux) _ = std.os.linux.getauxval;
}

pub fn main() u8 {
    const set = dispatch.chosen() orelse {
        std.fs.File.stderr().writeAll("CCSFLOW_SIMD names no instruction set that this processor has.\n") catch {};
        return 2;
    };
    if (std.os.argv.len == 1) return dispatch.vectorCode(fn () callconv(.c) u8, set)();
    for ([_][]const u8{ "ccsflow-sampler ", build.source_hash, " ", @tagName(set), "\n" }) |part| {
        std.fs.File.stdout().writeAll(part) catch return 1;
    }
    return 0;
}

//! The sampler's command line. It chooses the vector code for the processor that it finds itself on.
const std = @import("std");
const builtin = @import("builtin");
const build = @import("build");

/// Slowest first.
const InstructionSet = if (builtin.cpu.arch == .x86_64) enum { baseline, avx2, avx512 } else enum { neon };

// On arm64 Linux the vector code's allocator asks for the page size, and only an executable can export the answer.
comptime {
    if (builtin.os.tag == .linux) _ = std.os.linux.getauxval;
}

pub fn main() !u8 {
    const set = try instructionSet();
    if (std.os.argv.len > 1) {
        for ([_][]const u8{ "ccsflow-sampler ", build.source_hash, " ", @tagName(set), "\n" }) |part| {
            try std.fs.File.stdout().writeAll(part);
        }
        return 0;
    }
    return switch (set) {
        inline else => |known| @extern(*const fn () callconv(.c) u8, .{ .name = "serve_" ++ @tagName(known) })(),
    };
}

/// CCSFLOW_SIMD may ask for a slower set than the best.
fn instructionSet() !InstructionSet {
    const best = try bestInstructionSet();
    const name = std.posix.getenv("CCSFLOW_SIMD") orelse return best;
    const asked = std.meta.stringToEnum(InstructionSet, name) orelse return error.UnknownValueOfCCSFLOW_SIMD;
    return if (@intFromEnum(asked) <= @intFromEnum(best)) asked else error.ProcessorLacksCCSFLOW_SIMD;
}

fn bestInstructionSet() !InstructionSet {
    if (builtin.cpu.arch != .x86_64) return .neon;
    const query: std.Target.Query = .{ .cpu_model = .native, .os_tag = builtin.os.tag, .abi = .none };
    const cpu = (try std.zig.system.resolveTargetQuery(query)).cpu;
    if (!cpu.hasAll(.x86, &.{ .avx2, .fma, .bmi, .bmi2, .f16c, .lzcnt, .movbe })) return .baseline;
    return if (cpu.hasAll(.x86, &.{ .avx512f, .avx512bw, .avx512cd, .avx512dq, .avx512vl })) .avx512 else .avx2;
}

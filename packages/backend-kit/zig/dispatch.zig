//! Chooses the vector code for the processor that the program finds itself on.
const std = @import("std");
const builtin = @import("builtin");

/// Slowest first.
pub const InstructionSet = if (builtin.cpu.arch == .x86_64) enum { baseline, avx2, avx512 } else enum { neon };

/// The function that a kernel's simd.zig exports for an instruction set.
pub fn vectorCode(comptime Function: type, set: InstructionSet) *const Function {
    return switch (set) {
        inline else => |known| @extern(*const Function, .{ .name = "ccsflow_run_" ++ @tagName(known) }),
    };
}

/// The best set, or the slower one that CCSFLOW_SIMD asks for. Null if it names none that this processor has.
pub fn chosen() ?InstructionSet {
    const name = std.posix.getenv("CCSFLOW_SIMD") orelse return best();
    const asked = std.meta.stringToEnum(InstructionSet, name) orelse return null;
    return if (@intFromEnum(asked) <= @intFromEnum(best())) asked else null;
}

pub fn best() InstructionSet {
    if (builtin.cpu.arch != .x86_64) return .neon;
    // FMA, MOVBE, OSXSAVE, AVX and F16C.
    if (cpuid(0).eax < 7 or !has(cpuid(1).ecx, &.{ 12, 22, 27, 28, 29 })) return .baseline;
    const saved = registersSaved();
    const extended = cpuid(7).ebx;
    // BMI1, AVX2 and BMI2.
    if (!has(saved, &.{ 1, 2 }) or !has(extended, &.{ 3, 5, 8 })) return .baseline;
    // AVX-512 F, DQ, CD, BW and VL.
    return if (has(saved, &.{ 5, 6, 7 }) and has(extended, &.{ 16, 17, 28, 30, 31 })) .avx512 else .avx2;
}

fn has(register: u32, bits: []const u5) bool {
    for (bits) |bit| if (register >> bit & 1 == 0) return false;
    return true;
}

fn cpuid(leaf: u32) struct { eax: u32, ebx: u32, ecx: u32 } {
    var eax: u32 = undefined;
    var ebx: u32 = undefined;
    var ecx: u32 = undefined;
    asm volatile ("cpuid"
        : [_] "={eax}" (eax),
          [_] "={ebx}" (ebx),
          [_] "={ecx}" (ecx),
        : [_] "{eax}" (leaf),
          [_] "{ecx}" (@as(u32, 0)),
        : .{ .edx = true });
    return .{ .eax = eax, .ebx = ebx, .ecx = ecx };
}

/// The registers that the operating system preserves.
fn registersSaved() u32 {
    return asm volatile ("xgetbv"
        : [_] "={eax}" (-> u32),
        : [_] "{ecx}" (@as(u32, 0)),
        : .{ .edx = true });
}

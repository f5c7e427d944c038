const std = @import("std");

const Variant = struct { name: []const u8, model: *const std.Target.Cpu.Model };

const x86_variants = [_]Variant{
    .{ .name = "baseline", .model = &std.Target.x86.cpu.x86_64 },
    .{ .name = "avx2", .model = &std.Target.x86.cpu.x86_64_v3 },
    .{ .name = "avx512", .model = &std.Target.x86.cpu.x86_64_v4 },
};

pub fn build(b: *std.Build) void {
    // The executable must run on any processor of its kind, not only on the one that built it.
    var query = b.standardTargetOptionsQueryOnly(.{});
    query.cpu_model = .baseline;
    const target = b.resolveTargetQuery(query);

    const options = b.addOptions();
    const source_hash = b.option([]const u8, "source-hash", "What --version prints");
    options.addOption([]const u8, "source_hash", source_hash orelse "unversioned");
    options.addOption(
        u32,
        "effort",
        b.option(u32, "effort", "Multiplies the tests' samples, and prints each bias") orelse 1,
    );

    // Everything that reads input keeps its safety checks. Only the vector code goes without.
    const main = b.createModule(.{
        .root_source_file = b.path("src/main.zig"),
        .target = target,
        .optimize = .ReleaseSafe,
        .strip = true,
    });
    const tests = b.createModule(.{
        .root_source_file = b.path("src/tests.zig"),
        .target = if (query.cpu_arch == null) b.graph.host else target,
        .optimize = .ReleaseSafe,
        .strip = true,
    });

    const neon = [_]Variant{.{ .name = "neon", .model = target.result.cpu.model }};
    for (if (target.result.cpu.arch == .x86_64) &x86_variants else @as([]const Variant, &neon)) |variant| {
        const object = vectorObject(b, query, variant);
        main.addObject(object);
        tests.addObject(object);
    }
    main.addOptions("build", options);
    tests.addOptions("build", options);

    b.installArtifact(b.addExecutable(.{ .name = "ccsflow-kernel", .root_module = main }));
    const run_tests = b.addRunArtifact(b.addTest(.{ .root_module = tests }));
    b.step("test", "Run the kernel's tests").dependOn(&run_tests.step);
}

/// The vector code, compiled for one instruction set.
fn vectorObject(b: *std.Build, base: std.Target.Query, variant: Variant) *std.Build.Step.Compile {
    var query = base;
    query.cpu_model = .{ .explicit = variant.model };
    if (std.mem.eql(u8, variant.name, "avx512")) {
        query.cpu_features_sub.addFeature(@intFromEnum(std.Target.x86.Feature.prefer_256_bit));
    }
    return b.addObject(.{ .name = variant.name, .root_module = b.createModule(.{
        .root_source_file = b.path("src/simd.zig"),
        .target = b.resolveTargetQuery(query),
        .optimize = .ReleaseFast,
        .strip = true,
        .pic = true,
    }) });
}

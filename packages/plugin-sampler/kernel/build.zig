const std = @import("std");

const Variant = struct { name: []const u8, model: *const std.Target.Cpu.Model };

const x86_variants = [_]Variant{
    .{ .name = "baseline", .model = &std.Target.x86.cpu.x86_64 },
    .{ .name = "avx2", .model = &std.Target.x86.cpu.x86_64_v3 },
    .{ .name = "avx512", .model = &std.Target.x86.cpu.x86_64_v4 },
};

pub fn build(b: *std.Build) void {
    var query = b.standardTargetOptionsQueryOnly(.{});
    query.cpu_model = .baseline;
    const target = b.resolveTargetQuery(query);
    const options = b.addOptions();
    const source_hash = b.option([]const u8, "source-hash", "What --version prints");
    options.addOption([]const u8, "source_hash", source_hash orelse "unversioned");

    const main = module(b, "src/main.zig", target);
    main.addOptions("build", options);
    const neon = [_]Variant{.{ .name = "neon", .model = target.result.cpu.model }};
    for (if (target.result.cpu.arch == .x86_64) &x86_variants else @as([]const Variant, &neon)) |variant| {
        query.cpu_model = .{ .explicit = variant.model };
        if (variant.model == &std.Target.x86.cpu.x86_64_v4) {
            query.cpu_features_sub.addFeature(@intFromEnum(std.Target.x86.Feature.prefer_256_bit));
        }
        const root = module(b, "src/serve.zig", b.resolveTargetQuery(query));
        main.addObject(b.addObject(.{ .name = variant.name, .root_module = root }));
    }
    b.installArtifact(b.addExecutable(.{ .name = "ccsflow-sampler", .root_module = main }));

    const tests = b.addTest(.{ .root_module = b.createModule(.{
        .root_source_file = b.path("src/tests.zig"),
        .target = b.graph.host,
        .optimize = .ReleaseSafe,
        .strip = true,
    }) });
    b.step("test", "Run the sampler's tests").dependOn(&b.addRunArtifact(tests).step);
}

/// Without safety checks: the only input is what the plugin writes, from a molecule that it has checked.
fn module(b: *std.Build, root: []const u8, target: std.Build.ResolvedTarget) *std.Build.Module {
    return b.createModule(.{
        .root_source_file = b.path(root),
        .target = target,
        .optimize = .ReleaseFast,
        .strip = true,
        .pic = true,
    });
}

//! Stands in for mobcal_shm: the same four files, and the same summary.
const std = @import("std");
const dispatch = @import("dispatch");
const estimate = @import("../estimate.zig").estimate;
const jobs = @import("../job.zig");
const mfj = @import("mfj.zig");
const settings_file = @import("settings.zig");
const text = @import("../text.zig");
const AtomTypes = @import("atom_types.zig").AtomTypes;
const Report = @import("report.zig").Report;
const Allocator = std.mem.Allocator;

/// The parameters, the atom types, the geometry and the output.
pub const Paths = [4][]const u8;

const file_bytes_max = 1 << 28;

pub fn listedPaths(arena: Allocator, path: []const u8, complaint: *text.Complaint) !Paths {
    var reader = try open(arena, path, complaint);
    var paths: Paths = undefined;
    for (&paths) |*listed| {
        listed.* = reader.line() orelse return reader.fail(&.{"expected four file names, one on each line"});
    }
    return paths;
}

pub fn run(arena: Allocator, paths: Paths, set: dispatch.InstructionSet, complaint: *text.Complaint) !void {
    var reader = try open(arena, paths[0], complaint);
    const settings = try settings_file.read(&reader);
    reader = try open(arena, paths[1], complaint);
    var types: AtomTypes = try .read(arena, &reader, settings);
    reader = try open(arena, paths[2], complaint);
    const file = try mfj.read(arena, &reader, &types);
    for (paths[0..3]) |input| if (sameFile(input, paths[3])) return complaint.raise(&.{
        paths[3],
        ": the output would overwrite an input",
    });
    const output = std.fs.cwd().createFile(paths[3], .{}) catch |failure| return fileFault(
        complaint,
        paths[3],
        failure,
    );
    defer output.close();
    for (types.notes.items) |note| for ([_][]const u8{
        "Note: ",
        note,
        "\n",
    }) |part| try std.fs.File.stderr().writeAll(part);

    const results = try arena.alloc(jobs.Result, file.geometries.len);
    var job_arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    defer job_arena.deinit();
    for (results, file.geometries) |*result, geometry| {
        result.* = try estimate(job_arena.allocator(), .{
            .atoms = geometry.atoms,
            .gas = settings.gas,
            .kelvin = settings.kelvin,
            .trajectories = settings.trajectories(),
            .seed = @bitCast(settings.seed),
            .threads = @min(settings.threads, std.Thread.getCpuCount() catch 1, jobs.threads_max),
        }, set);
        _ = job_arena.reset(.retain_capacity);
    }
    var content: std.Io.Writer.Allocating = .init(arena);
    const report: Report = .{
        .path = paths[2],
        .file = file,
        .settings = settings,
        .results = results,
        .notes = types.notes.items,
    };
    try report.write(&content.writer);
    output.writeAll(content.written()) catch |failure| return fileFault(complaint, paths[3], failure);
}

fn open(arena: Allocator, path: []const u8, complaint: *text.Complaint) !text.Reader {
    const content = std.fs.cwd().readFileAlloc(
        arena,
        path,
        file_bytes_max,
    ) catch |failure| return fileFault(complaint, path, failure);
    if (std.mem.indexOfScalar(u8, content, 0) != null) {
        return complaint.raise(&.{ path, ": this is not plain text; save it as ASCII or UTF-8" });
    }
    return .init(path, content, complaint);
}

fn sameFile(a: []const u8, b: []const u8) bool {
    const first = std.posix.fstatat(std.posix.AT.FDCWD, a, 0) catch return false;
    const second = std.posix.fstatat(std.posix.AT.FDCWD, b, 0) catch return false;
    return first.dev == second.dev and first.ino == second.ino;
}

fn fileFault(complaint: *text.Complaint, path: []const u8, failure: anyerror) text.Error {
    return complaint.raise(&.{ path, ": ", switch (failure) {
        error.FileNotFound => "no such file or folder",
        error.IsDir => "this is a folder, not a file",
        error.AccessDenied, error.PermissionDenied => "permission denied",
        error.FileTooBig => "larger than the limit of 256 MB",
        error.NoSpaceLeft => "the disk is full",
        else => @errorName(failure),
    } });
}

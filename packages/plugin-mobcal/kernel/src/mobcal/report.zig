//! The lines of mobcal-shm's output that scripts read. Their wording, a misspelling included, is the interface.
const std = @import("std");
const jobs = @import("../job.zig");
const mfj = @import("mfj.zig");
const physics = @import("../physics.zig");
const text = @import("../text.zig");
const Settings = @import("settings.zig").Settings;
const Writer = std.Io.Writer;

pub const Report = struct {
    path: []const u8,
    file: mfj.Mfj,
    settings: Settings,
    results: []const jobs.Result,
    notes: []const []const u8,

    pub fn write(report: Report, out: *Writer) Writer.Error!void {
        const first = report.file.geometries[0];
        try out.print("input file name = {s}\ninput file label = {s}\n", .{ report.path, report.file.label });
        try count(out, "number of coordinate sets", report.results.len);
        try count(out, "number of atoms", first.atoms.len);
        try real(out, "total charge", first.charge);
        try real(out, "mass of ion", first.mass_da);
        try real(out, "temperature", report.settings.kelvin);
        try out.print("buffer gas = {s}\n", .{@tagName(report.settings.gas)});
        for (report.notes) |note| try out.print("note: {s}\n", .{note});
        for (report.results, 0..) |result, index| {
            try out.writeAll("\n");
            try real(out, "standard error of the mean (percent)", 100 * result.stderr / result.ccs);
            try real(out, "average (second order) TM mobility", report.mobility(index));
            try report.writeAverages(out, index);
            try real(out, "\nstandard deviation TM cross section", report.deviation(result));
        }
        try report.writeSummary(out);
    }

    fn writeSummary(report: Report, out: *Writer) Writer.Error!void {
        const settings = report.settings;
        try out.writeAll("\nSUMMARY\n program version = ccsflow-kernel\n");
        try out.print(" input file name = {s}\n input file label = {s}\n", .{ report.path, report.file.label });
        try out.writeAll(switch (report.file.charges) {
            .calc => "using a calculated (non-uniform) charge distribution\n",
            .equal => "using a uniform charge distribution\n",
            .none => "using no charge - only LJ interactions\n",
        });
        try real(out, "temperature", settings.kelvin);
        try out.print("using Sobol points with seed integer = {d}\n", .{settings.seed});
        try out.writeAll("mobility calculation by MOBIL2 (trajectory method)\n");
        try count(out, "number of complete cycles (itn)", settings.cycles);
        try count(out, "number of velocity points (inp)", settings.velocities);
        try count(out, "number of random points (imp)", settings.samples);
        try count(out, "total number of points", report.results[0].trajectories);
        if (report.results.len == 1) {
            try report.writeAverages(out, 0);
            try real(
                out,
                "standard deviation (percent)",
                100 * report.deviation(report.results[0]) / report.results[0].ccs,
            );
        }
        var trapped: u64 = 0;
        for (report.results) |result| trapped += result.trapped;
        try count(out, "number of failed tracjectories", trapped);
        if (report.results.len > 1) try report.writeTable(out);
    }

    fn writeAverages(report: Report, out: *Writer, index: usize) Writer.Error!void {
        try real(out, "inverse average (second order) TM mobility", 1 / report.mobility(index));
        try real(out, "average TM cross section", report.results[index].ccs);
    }

    fn writeTable(report: Report, out: *Writer) Writer.Error!void {
        try out.writeAll("\n\n    set     TM CS       TM MOB^-1\n");
        const share = 1 / @as(f64, @floatFromInt(report.results.len));
        var mean: [2]f64 = @splat(0);
        for (report.results, 0..) |result, index| {
            try out.print(
                "{d}   {f}   {f}\n",
                .{ index + 1, Scientific{ .value = result.ccs }, Scientific{ .value = 1 / report.mobility(index) } },
            );
            mean = .{ mean[0] + share * result.ccs, mean[1] + share * report.mobility(index) };
        }
        try out.print("AVGE  {f}   {f}\n", .{ Scientific{ .value = mean[0] }, Scientific{ .value = 1 / mean[1] } });
    }

    /// MOBCAL reports the scatter of one cycle, not the error of the mean.
    fn deviation(report: Report, result: jobs.Result) f64 {
        return result.stderr * @sqrt(@as(f64, @floatFromInt(report.settings.cycles)));
    }

    /// In m²/Vs. Without charges, the ion is taken to be singly charged.
    fn mobility(report: Report, index: usize) f64 {
        const geometry = report.file.geometries[index];
        const gas_da = report.settings.gas_da orelse report.settings.gas.properties().mass_da;
        const charge = @max(1, @round(@abs(geometry.charge)));
        return 1e-4 * physics.reducedMobility(
            report.results[index].ccs,
            charge,
            geometry.mass_da,
            gas_da,
            report.settings.kelvin,
        );
    }
};

fn count(out: *Writer, name: []const u8, value: u64) Writer.Error!void {
    try out.print("{s} = {d}\n", .{ name, value });
}

fn real(out: *Writer, name: []const u8, value: f64) Writer.Error!void {
    try out.print("{s} = {f}\n", .{ name, Scientific{ .value = value } });
}

/// C's %e, whose exponent has a sign and two digits.
const Scientific = struct {
    value: f64,

    pub fn format(number: Scientific, out: *Writer) Writer.Error!void {
        var buffer: [64]u8 = undefined;
        const plain = text.print(&buffer, "{e:.6}", .{number.value});
        const split = std.mem.indexOfScalar(u8, plain, 'e') orelse return out.writeAll(plain);
        const negative = plain[split + 1] == '-';
        const digits = plain[split + 1 + @intFromBool(negative) ..];
        for ([_][]const u8{
            plain[0..split],
            if (negative) "e-" else "e+",
            if (digits.len < 2) "0" else "",
            digits,
        }) |part| try out.writeAll(part);
    }
};

test "numbers are written as C writes them" {
    for (
        [_]f64{ 153.195, 1.390728e-4, 0, -1, 9.9999999 },
        [_][]const u8{ "1.531950e+02", "1.390728e-04", "0.000000e+00", "-1.000000e+00", "1.000000e+01" },
    ) |value, expected| {
        try std.testing.expectFmt(expected, "{f}", .{Scientific{ .value = value }});
    }
}

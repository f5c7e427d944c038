//! The root of the vector code, which is compiled once for each instruction set.
const flight = @import("simd/flight.zig");
const projection = @import("simd/projection.zig");
const scene = @import("scene.zig");
const vector = @import("vector");

comptime {
    @export(&run, .{ .name = "ccsflow_run_" ++ @tagName(vector.instruction_set) });
}

fn run(ion: *const scene.Scene, round: *scene.Round, tally: *scene.Tally, scratch: [*]scene.Scratch) callconv(.c) void {
    if (ion.method == .projection) return projection.run(ion, round, tally);
    flight.run(ion, round, tally, scratch);
}

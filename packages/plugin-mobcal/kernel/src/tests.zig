test {
    _ = @import("axes.zig");
    _ = @import("job.zig");
    _ = @import("lumps.zig");
    _ = @import("mobcal/report.zig");
    _ = @import("tests/bias.zig");
    _ = @import("tests/fuzz.zig");
    _ = @import("tests/sampling.zig");
}

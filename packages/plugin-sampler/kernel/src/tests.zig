//! The tests of the energy and of the sampling need real molecules, so they are the plugin's.
test {
    _ = @import("energy/Pair.zig");
    _ = @import("Random.zig");
    _ = @import("search/sample.zig");
    _ = @import("search/shadow.zig");
    _ = @import("search/statistics.zig");
    _ = @import("start/Minimiser.zig");
    _ = @import("vector.zig");
}

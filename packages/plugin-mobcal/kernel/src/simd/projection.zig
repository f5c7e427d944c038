//! The projection approximation: the mean area of the shadow of the atoms' walls.
const aim = @import("aim.zig");
const scene = @import("../scene.zig");
const sobol = @import("sobol.zig");
const vector = @import("vector");
const all = vector.all;

pub fn run(ion: *const scene.Scene, round: *scene.Round, tally: *scene.Tally) void {
    const balls = ion.outline[0..ion.outline_count];
    var dealer: sobol.Dealer = .{ .round = round };
    while (dealer.next(ion)) |point| {
        const line = aim.aim(ion, point[1], point[2], point[3]);
        var limit = vector.zero;
        for (balls) |ball| {
            limit = vector.max(limit, vector.dot(vector.all3(ball.position), line.axes[0]) + all(ball.radius));
        }
        const impact = limit * @sqrt(point[0]);
        var clearance = vector.one;
        for (balls) |ball| {
            const x = vector.dot(vector.all3(ball.position), line.axes[0]) - impact;
            const y = vector.dot(vector.all3(ball.position), line.axes[2]);
            clearance = vector.min(clearance, x * x + y * y - all(ball.radius * ball.radius));
        }
        const areas = @select(f32, clearance < vector.zero, line.area * limit * limit, vector.zero);
        tally.units[0][dealer.replica] += @intFromFloat(@reduce(.Add, areas) * scene.units_per_a2);
    }
}

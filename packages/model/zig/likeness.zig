//! The loops over a model's centres, as WebAssembly, since JavaScript has no vectors. `npm run generate` compiles this
//! into data/likeness.json, so that `instant` needs no compiler. src/regression/space.ts lays out the memory.

/// One number for each of a block of centres. Four vectors at once keep the processor's pipelines full.
const Block = @Vector(16, f32);

/// `centres` holds a block's coordinates on each axis, and then the next block's.
export fn squaredDistances(position: [*]const f32, axes: usize, centres: [*]const Block, into: [*]Block, blocks: usize) void {
    for (into[0..blocks], 0..) |*result, block| {
        var total = all(0);
        for (position[0..axes], centres[block * axes ..][0..axes]) |own, others| {
            const difference = others - all(own);
            total += difference * difference;
        }
        result.* = total;
    }
}

/// Replaces each squared distance with Matérn's covariance of order 3/2.
export fn matern(values: [*]Block, blocks: usize) void {
    for (values[0..blocks]) |*value| {
        const distance = @sqrt(all(3) * value.*);
        value.* = (all(1) + distance) * decay(distance);
    }
}

/// exp(-x), to seven digits. Zig's own takes a vector's numbers one at a time.
fn decay(x: Block) Block {
    const ln2 = 0.6931471805599453;
    // Further out the result is as good as zero, and the power of two would underflow.
    const bounded = @select(f32, x < all(80), x, all(80));
    const halvings = @floor(bounded * all(1.0 / ln2) + all(0.5));
    const rest = halvings * all(ln2) - bounded;
    var series = all(1);
    inline for (.{ 7, 6, 5, 4, 3, 2, 1 }) |order| series = all(1) + series * rest * all(1.0 / @as(f32, order));
    const exponents: @Vector(16, i32) = @intFromFloat(all(127) - halvings);
    return series * @as(Block, @bitCast(exponents << @splat(23)));
}

fn all(value: f32) Block {
    return @splat(value);
}

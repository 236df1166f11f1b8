// Functions that WGSL lacks, or promises too roughly: its sine is good to only 2^-11, and only near 0.

// The sine and cosine of an angle.
fn sine_and_cosine(angle: f32) -> vec2<f32> {
    let held = clamp(angle, -1e6, 1e6);
    let quarters = round(held * 0.63661977);
    // A quarter turn in three parts. `fma` and the clamp keep a compiler from adding them up first.
    let coarse = clamp(fma(quarters, -1.5703125, held), -600.0, 600.0);
    let x = fma(quarters, -7.5497901e-8, clamp(fma(quarters, -4.8375130e-4, coarse), -1.0, 1.0));
    let square = x * x;
    let sine = x + x * square * (-1.0 / 6.0 + square * (1.0 / 120.0 + square * (-1.0 / 5040.0 + square / 362880.0)));
    let tail = 1.0 / 24.0 + square * (-1.0 / 720.0 + square * (1.0 / 40320.0 - square / 3628800.0));
    let cosine = 1.0 + square * (-0.5 + square * tail);
    let quadrant = i32(quarters) & 3;
    let turned = select(vec2(sine, cosine), vec2(cosine, -sine), (quadrant & 1) == 1);
    return select(turned, -turned, quadrant >= 2);
}

// e^x as a mantissa and a power of two, and the mantissa less 1.
fn exponential(x: f32) -> vec3<f32> {
    let doublings = round(x * 1.44269504);
    let rest = fma(doublings, 2.1219444e-4, clamp(fma(doublings, -0.693359375, x), -1e3, 1e3));
    let tail = 1.0 / 24.0 + rest * (1.0 / 120.0 + rest * (1.0 / 720.0 + rest / 5040.0));
    let less_one = rest + rest * rest * (0.5 + rest * (1.0 / 6.0 + rest * tail));
    return vec3(less_one + 1.0, doublings, less_one);
}

// The angle of a point, to the precision of f32, and 0 at the origin.
fn angle_of(y: f32, x: f32) -> f32 {
    let ratio = min(abs(x), abs(y)) / max(max(abs(x), abs(y)), 1e-37);
    let is_steep = ratio > 0.41421356;
    let t = select(ratio, (ratio - 1.0) / (ratio + 1.0), is_steep);
    let s = t * t;
    let tail = 1.0 / 9.0 + s * (-1.0 / 11.0 + s * (1.0 / 13.0 - s / 15.0));
    var angle = t + t * s * (-1.0 / 3.0 + s * (0.2 + s * (-1.0 / 7.0 + s * tail))) + select(0.0, 0.78539816, is_steep);
    angle = select(angle, 1.57079633 - angle, abs(y) > abs(x));
    angle = select(angle, 3.14159265 - angle, x < 0.0);
    return select(angle, -angle, y < 0.0);
}

//! Reads a picture between its pixels.
//!
//! The filter is a cubic of the family B + 2C = 1 (Mitchell and Netravali 1988), which runs from
//! Catmull-Rom at B = 0 to the B-spline at B = 1, and has the variance B/3. Light is averaged as the
//! squares of the sRGB values, which is near to linear.

use wide::{f32x4, i32x4};

/// Each channel stays at its place in the word, and so has a scale of its own, which `encoded`
/// takes out.
const CHANNELS: [i32; 4] = [0xff, 0xff00, 0xff_0000, 0];

#[inline(always)]
fn squared(bits: i32x4) -> f32x4 {
    let values = bits.round_float();
    values * values
}

#[inline(always)]
pub(crate) fn light(colour: u32) -> f32x4 {
    squared(i32x4::splat(colour as i32) & i32x4::from_array(CHANNELS))
}

#[inline(always)]
pub(crate) fn encoded(light: f32x4) -> u32 {
    let unscaled = f32x4::from_array([1.0, 1.0 / 256.0, 1.0 / 65_536.0, 0.0]);
    let values = (light.fast_max(f32x4::ZERO).sqrt() * unscaled).fast_min(f32x4::splat(255.0));
    // Adding 2^23 leaves the nearest whole number in the low bits, without a slow conversion.
    let [red, green, blue, _] = (values + 8_388_608.0).to_array();
    u32::from_le_bytes([red.to_bits() as u8, green.to_bits() as u8, blue.to_bits() as u8, 255])
}

/// Of four pixels in line, for a place this far from the second to the third.
#[inline(always)]
pub(crate) fn weights(fraction: f32, b: f32) -> f32x4 {
    let vector = f32x4::from_array;
    let cubic = vector([-0.5, 1.5, -1.5, 0.5]) + vector([1.0, -3.0, 3.0, -1.0]) * (b / 3.0);
    let square = vector([1.0, -2.5, 2.0, -0.5]) + vector([-0.5, 1.5, -1.5, 0.5]) * b;
    let constant = vector([0.0, 1.0, 0.0, 0.0]) + vector([1.0, -2.0, 1.0, 0.0]) * (b / 6.0);
    ((cubic * fraction + square) * fraction + vector([-0.5, 0.0, 0.5, 0.0])) * fraction + constant
}

/// The light of four rows of four pixels. `row` gives each from its first pixel on.
#[inline(always)]
pub(crate) fn filtered<'a>(row: impl Fn(usize) -> &'a [u32], across: f32x4, down: f32x4) -> f32x4 {
    let [mut red, mut green, mut blue] = [f32x4::ZERO; 3];
    let down = down.to_array();
    for (index, weight) in down.iter().enumerate() {
        let row = &row(index)[..4];
        let four = i32x4::from_array([row[0] as i32, row[1] as i32, row[2] as i32, row[3] as i32]);
        red += squared(four & i32x4::splat(CHANNELS[0])) * *weight;
        green += squared(four & i32x4::splat(CHANNELS[1])) * *weight;
        blue += squared(four & i32x4::splat(CHANNELS[2])) * *weight;
    }
    let [first, second, third, fourth] =
        f32x4::transpose([red * across, green * across, blue * across, f32x4::ZERO]);
    first + second + third + fourth
}

//! Automatic exposure, from a few quick rays across the middle of the view. They do not depend on the
//! picture's size, so its tiles, its drafts and its exports all agree.

use crate::Body;
use crate::flow::{Light, TRACE};
use crate::frame::Frame;
use crate::machine::{Machine, WIDTH};

/// The square root of the light that the solid should have on average.
const MIDDLE_GREY: f64 = 0.5;
/// A cave should stay darker than a sunlit face. This also halves the flicker of so few rays.
const ADAPTATION: f64 = 0.7;
const GAINS: [f64; 2] = [0.5, 6.0];
/// So many rays' worth of grey keeps a view of nearly all sky from following a speck.
const PRIOR: f64 = 6.0;

/// What the exposure is multiplied by. `span` is the view's width at distance 1.
pub fn gain(body: &Body, frame: Frame<f64>, span: f64, ramp: &[[f32; 4]]) -> f64 {
    let (middle, pixel) = (WIDTH as f64 / 2.0, span / WIDTH as f64);
    let frame = Frame {
        middle_x: middle,
        middle_y: middle,
        pixel,
        cone: span / 600.0,
        lens: 0.0,
        steps: 100.0,
        shortcuts: true.into(),
        ..frame
    };
    let uniforms = body.uniforms(frame);
    let mut machine = Machine::new(body, &uniforms, ramp);
    let (rows, mut sum, mut weight) = (machine.rows, MIDDLE_GREY * PRIOR, PRIOR);
    machine.row(rows.is_wanted.to_number()).fill(1.0);
    for block in 0..WIDTH {
        *machine.row(rows.x) = std::array::from_fn(|lane| (block % 4 * 4 + lane % 4) as f32 + 0.5);
        *machine.row(rows.y) = std::array::from_fn(|lane| (block / 4 * 4 + lane / 4) as f32 + 0.5);
        machine.run(TRACE, Light::Quick);
        let shares = *machine.row(rows.path.clearness);
        for (brightness, share) in machine.row(rows.path.guide.x).iter().zip(shares) {
            if brightness.is_finite() {
                sum += f64::from(brightness.min(1.2) * share);
                weight += f64::from(share);
            }
        }
    }
    (MIDDLE_GREY * weight / sum).powf(2.0 * ADAPTATION).clamp(GAINS[0], GAINS[1])
}

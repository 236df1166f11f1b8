//! A scene as the numbers that rays need.

use crate::film::{FILTER_RADIUS, Shot};
use crate::flow::Light;
use crate::frame::{Frame, RAMP_LENGTH};
use crate::itinerary::{HANDOVER, REACH};
use crate::march::{BOUNCED_STEPS, CELL, PROBES, SHADOW_STEPS};
use crate::orbit::MOST_PLAIN_LEVELS;
use crate::record::Record;
use crate::{Body, Recent, meter, recent, wgsl};
use fathom_number::Vec3;
use fathom_scene::colour::Colouring;
use fathom_scene::colour::space::to_linear;
use fathom_scene::{Camera, Levels, Rect, Resolution, Size, Sky, Solid};
use fathom_tape::Target;
use std::rc::Rc;
use std::sync::Arc;

/// The lens's radius at an aperture of 1, as a part of the distance to the target.
const WIDEST_LENS: f64 = 0.06;
/// The blur of a lens, or traced light, needs this many rays for each sample to be as clean as a sharp
/// picture.
const NOISY_RAYS: u32 = 4;
/// Every pixel gets this many rays before its spread is trusted, by the kind of [`Light`].
const FEWEST_RAYS: [u32; 2] = [4, 16];
/// With more, a ray could outlast the turns that some drivers allow a shader.
const MOST_GPU_MOVES: usize = 128;

/// Sunlight, skylight, bounce, zenith, horizon, ground and halo, in sRGB.
fn sky_colours(sky: Sky) -> [u32; 7] {
    match sky {
        Sky::Dusk => [0xffd2a0, 0x8f96d6, 0x8a5c58, 0x101a44, 0x9a5a58, 0x120e22, 0x46302e],
        Sky::Day => [0xfff2dc, 0xa5c4f0, 0x8c8272, 0x3f80dc, 0xc0dcfa, 0x4a70a8, 0x484848],
        Sky::Abyss => [0xe6fbff, 0x62b4cc, 0x2e5668, 0x1c6078, 0x0e3448, 0x06101c, 0x1c4652],
        Sky::Paper => [0xfff6ea, 0xd2d8e4, 0xb0a69a, 0xf4f1ec, 0xf0ebe2, 0xd8d0c6, 0x909090],
        Sky::Night => [0x5c6c98, 0x38446c, 0x241c28, 0x04060e, 0x0c1020, 0x040408, 0x141a2c],
        Sky::Sunset => [0xffc488, 0x7c9cc8, 0x9c6c4c, 0x28507c, 0xe8a064, 0x30242c, 0x40342c],
        Sky::White => [0, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0],
        Sky::Studio => [0xfff0dc, 0x9cb4dc, 0x7c6860, 0x181e2e, 0x1c2234, 0x12141e, 0x3a445c],
    }
}

fn linear(colour: [u8; 3]) -> Vec3<f64> {
    Vec3::new(colour[0], colour[1], colour[2]).map(|byte| to_linear(f32::from(byte) / 255.0).into())
}

/// What a picture is for, and how it may be made.
#[derive(Clone, Copy)]
pub struct Purpose {
    /// Without them it is plain sphere tracing.
    pub shortcuts: bool,
    /// Only a picture that is shown heeds the key `resolution`.
    pub shown: bool,
    /// A draft's light is never traced.
    pub is_draft: bool,
    /// What the CPU's code is compiled for. With none, it is interpreted.
    pub target: Option<Target>,
}

/// All that is needed to draw a solid at one size, on either back end.
pub struct Picture {
    pub(crate) body: Body,
    pub(crate) light: Light,
    frame: Frame<f64>,
    pub(crate) uniforms: Vec<f64>,
    /// How many pixels of the image one traced pixel is wide.
    pub enlargement: u32,
    /// The palette in linear light, with a fourth part that pads.
    pub(crate) ramp: Vec<[f32; 4]>,
}

impl Picture {
    /// At depth this computes a reference orbit, unless the thread has a recent one that serves.
    pub fn new(solid: &Solid, colouring: &Colouring, size: Size, purpose: Purpose) -> Picture {
        let Purpose { shortcuts, shown, is_draft, target } = purpose;
        let (lighting, Colouring { palette, density, offset, .. }) = (solid.lighting, colouring);
        let enlargement = match solid.resolution {
            Resolution::Half if shown => 2,
            Resolution::Quarter if shown => 4,
            _ => 1,
        };
        let reduction = 1.0 / f64::from(enlargement);
        let (mut body, camera) = Body::seen(solid);
        body.target = target;
        let is_deep = body.itinerary.is_some();
        let (eye, [right, up, forward]) = (camera.eye(), camera.axes());
        let (yaw, pitch) = (camera.yaw + lighting.yaw, lighting.pitch);
        let [sunlight, skylight, bounce, zenith, horizon, ground, halo] = sky_colours(lighting.sky)
            .map(|colour| linear([colour >> 16, colour >> 8, colour].map(|byte| byte as u8)));
        let pixel = camera.span() / (size.shorter_side() * reduction);
        // The white sky is bright enough for the tone curve to leave it white.
        let gain = if lighting.sky == Sky::White { 8.0 } else { 1.0 };
        let mut frame = Frame {
            eye,
            right,
            up,
            forward,
            sun: Camera { yaw, pitch, ..camera }.axes()[2] * -1.0,
            sunlight,
            skylight,
            bounce,
            zenith,
            horizon,
            ground,
            halo,
            middle_x: size.middle().x * reduction,
            middle_y: size.middle().y * reduction,
            pixel,
            // In a picture of a few pixels, half of one would swallow the whole solid.
            cone: (0.5 * pixel / solid.detail).min(0.02),
            finest: 2.0
                * f64::from(f32::EPSILON)
                * eye.length().max(if is_deep { 1.0 / HANDOVER } else { 1.0 }),
            focus: camera.distance,
            far: eye.length() + body.radius(),
            fade: if is_deep { 4.0 / (REACH * camera.distance) } else { 0.0 },
            lens: WIDEST_LENS * solid.aperture * camera.distance,
            steps: solid.steps.into(),
            shortcuts: shortcuts.into(),
            shadows: lighting.shadows,
            softness: 0.01 + 0.25 * lighting.softness,
            occlusion: lighting.occlusion,
            gloss: lighting.gloss,
            fog: 3.0 * lighting.fog.powi(2) / camera.distance,
            exposure: gain * lighting.exposure.exp2(),
            density: *density,
            offset: *offset,
            headlight: lighting.headlight,
            metal: lighting.metal,
            roughness: lighting.roughness,
            glow: lighting.glow,
            shafts: lighting.shafts,
            bounces: lighting.bounces.into(),
        };
        let colour = |index: usize| {
            linear(palette.at(index as f32 / RAMP_LENGTH as f32)).map(|part| part as f32)
        };
        let ramp: Vec<_> =
            (0..RAMP_LENGTH).map(colour).map(|Vec3 { x, y, z }| [x, y, z, 0.0]).collect();
        if lighting.is_metered {
            thread_local!(static METERED: Recent<(Solid, Colouring), f64> = Recent::default());
            let gain = || meter::gain(&body, frame, camera.span(), &ramp);
            let gain = recent(&METERED, (solid.clone(), colouring.clone()), gain);
            // The meter does not see the shafts, which would swamp a dark solid.
            (frame.exposure, frame.shafts) = (frame.exposure * gain, frame.shafts / gain.sqrt());
        }
        let light = if lighting.bounces > 0 && !is_draft { Light::Traced } else { Light::Quick };
        Picture { uniforms: body.uniforms(frame), body, light, frame, enlargement, ramp }
    }

    /// The traced pixels that a part of the image is blended from, and the cells that they lie in.
    /// Both are counted from the picture's corner, so that its parts and the back ends all agree.
    pub fn traced(&self, part: Rect) -> (Rect, Rect) {
        let reduced = |rect: Rect, side: u32| {
            let [left, top, right, bottom] = [rect.x, rect.y, rect.right() - 1, rect.bottom() - 1]
                .map(|at| at.div_euclid(side as i32));
            Rect::between(left, top, right + 1, bottom + 1)
        };
        let apron =
            if self.is_traced() { FILTER_RADIUS } else { 0 } + i32::from(self.enlargement > 1);
        let pixels = reduced(part, self.enlargement).grown(apron);
        (pixels, reduced(pixels, CELL))
    }

    /// Whether bounding volumes, cones and over-relaxation are used.
    pub fn has_shortcuts(&self) -> bool {
        self.frame.shortcuts == true.into()
    }

    /// Whether its light follows paths.
    pub fn is_traced(&self) -> bool {
        self.light == Light::Traced
    }

    /// Whether it is drawn as offsets from a reference orbit.
    pub fn is_deep(&self) -> bool {
        self.body.itinerary.is_some()
    }

    /// How many rays a pixel gets at most for this many samples.
    pub fn rays(&self, samples: u32) -> u32 {
        if samples > 1 && (self.frame.lens > 0.0 || self.is_traced()) {
            samples * NOISY_RAYS
        } else {
            samples
        }
    }

    /// A pixel's ray of this number. With a lens, a few rays that agree prove nothing, so none is
    /// left out.
    pub(crate) fn shot(&self, ray: u32, adaptive: bool) -> Shot<f64> {
        let adapts = adaptive && self.frame.lens == 0.0;
        Shot::new(ray, if adapts { FEWEST_RAYS[self.light as usize] } else { u32::MAX })
    }

    fn moves(&self) -> &[(usize, usize)] {
        self.body.itinerary.as_ref().map_or(&[], |itinerary| &itinerary.moves)
    }

    /// Whether a GPU can be trusted to finish its rays.
    pub fn suits_gpu(&self) -> bool {
        self.moves().len() <= MOST_GPU_MOVES
    }

    /// The most distance evaluations that one ray can take, and the work of each, in plain levels.
    pub fn worst_case(&self) -> (f64, f64) {
        let bounces = if self.is_traced() { self.frame.bounces + 0.5 } else { 0.0 };
        let levels = match self.body.levels {
            Levels::Fixed(levels) => levels,
            Levels::Auto(levels) => levels + 8,
        };
        let evaluations = self.frame.steps
            + PROBES
            + SHADOW_STEPS
            + bounces * (BOUNCED_STEPS + PROBES + SHADOW_STEPS);
        (evaluations, f64::from(levels.min(MOST_PLAIN_LEVELS)) + 2.0 * self.moves().len() as f64)
    }

    /// All that `shaders/solid.wgsl` calls.
    pub fn wgsl(&self) -> Rc<str> {
        // Tracing takes milliseconds, and every frame of motion has a new painter.
        type Printed = (Arc<crate::orbit::Estimator>, Rc<str>);
        thread_local!(static PRINTED: Recent<(usize, Light), Printed> = Recent::default());
        let (estimator, vectors) = (&self.body.estimator, self.uniforms.len().div_ceil(4));
        let print = || (estimator.clone(), wgsl::source(estimator, self.light, vectors).into());
        recent(&PRINTED, (Arc::as_ptr(estimator) as usize, self.light), print).1
    }

    /// That shader's `uniforms`.
    pub fn uniforms(&self) -> Vec<f32> {
        let mut words: Vec<f32> = self.uniforms.iter().map(single).collect();
        words.resize(words.len().next_multiple_of(4), 0.0);
        words
    }

    /// Its `table`, for this many rays, with where the list of moves begins and ends. The palette and
    /// the shots come first.
    pub fn table(&self, rays: u32, adaptive: bool) -> (Vec<f32>, [u32; 2]) {
        let mut table = self.ramp.as_flattened().to_vec();
        let shots = (0..rays).flat_map(|ray| Record::<f64>::parts(&self.shot(ray, adaptive)));
        table.extend(shots.map(|part| part as f32));
        let (start, end) = (table.len(), table.len() + 2 * self.moves().len());
        table.extend(
            self.moves().iter().flat_map(|&(stage, row)| [stage as f32, (end + row) as f32]),
        );
        table.extend(self.body.itinerary.iter().flat_map(|itinerary| &itinerary.rows).map(single));
        (table, [start as u32, end as u32])
    }
}

/// A [shared input](fathom_tape::Precision::shared) as the GPU takes it.
fn single(shared: &f64) -> f32 {
    f32::from_bits(shared.to_bits() as u32)
}

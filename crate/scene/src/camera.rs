//! Where a solid is seen from. One camera serves orbiting and flying: they differ only in what
//! stays put.

use crate::wrapped_degrees;
use fathom_number::{Decimal, Vec3};
use std::fmt;

/// An exact point in space.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position(pub [Decimal; 3]);

impl Position {
    /// Rounded to a number of decimal places.
    pub fn rounded(&self, places: i32) -> Position {
        Position(self.0.each_ref().map(|part| part.rounded(places)))
    }

    /// With no rounding.
    pub fn moved(&self, by: Vec3<f64>) -> Position {
        Position([0, 1, 2].map(|axis| &self.0[axis] + &Decimal::from_f64(by.parts()[axis])))
    }

    /// `self − origin`, subtracted exactly and then rounded.
    pub fn offset_from(&self, origin: &Position) -> Vec3<f64> {
        Vec3::new(0, 1, 2).map(|axis: usize| (&self.0[axis] - &origin.0[axis]).to_f64())
    }

    /// This share of the way to another, with no rounding.
    pub fn toward(&self, other: &Position, share: f64) -> Position {
        let share = Decimal::from_f64(share);
        let along = |axis: usize| &self.0[axis] + &(&(&other.0[axis] - &self.0[axis]) * &share);
        Position([0, 1, 2].map(along))
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{},{},{}", self.0[0], self.0[1], self.0[2])
    }
}

/// A camera in floats, which count from somewhere near it, and in units of its own scale.
pub type LocalCamera = Camera<Vec3<f64>>;

/// Angles are in degrees. At a yaw and pitch of 0 the eye is toward +z from the target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera<P = Position> {
    /// What it looks at, turns around and focuses on.
    pub target: P,
    /// From the eye to the target.
    pub distance: f64,
    /// The eye's bearing from the target.
    pub yaw: f64,
    /// The eye's height over the target.
    pub pitch: f64,
    /// Across the picture's shorter side.
    pub field_of_view: f64,
}

impl<P> Camera<P> {
    /// Right, up and forward.
    pub fn axes(&self) -> [Vec3<f64>; 3] {
        let ((east, north), (rise, level)) =
            (self.yaw.to_radians().sin_cos(), self.pitch.to_radians().sin_cos());
        [
            Vec3::new(north, 0.0, -east),
            Vec3::new(-east * rise, level, -north * rise),
            Vec3::new(-east * level, -rise, -north * level),
        ]
    }

    /// The length of the picture's shorter side at distance 1.
    pub fn span(&self) -> f64 {
        2.0 * (self.field_of_view.to_radians() / 2.0).tan()
    }

    /// Looking the same way at another target.
    pub fn aimed<Q>(&self, target: Q, distance: f64) -> Camera<Q> {
        let Camera { yaw, pitch, field_of_view, .. } = *self;
        Camera { target, distance, yaw, pitch, field_of_view }
    }
}

impl LocalCamera {
    /// Where rays start.
    pub fn eye(&self) -> Vec3<f64> {
        self.target - self.axes()[2] * self.distance
    }

    /// Looking the same way from an eye, at a target this far ahead.
    pub fn placed(self, eye: Vec3<f64>, distance: f64) -> LocalCamera {
        self.aimed(eye + self.axes()[2] * distance, distance)
    }
}

impl Camera {
    /// On the way to another camera, with `share` from 0 to 1.
    pub fn lerp(&self, other: &Camera, share: f64) -> Camera {
        // Counted from the nearer end, where the digits are needed.
        if other.distance < self.distance {
            return other.lerp(self, 1.0 - share);
        }
        let growth = other.distance.ln() - self.distance.ln();
        let distance = self.distance * (growth * share).exp();
        // A target that moves in step with the distance crosses the screen evenly, however deep the
        // camera starts.
        let moved = if growth > 0.01 { (growth * share).exp_m1() / growth.exp_m1() } else { share };
        Camera {
            target: self.target.toward(&other.target, moved),
            distance,
            yaw: self.yaw + wrapped_degrees(other.yaw - self.yaw) * share,
            pitch: self.pitch + (other.pitch - self.pitch) * share,
            field_of_view: self.field_of_view,
        }
    }
}

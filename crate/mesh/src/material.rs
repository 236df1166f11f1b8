//! Which points are printed, and the smallest box that holds them.

use crate::{Empty, Order};
use fathom_number::Vec3;
use fathom_scene::{Operation, Solid};
use fathom_solid::Body;
use std::collections::BinaryHeap;

/// Levels stop at details of about this many cells.
const FINEST_DETAIL: f64 = 1.5;
/// In cells. This coat joins parts that touch only at points, and gives filaments a body.
const COAT: f64 = 0.5;
/// The box is found to this part of a cell.
const FIT: f64 = 1.0 / 16.0;
/// The search for one side of the box settles for a looser one after so many cubes.
const MOST_CUBES: usize = 50_000;

pub(crate) struct Material {
    body: Body,
    detail: f64,
    coat: f64,
    /// The corners of the box.
    pub low: Vec3<f64>,
    pub high: Vec3<f64>,
}

impl Material {
    pub fn new(solid: &Solid, order: Order) -> Result<Material, Empty> {
        let body = if order.is_of_view { Body::of(solid) } else { Body::whole(solid) };
        let camera = body.local(&solid.camera);
        let (middle, half) = match order.is_of_view {
            true => (camera.target, camera.distance * camera.span() / 2.0),
            false => (Vec3::default(), body.half_side()),
        };
        let cell = 2.0 * half.min(body.half_side()) / f64::from(order.cells);
        // The sponge is one piece at every level, and is printed exactly.
        let mut operations = solid.shape.steps().iter().map(|step| step.operation);
        let is_sponge = operations.all(|it| matches!(it, Operation::Cube | Operation::Menger));
        let coat = if is_sponge { 0.0 } else { COAT * cell };
        let [low, high] = [-half, half].map(|reach| middle + Vec3::splat(reach));
        let loose = Material { body, detail: FINEST_DETAIL * cell, coat, low, high };

        let mut sides = [[0.0; 3]; 2];
        for (side, sign) in sides.iter_mut().zip([-1.0, 1.0]) {
            for (axis, place) in side.iter_mut().enumerate() {
                *place = sign * loose.reach(axis, sign, FIT * cell).ok_or(Empty)?;
            }
        }
        let [low, high] = sides.map(|[x, y, z]| Vec3::new(x, y, z));
        Ok(Material { low, high, ..loose })
    }

    /// How far each point is from the material at least. It is not above 0 inside.
    pub fn distances(&self, points: &[Vec3<f64>]) -> Vec<f64> {
        let beyond_box = |point: Vec3<f64>| (point - self.high).zip(self.low - point, f64::max);
        std::iter::zip(self.body.distances(points, self.detail), points)
            .map(|(distance, point)| (distance - self.coat).max(beyond_box(*point).max_element()))
            .collect()
    }

    /// How far the material reaches one way along an axis, by branch and bound over cubes.
    fn reach(&self, axis: usize, sign: f64, finest: f64) -> Option<f64> {
        let whole = (self.high.x - self.low.x) / 2.0;
        let mut cubes = vec![(self.low.lerp(self.high, 0.5), whole)];
        // The furthest face first, and of equals the newest, so that a flat side is not searched whole.
        let mut open = BinaryHeap::from([(0, 0)]);
        while let Some((_, index)) = open.pop() {
            let (middle, half) = cubes[index];
            let face = |middle: Vec3<f64>, half: f64| sign * middle.parts()[axis] + half;
            if half < finest || cubes.len() > MOST_CUBES {
                return Some(face(middle, half));
            }
            let half = half / 2.0;
            let eighths: [_; 8] = std::array::from_fn(|eighth| {
                middle + Vec3::new(1, 2, 4).map(|bit| if eighth & bit == 0 { -half } else { half })
            });
            for (middle, distance) in eighths.into_iter().zip(self.distances(&eighths)) {
                if distance < half * 3f64.sqrt() {
                    open.push(((face(middle, half) / finest * 16.0).round() as i64, cubes.len()));
                    cubes.push((middle, half));
                }
            }
        }
        None
    }
}

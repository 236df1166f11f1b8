//! Equipotentials, the cobweb plot, and the tracks that c can travel along.

use super::plain::{DEEPEST_ZOOM, PlainMap};
use super::{Budget, Seed, Value};
use crate::number::Ext;
use crate::scene::{Offset, Pixel, Point, Scene, Size};

const CELLS_A_SIDE: f64 = 200.0;
const GRAPH_POINTS: u32 = 400;

/// Line segments of the curves where the potential is a whole power of the degree, by marching squares.
pub async fn equipotentials(scene: Scene, size: Size, budget: Budget) -> Vec<[Value; 2]> {
    let (view, map) = (scene.view(), PlainMap::new(scene.formula()));
    let zoom = view.zoom.value().to_f64();
    let Some(degree) = scene.formula().degree.filter(|_| zoom <= DEEPEST_ZOOM) else { return Vec::new() };
    let (limit, far) = ((40.0 + 120.0 * zoom.log10().max(0.0)) as usize, 10f64.powf((100.0 / degree).min(6.0)));
    let (centre, julia) = (view.centre.to_f64(), scene.julia().map(Point::to_f64));
    let is_dynamical = scene.is_dynamical();
    let level = |point: Value| {
        let (z, c) = if is_dynamical { (point, julia.unwrap_or_default()) } else { (map.first(point), point) };
        let (steps, z) = map.orbit(z, c).take(limit).enumerate().find(|(_, z)| z.extent() > far)?;
        Some(steps as f64 - z.norm().ln().log(degree))
    };

    let pitch = size.shorter_side() / CELLS_A_SIDE;
    let count = |length: u32| (f64::from(length) / pitch).ceil() as u32 + 1;
    let (mut above, mut segments) = (Vec::new(), Vec::new());
    for row in 0..count(size.height) {
        let mut below = Vec::new();
        for column in 0..count(size.width) {
            let pixel = Pixel { x: f64::from(column) * pitch, y: f64::from(row) * pitch };
            let point = centre + view.offset_at(pixel, size).0.to_f64();
            below.push(level(point).map(|level| (point, level)));
            budget.spend(map.cost * limit / 2).await;
        }
        for (top, bottom) in above.windows(2).zip(below.windows(2)) {
            if let ([Some(a), Some(b)], [Some(d), Some(c)]) = (top, bottom) {
                segments.extend(crossing([*a, *b, *c, *d]));
            }
        }
        above = below;
    }
    segments
}

/// Where a whole level crosses a cell with these corners. Curves too close to tell apart are left out.
fn crossing(corners: [(Value, f64); 4]) -> Option<[Value; 2]> {
    let levels = corners.map(|(_, level)| level);
    let (low, high) = (levels.into_iter().reduce(f64::min)?, levels.into_iter().reduce(f64::max)?);
    let level = high.floor();
    let mut ends = (0..4).filter(|_| high - low < 0.7).filter_map(|side| {
        let ((from, first), (to, second)) = (corners[side], corners[(side + 1) % 4]);
        ((first < level) != (second < level)).then(|| from + (to - from).scaled((level - first) / (second - first)))
    });
    Some([ends.next()?, ends.next()?])
}

/// Its points are x + iy, so that it lies on the real axis of the Julia pane.
#[derive(Clone, Debug, PartialEq)]
pub struct Cobweb {
    /// `None` where the formula has no real value.
    pub graph: Vec<Option<Value>>,
    /// From the start on the axis, then two corners for each step.
    pub web: Vec<Value>,
}

/// For the real parts of the seed's c and start, with the graph from `left` to `right`.
pub async fn cobweb(seed: Seed, length: u32, left: f64, right: f64, budget: Budget) -> Cobweb {
    let (map, c) = (PlainMap::new(&seed.formula), Value::real(seed.c.to_f64().re));
    let is_real = |z: &Value| z.im.abs() < 1e-9 && z.re.abs() < 1e4;
    let graph = (0..=GRAPH_POINTS).map(|index| {
        let x = left + (right - left) * f64::from(index) / f64::from(GRAPH_POINTS);
        map.orbit(Value::real(x), c).next().filter(is_real).map(|y| Value::new(x, y.re))
    });
    let graph = graph.collect();
    let mut x = seed.start.as_ref().map_or_else(|| map.first(c), Point::to_f64).re;
    let mut web = vec![Value::real(x)];
    for z in map.orbit(Value::real(x), c).take(length as usize).take_while(is_real) {
        web.extend([Value::new(x, z.re), Value::new(z.re, z.re)]);
        x = z.re;
    }
    budget.spend(map.cost * (GRAPH_POINTS + length) as usize).await;
    Cobweb { graph, web }
}

/// The c on the edge of the main component of z^d + c. One turn goes round it once.
pub fn on_cardioid(degree: u32, turns: f64) -> Value {
    // The fixed point z has the multiplier d z^(d-1), which is of size 1 there.
    let size = f64::from(degree).powf(-1.0 / f64::from(degree - 1));
    let z = Value::at_angle(std::f64::consts::TAU * turns).scaled(size);
    z - z.powi(degree as i32)
}

/// The point at this share of a path's length.
pub fn along_path(path: &[Point], share: f64, places: i32) -> Option<Point> {
    let legs: Vec<_> = path.windows(2).map(|ends| ends[1].offset_from(&ends[0]).0).collect();
    let mut left = legs.iter().fold(Ext::ZERO, |sum, leg| sum + leg.norm()) * share;
    for (from, leg) in path.iter().zip(legs) {
        if left < leg.norm() {
            return Some(from.moved(Offset(leg.scaled(left / leg.norm())), places));
        }
        left = left - leg.norm();
    }
    path.last().cloned()
}

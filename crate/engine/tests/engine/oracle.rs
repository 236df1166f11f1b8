//! Exact escape counts, by direct iteration in big numbers with no perturbation and no shortcut.

use crate::{backends, render};
use fathom_core::cpu::NEVER;
use fathom_core::formula::Stop;
use fathom_core::kernel::{CONVERGED, STRIP_WIDTH};
use fathom_core::number::{Big, Complex};
use fathom_core::scene::{Pixel, Scene, Size};

pub const SIZE: Size = Size::new(48, 32);
const SAMPLES: u32 = 48;

pub fn exact_count(scene: &Scene, pixel: Pixel) -> u32 {
    let (view, formula) = (scene.view(), scene.formula());
    let bits = 96 + view.zoom.value().exponent().max(0) as usize * if scene.is_dynamical() { 2 } else { 1 };
    let point = view.centre.to_big(bits).plus(&view.offset_at(pixel, SIZE).0.map(|part| Big::from_ext(part, bits)));
    let c = scene.julia().map_or(point.clone(), |c| c.to_big(bits));
    let mut orbit = formula.exact_orbit(scene.is_dynamical().then_some(point), c).map(|z| z.to_ext().to_f64());
    let mut last: Complex<f64> = orbit.next().unwrap();
    let stops = |z: Complex<f64>| {
        let still = (z - std::mem::replace(&mut last, z)).norm() < CONVERGED;
        match formula.stop {
            Stop::Escape => z.norm() > scene.bailout(),
            Stop::Strip(strip) => strip.depth(z) > STRIP_WIDTH,
            Stop::Converge => still,
            Stop::Either => still || z.norm() > scene.bailout(),
        }
    };
    orbit.take(scene.iteration_limit().unwrap() as usize).position(stops).map_or(NEVER, |index| index as u32 + 1)
}

/// Holds both back ends to the exact counts of scattered pixels, and returns those counts.
///
/// Near the set, counts are chaotic, so only pixels whose count survives a shift of a hundredth of a pixel are judged.
pub fn check(scene: &Scene) -> Vec<u32> {
    let stable = |sample: u32| {
        let index = sample * 997 % SIZE.area() as u32;
        let (x, y) = (f64::from(index % SIZE.width) + 0.5, f64::from(index / SIZE.width) + 0.5);
        let count = exact_count(scene, Pixel { x, y });
        let survives = |(across, down)| exact_count(scene, Pixel { x: x + across, y: y + down }) == count;
        [(0.01, 0.0), (-0.006, 0.008)].into_iter().all(survives).then_some((index as usize, count))
    };
    let samples: Vec<(usize, u32)> = (0..SAMPLES).filter_map(stable).collect();
    assert!(samples.len() >= 10, "too few stable pixels in {}", scene.link());
    for gpu in backends() {
        let (name, counts) = (if gpu.is_some() { "GPU" } else { "CPU" }, render(scene, SIZE, gpu).counts);
        let wrong: Vec<_> = samples
            .iter()
            .filter(|(index, count)| counts[*index] != *count)
            .map(|(index, count)| (counts[*index], *count))
            .collect();
        assert!(wrong.len() <= 1, "{name} got and wanted {wrong:?} of {} in {}", samples.len(), scene.link());
    }
    samples.into_iter().map(|(_, count)| count).collect()
}

/// Zooms in by steps to about 10 to this power. It heads for ridges, where the set is near, and takes low ones.
/// Counts must still rise at each step, or it would end on the smooth edge of a band.
pub fn dive(start: &Scene, power: f64) -> Scene {
    let (mut scene, width, mut reached) = (start.clone(), SIZE.width as usize, 0);
    while scene.view().zoom.value().log10() < power {
        let counts = render(&scene, SIZE, None).counts;
        // A ridge stands above both its neighbours along a row or a column. Any pixel beside the inside will do too.
        let is_ridge = |index: &usize| {
            let stands = |reach: usize| counts[index - reach].max(counts[index + reach]) < counts[*index];
            let stands_out = counts[index - 1].min(counts[index - width]).saturating_add(2) < counts[*index];
            let is_edge = counts[index + 1] == NEVER || (stands_out && (stands(1) || stands(width)));
            (1..width - 1).contains(&(index % width)) && (reached + 1..NEVER).contains(&counts[*index]) && is_edge
        };
        let mut ridges: Vec<usize> = (width..counts.len() - width).filter(is_ridge).collect();
        ridges.sort_by_key(|index| counts[*index]);
        let Some(&index) = ridges.get(ridges.len() / 4) else { break };
        reached = counts[index];
        let pixel = Pixel { x: (index % width) as f64 + 0.5, y: (index / width) as f64 + 0.5 };
        let next = scene.with_view(scene.view().dragged(pixel, SIZE.middle(), 10.0, 0.0, SIZE));
        if std::mem::replace(&mut scene, next) == scene {
            break;
        }
    }
    scene
}

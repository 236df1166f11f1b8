//! Whole pictures of solids, on both back ends. The GPU tests need an adapter, which may be a
//! software one.

use fathom_engine::{
    Backend, Content, Gpu, Method, Options, Render, Request, Stats, Viewer, bytes_of, gpu, pool,
};
use fathom_scene::{Rect, SOLIDS, Scene, Size};
use fathom_solid::Rig;
use std::collections::HashSet;
use std::rc::Rc;

const SIZE: Size = Size::new(160, 90);

fn adapter() -> Option<Rc<Gpu>> {
    Some(pollster::block_on(Gpu::request(|| {})).expect("these tests need a GPU adapter"))
}

fn homes() -> impl Iterator<Item = String> {
    SOLIDS.iter().map(|solid| format!("f={}", solid.key))
}

fn samples(quality: u32) -> Options {
    Options { quality, ..Options::default() }
}

fn draw(link: &str, size: Size, options: Options, gpu: Option<Rc<Gpu>>) -> (Vec<u32>, Stats) {
    let request = Request { options, ..Request::new(size) };
    let backend = if gpu.is_some() { Backend::Gpu } else { Backend::Cpu };
    let (band, stats) = Render::whole(&Scene::from_link(link).unwrap(), request, gpu).unwrap();
    assert_eq!((band.rect, stats.backend), (Rect::covering(size), backend), "{link}");
    (band.colours, stats)
}

/// In levels of 255.
fn mean_difference(one: &[u32], other: &[u32]) -> f64 {
    let gaps = bytes_of(one)
        .iter()
        .zip(bytes_of(other))
        .map(|(one, other)| f64::from(one.abs_diff(*other)));
    gaps.sum::<f64>() / (3 * one.len()) as f64
}

#[test]
fn both_back_ends_draw_the_same_pictures() {
    let gpu = adapter();
    let others = [
        "f=mandelbulb&power=4.5&juliaform=1",
        "f=menger&cut=y&aperture=0.5&sky=dusk",
        "f=menger&target=1,1,1&distance=1e-200&look=clear",
        "f=kifs&shape=mirror;typed(x=x+sin(3y)/9);scale(2,1,0.6,0.4)",
    ];
    for (link, quality) in homes().map(|link| (link, 1)).chain(others.map(|link| (link.into(), 2)))
    {
        let (on_cpu, cpu_stats) = draw(&link, SIZE, samples(quality), None);
        let (on_gpu, gpu_stats) = draw(&link, SIZE, samples(quality), gpu.clone());
        let difference = mean_difference(&on_cpu, &on_gpu);
        println!("{link}: {difference:.3} of 255");
        assert!(difference < 3.0, "{link}: {difference}");
        assert!(on_gpu.iter().collect::<HashSet<_>>().len() > 1000, "{link} is nearly blank");
        assert!((gpu_stats.steps as f64 / cpu_stats.steps as f64 - 1.0).abs() < 0.02, "{link}");
    }
}

/// Scrolls toward one place on the screen.
fn dived(link: &str, distance: f64) -> String {
    let mut scene = Scene::from_link(link).unwrap();
    for _ in 0..2000 {
        if scene.solid().unwrap().camera.distance < distance {
            return scene.link();
        }
        scene = Rig::of(&scene).unwrap().zoom([0.06, 0.04], 2.0).unwrap();
    }
    panic!("stuck at {}", scene.link())
}

#[test]
fn deep_views_are_lit_and_varied_and_the_same_on_both_back_ends() {
    let gpu = adapter();
    for solid in ["mandelbox", "kleinian", "quaternion"] {
        let link = dived(&format!("f={solid}&look=clear"), 1e-101);
        let [on_cpu, on_gpu] = [None, gpu.clone()].map(|gpu| draw(&link, SIZE, samples(1), gpu).0);
        assert!(mean_difference(&on_cpu, &on_gpu) < 3.0, "{link}");
        assert!(on_gpu.iter().collect::<HashSet<_>>().len() > 3000, "{link} is nearly blank");
        let brightness = mean_difference(&on_cpu, &vec![0xff00_0000; on_cpu.len()]);
        assert!((50.0..200.0).contains(&brightness), "{link}: {brightness}");
    }
}

#[test]
fn a_corner_of_the_sponge_is_the_same_at_every_depth() {
    for gpu in [None, adapter()] {
        let [near, deep, deepest] = [4, 70, 600].map(|level| {
            let link =
                format!("f=menger&target=1,1,1&levels=auto&distance={:e}", 2.0 / 3f64.powi(level));
            draw(&link, SIZE, samples(4), gpu.clone()).0
        });
        assert!(near.iter().collect::<HashSet<_>>().len() > 3000);
        let differences = [&deep, &deepest].map(|other| mean_difference(&near, other));
        assert!(differences.iter().all(|difference| *difference < 0.5), "{differences:?}");
    }
}

#[test]
fn a_white_solid_under_a_white_sky_is_white() {
    let size = Size::new(48, 32);
    for (gpu, surface) in [(None, "gloss=1"), (None, "metal=1&bounces=1"), (adapter(), "gloss=0")] {
        // Three stops down, the tone curve would show any light that was lost or made.
        let furnace = format!("f=menger&bounces=3&sky=white&fog=0&exposure=-3&{surface}");
        let seen = |more: &str| draw(&format!("{furnace}&{more}"), size, samples(2), gpu.clone()).0;
        let (white, grey) = (seen("palette=ffffff"), seen("palette=eeeeee"));
        let sky = bytes_of(&white)[0];
        let channels = bytes_of(&white).chunks(4).flat_map(|pixel| &pixel[..3]);
        assert!(
            sky < 240 && channels.clone().all(|channel| channel.abs_diff(sky) <= 1),
            "{surface}"
        );
        assert!(mean_difference(&white, &grey) > 2.0);
    }
}

#[test]
fn traced_light_converges_to_one_picture() {
    let (size, gpu) = (Size::new(64, 40), adapter());
    let link = "f=menger&look=mist&metal=0.5&glow=0.3&aperture=0.2&distance=3";
    let truth = draw(link, size, samples(64), None).0;
    let [first, on_cpu, on_gpu] = [(1, None), (16, None), (16, gpu)]
        .map(|(quality, gpu)| draw(link, size, samples(quality), gpu).0);
    let [rough, fine, apart] = [(&truth, &first), (&truth, &on_cpu), (&on_cpu, &on_gpu)]
        .map(|(one, other)| mean_difference(one, other));
    assert!(fine < rough / 4.0 && apart < fine / 4.0, "{rough} {fine} {apart}");
    let quick = draw(&format!("{link}&bounces=0"), size, samples(16), None).0;
    assert!(mean_difference(&truth, &quick) > 3.0 * fine);
}

#[test]
fn the_interpreter_draws_what_compiled_code_does() {
    let (link, size, mut plain) =
        ("f=menger&target=1,1,1&distance=1e-9", Size::new(48, 32), samples(1));
    plain.disable(Method::Compiled);
    assert!(
        mean_difference(&draw(link, size, plain, None).0, &draw(link, size, samples(1), None).0)
            < 0.5
    );
}

#[test]
fn shortcuts_halve_the_evaluations_and_keep_the_picture() {
    for link in homes() {
        let size = Size::new(640, 360);
        let (quick, with) = draw(&link, size, samples(1), None);
        let (plain, without) = draw(&link, size, samples(1).without_shortcuts(), None);
        let (gain, difference) =
            (without.steps as f64 / with.steps as f64, mean_difference(&quick, &plain));
        println!("{link}: {gain:.2} times fewer, {difference:.2} of 255 apart");
        assert!(gain >= 2.0 && difference < 3.0, "{link}");
    }
}

#[test]
fn samples_converge_and_go_where_they_are_needed() {
    let mut every_pixel = samples(64);
    every_pixel.disable(Method::Adaptive);
    let (truth, _) = draw("f=mandelbulb", SIZE, every_pixel, None);
    let [(rough, _), (clean, stats)] =
        [1, 16].map(|quality| draw("f=mandelbulb", SIZE, samples(quality), None));
    assert!(mean_difference(&clean, &truth) < mean_difference(&rough, &truth) / 3.0);
    assert!(stats.samples < 10 * SIZE.area() as u64);
}

#[test]
fn extreme_settings_finish_with_every_pixel_drawn() {
    let gpu = adapter();
    let slowest = "steps=1000&levels=48&detail=10&softness=0&aperture=1";
    for extreme in [
        "f=mandelbulb&power=64&distance=0.0001",
        "f=mandelbox&scale=-1.2&core=0.1&fov=120&distance=1",
    ] {
        for size in [Size::new(1, 1), Size::new(37, 21)] {
            let link = format!("{extreme}&{slowest}");
            let [on_cpu, on_gpu] =
                [None, gpu.clone()].map(|gpu| draw(&link, size, samples(1), gpu).0);
            // Black would be the mark of a NaN.
            assert!(on_cpu.iter().chain(&on_gpu).all(|colour| *colour > 0xff00_0000), "{link}");
        }
    }
}

fn settled(link: &str, gpu: Option<Rc<Gpu>>) -> (Viewer, Vec<u32>) {
    pool::start();
    let mut viewer = Viewer::new(Scene::from_link(link).unwrap(), SIZE, samples(16), gpu.clone());
    while !viewer.status().settled {
        viewer.tick();
        gpu::wait(gpu.as_deref());
    }
    assert_eq!(viewer.status().error, None);
    let pixels = match (&viewer.placements().last().unwrap().image.content, gpu) {
        (Content::Bitmap(bitmap), _) => bitmap.borrow().pixels.clone(),
        (Content::Texture(texture), gpu) => {
            let (gpu, row) = (gpu.unwrap(), gpu::Readback::row_length(SIZE.width));
            let readback = gpu.read_picture(texture, None);
            let words = std::iter::repeat_with(|| (gpu::wait(Some(&gpu)), readback.words(&gpu)).1)
                .flatten()
                .next()
                .unwrap();
            words.chunks(row).flat_map(|row| &row[..SIZE.width as usize]).copied().collect()
        }
    };
    (viewer, pixels)
}

#[test]
fn a_screen_settles_on_the_exported_picture() {
    for gpu in [None, adapter()] {
        assert!(settled("f=menger", gpu.clone()).1 == draw("f=menger", SIZE, samples(16), gpu).0);
    }
}

#[test]
fn a_lower_resolution_is_cheaper_on_screen_and_leaves_exports_alone() {
    let half = "f=menger&resolution=half";
    let ((full, sharp), (coarse, soft)) = (settled("f=menger", None), settled(half, None));
    assert!(2 * coarse.status().steps < full.status().steps);
    assert!((0.5..8.0).contains(&mean_difference(&sharp, &soft)));
    assert!(mean_difference(&soft, &settled(half, adapter()).1) < 1.0);
    assert!(draw(half, SIZE, samples(16), None).0 == sharp);
}

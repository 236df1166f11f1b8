//! Colourings, on both back ends.

use crate::{backends, colour_difference, distinct, render, render_with, scene};
use fathom_escape::colour::Paint;
use fathom_escape::samples::Samples;
use fathom_number::Complex;
use fathom_scene::colour::{EXTERIORS, INTERIORS};
use fathom_scene::{Pixel, Rect, Size};

const SIZE: Size = Size::new(96, 64);

fn check_twins(link: &str, samples: u32) {
    let [cpu, gpu] = backends().map(|gpu| {
        render_with(&scene(link), SIZE, gpu, |request| request.options.quality = samples).0.colours
    });
    let difference = colour_difference(&cpu, &gpu);
    assert!(difference < 1.5 && distinct(&cpu) > 1, "{link}: {difference}");
}

#[test]
fn every_colouring_is_the_same_on_both_back_ends() {
    for key in EXTERIORS {
        let formula = if ["root", "basins"].contains(&key) { "f=newton" } else { "re=-0.72" };
        check_twins(&format!("#{formula}&iter=200&colouring={key}"), 1);
    }
    for key in INTERIORS {
        check_twins(&format!("#iter=400&inside={key}"), 1);
    }
    check_twins("#iter=200", 16);
}

/// Where the kernels agree on a pixel and on the neighbours that give its slope, only the colour
/// pass can differ.
#[test]
fn the_colour_passes_agree_pixel_by_pixel() {
    let width = SIZE.width as usize;
    // Counts below the fine ripples, across their onset, and beyond the broad ones' period.
    for place in [
        "re=-1&im=1&zoom=3&iter=30",
        "re=0&im=1&zoom=1e30&iter=400",
        "re=0&im=1&zoom=1e500&iter=3000",
    ] {
        for colouring in ["smooth", "linear", "bands", "histogram", "exponential"] {
            for keys in ["relief=0.7", "relief=1&density=1.7&offset=0.3&palette=ember"] {
                let link = format!("#{place}&colouring={colouring}&{keys}");
                let [cpu, gpu] = backends().map(|gpu| {
                    render_with(&scene(&link), SIZE, gpu, |request| request.options.quality = 1).0
                });
                let agrees = |index: &usize| {
                    let same_count =
                        |step: &usize| cpu.counts[index + step] == gpu.counts[index + step];
                    index % width < width - 1 && [0, 1, width].iter().all(same_count)
                };
                let gap = |index: usize| {
                    let [cpu, gpu] = [&cpu, &gpu].map(|band| band.colours[index].to_le_bytes());
                    cpu.into_iter().zip(gpu).map(|(a, b)| a.abs_diff(b)).max().unwrap()
                };
                let gaps: Vec<u8> = (0..SIZE.area() - width).filter(agrees).map(gap).collect();
                let apart = gaps.iter().filter(|gap| **gap > 2).count();
                assert!(
                    gaps.len() > 5500 && apart <= 6,
                    "{link}: {apart} of {} are over 2 levels apart",
                    gaps.len()
                );
            }
        }
    }
}

#[test]
fn colourings_hold_at_depth() {
    for key in [
        "histogram",
        "filaments",
        "slope",
        "stripes",
        "trap-cross",
        "angle",
        "derivative",
        "henriksen",
    ] {
        check_twins(&format!("#re=0&im=1&zoom=1e45&iter=500&colouring={key}"), 1);
    }
}

/// Colours a ramp of smooth counts.
fn ramp(first: u32, span: f64) -> Vec<u32> {
    const WIDTH: usize = 1400;
    let mut samples = Samples::new(WIDTH + 1, 2, false);
    for index in 0..2 * (WIDTH + 1) {
        let above = span * (index % (WIDTH + 1)) as f64 / WIDTH as f64;
        (samples.counts[index], samples.fractions[index]) =
            (first + above as u32, above.fract() as f32);
    }
    let mut colours = vec![0; samples.counts.len()];
    let paint = Paint::new(scene("#").colouring().clone(), Size::new(1440, 900), None, None);
    paint.colour(&samples, Rect::new(0, 0, WIDTH as u32, 1), 4_000_000_000, &mut colours);
    colours[..WIDTH].to_vec()
}

#[test]
fn default_colours_are_rich_and_smooth_at_huge_counts() {
    for (first, span) in [(500_000, 1000.0), (20_000_000, 100.0), (3_000_000_000, 200.0)] {
        let colours = ramp(first, span);
        assert!(distinct(&colours) > 150, "{first}: {}", distinct(&colours));
        assert!(
            colours.windows(2).all(|pair| colour_difference(&pair[..1], &pair[1..]) < 6.0),
            "{first} has bands"
        );
    }
}

#[test]
fn a_higher_limit_does_not_shift_colours() {
    let [low, high] = ["200", "20000"]
        .map(|limit| render(&scene(&format!("#re=-0.75&im=0.3&zoom=8&iter={limit}")), SIZE, None));
    let settled = |index: usize| {
        [index, index + 1, index + 96]
            .iter()
            .all(|near| low.counts.get(*near).is_some_and(|count| *count <= 200))
    };
    assert!(
        (0..SIZE.area())
            .filter(|index| index % 96 < 95 && settled(*index))
            .all(|index| low.colours[index] == high.colours[index])
    );
}

/// Line art's ink gives away the estimate, in pixels, wherever that is under one.
#[test]
fn the_exterior_estimate_is_within_a_factor_of_two_of_the_distance_to_the_unit_circle() {
    let scene = scene("#julia=0,0&re=0&im=0&zoom=1.8&iter=100&colouring=line-art");
    for gpu in backends() {
        let (colours, mut judged) = (render(&scene, SIZE, gpu).colours, 0);
        for (index, colour) in colours.iter().enumerate() {
            let point = scene
                .view()
                .point_at(
                    Pixel { x: (index % 96) as f64 + 0.5, y: (index / 96) as f64 + 0.5 },
                    SIZE,
                )
                .to_f64();
            let distance = (point.norm() - 1.0) / scene.view().spacing(SIZE).to_f64();
            if (0.05..0.45).contains(&distance) {
                let estimate = (f64::from(colour.to_le_bytes()[0]) / 250.0).powi(2);
                assert!(
                    (estimate / 2.0..=estimate * 2.0).contains(&distance),
                    "{estimate} for {distance}"
                );
                judged += 1;
            }
        }
        assert!(judged > 40);
    }
}

/// With a white palette, the shade gives away the estimate wherever that is under six pixels.
#[test]
fn the_interior_estimate_is_between_one_and_four_times_the_distance_to_the_cardioid() {
    let scene = scene("#re=-0.25&im=0&zoom=2.6&iter=20000&inside=distance&palette=ffffff");
    let on_cardioid = |step: u32| {
        let multiplier = Complex::at_angle(f64::from(step) * std::f64::consts::TAU / 2000.0);
        multiplier.scaled(0.5) - multiplier.square().scaled(0.25)
    };
    for gpu in backends() {
        let (colours, mut judged) = (render(&scene, SIZE, gpu).colours, 0);
        for (index, colour) in colours.iter().enumerate() {
            let c = scene
                .view()
                .point_at(
                    Pixel { x: (index % 96) as f64 + 0.5, y: (index / 96) as f64 + 0.5 },
                    SIZE,
                )
                .to_f64();
            let multiplier = Complex::one() - (Complex::one() - c.scaled(4.0)).sqrt();
            let distance = (0..2000).map(|step| (on_cardioid(step) - c).norm()).fold(9.0, f64::min)
                / scene.view().spacing(SIZE).to_f64();
            if multiplier.norm() < 1.0 && (0.3..1.5).contains(&distance) {
                let estimate = (f64::from(colour.to_le_bytes()[0]) / 255.0).powi(2) / 0.15;
                assert!(
                    (estimate / 4.0..=estimate).contains(&distance),
                    "{estimate} for {distance}"
                );
                judged += 1;
            }
        }
        assert!(judged > 100);
    }
}

#[test]
fn periods_get_their_own_colours() {
    let colour = |place: &str| {
        let scene = scene(&format!("#{place}&zoom=1e3&iter=2000&inside=period"));
        let [cpu, gpu] = backends().map(|gpu| render(&scene, Size::new(1, 1), gpu).colours);
        assert!(colour_difference(&cpu, &gpu) < 1.0);
        cpu
    };
    let (rabbit, airplane, basilica) =
        (colour("re=-0.12256&im=0.74486"), colour("re=-1.75488&im=0"), colour("re=-1&im=0"));
    assert!(
        colour_difference(&rabbit, &airplane) < 1.0 && colour_difference(&rabbit, &basilica) > 20.0
    );
}

//! Every formula, in every number type, on both back ends.

use crate::oracle::{SIZE, check, dive};
use crate::{backends, distinct, render, render_with, scene};
use fathom_engine::gpu::sources;
use fathom_engine::{Method, Options, References, Spec};
use fathom_escape::plan::{Float, Plan};
use fathom_formula::{CATALOGUE, Stop};
use fathom_scene::{Scene, Zoom};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

/// Plain, perturbed in f32, perturbed in f64, and beyond the range of f32.
const DEPTHS: [f64; 4] = [0.0, 8.0, 15.0, 36.0];

/// These differ from the Burning Ship only in where they fold.
const VARIATIONS: [&str; 3] = ["celtic", "buffalo", "perpendicular"];

fn check_at_every_depth(link: &str) {
    let limit = if link.contains("iter=") { "" } else { "&iter=1500" };
    let start = scene(&format!("{link}{limit}"));
    let is_variation = VARIATIONS.iter().any(|name| link.contains(name));
    for depth in DEPTHS.into_iter().step_by(if is_variation { 3 } else { 1 }) {
        check(&dive(&start, depth));
    }
}

#[test]
fn every_escaping_formula_is_right() {
    // The Gingerbread man's orbits are all bounded, so it has no edge to dive at.
    for builtin in CATALOGUE
        .iter()
        .filter(|builtin| matches!(builtin.stop, Stop::Escape) && builtin.key != "gingerbread")
    {
        check_at_every_depth(&format!("#f={}", builtin.key));
    }
    check(&scene("#f=gingerbread&iter=100&bailout=9"));
}

#[test]
fn every_converging_formula_is_right() {
    for builtin in
        CATALOGUE.iter().filter(|builtin| matches!(builtin.stop, Stop::Converge | Stop::Either))
    {
        check_at_every_depth(&format!("#f={}", builtin.key));
    }
}

#[test]
fn every_transcendental_formula_is_right() {
    for builtin in CATALOGUE.iter().filter(|builtin| matches!(builtin.stop, Stop::Strip(_))) {
        check_at_every_depth(&format!("#f={}", builtin.key));
    }
}

#[test]
fn a_pixel_keeps_its_digits_where_a_steep_formula_parts_it_from_the_reference() {
    for (formula, centre, rest) in [
        (
            "f=custom&expr=c exp(z)",
            "re=1.19897635940829637&im=3.35255821357800333",
            "zoom=1.2e8&iter=100",
        ),
        (
            "f=custom&expr=exp(z)+c",
            "re=0.383366582095947104865532967&im=1.36550760624041166852947",
            "zoom=1.2e18&iter=100",
        ),
        (
            "f=custom&expr=exp(z^2)+c",
            "re=-1.179272231827218857482203303&im=-1.234867667232522722303832967",
            "zoom=1.2e18&iter=100",
        ),
        ("power=64", "re=-0.956431920662197419&im=0.116558132184053408", "zoom=1.3e9&iter=400"),
        (
            "f=nova&power=12",
            "re=-1.646712915822188866&im=0.182547567753387358",
            "zoom=1.3e9&iter=400",
        ),
    ] {
        assert!(distinct(&check(&scene(&format!("#{formula}&{centre}&{rest}")))) > 1, "{formula}");
    }
}

#[test]
fn newtons_method_of_high_degree_is_right() {
    let place = "re=1.101857000484623122981&im=-0.525670933581483846413&zoom=1.3e12";
    assert!(distinct(&check(&scene(&format!("#f=newton&power=20&{place}&iter=400")))) > 3);
}

#[test]
fn julia_planes_and_high_powers_are_right() {
    for link in [
        "#power=7",
        "#power=3&julia=0.4,0.1",
        "#f=burning-ship&julia=0.3,-0.9",
        "#f=custom&expr=z^2-0.8+0.156i&iter=4000",
        "#f=custom&expr=z^3+c z+1&start=c/3",
    ] {
        check_at_every_depth(link);
    }
}

#[test]
fn the_general_kernel_equals_the_tuned_ones() {
    for link in [
        "#iter=300",
        "#re=0&im=1&zoom=1e20&iter=500",
        "#re=0&im=1&zoom=1e330&iter=2000",
        "#julia=0,1&zoom=1e200&iter=2000",
    ] {
        for gpu in backends() {
            let float = if gpu.is_some() { Float::Single } else { Float::Double };
            let [tuned, general] = [true, false].map(|is_tuned| {
                let (band, _) = render_with(&scene(link), SIZE, gpu.clone(), |request| {
                    request.options.set(Method::Tuned, is_tuned);
                    // Only the general kernel has a traced program.
                    let plan =
                        Plan::new(&scene(link), SIZE, float, request.options.methods()).unwrap();
                    assert_eq!(
                        plan.program.is_none(),
                        is_tuned,
                        "{link} would compare a kernel with itself"
                    );
                });
                band
            });
            let differing =
                tuned.counts.iter().zip(&general.counts).filter(|(a, b)| a != b).count();
            assert!(
                differing <= 2 && crate::colour_difference(&tuned.colours, &general.colours) < 0.3,
                "{link}: {differing}"
            );
        }
    }
}

#[test]
fn division_by_zero_and_overflow_escape_alike() {
    for link in [
        "#f=custom&expr=1/z+c",
        "#f=custom&expr=z/(c-c)+c",
        "#power=64&bailout=1e9",
        "#f=custom&expr=exp(exp(exp(z+3)))+c",
    ] {
        let [cpu, gpu] =
            backends().map(|gpu| render(&scene(&format!("{link}&iter=50")), SIZE, gpu));
        assert!(cpu.counts == gpu.counts, "{link}");
        assert!(crate::colour_difference(&cpu.colours, &gpu.colours) < 1.0, "{link}");
    }
}

fn random_formulas(count: usize) -> Vec<Scene> {
    let term = prop::sample::select(vec![
        "z",
        "z^2",
        "c z",
        "conj(z)",
        "abs(z)^2",
        "sin(z)",
        "exp(z/3)",
        "cos(c z)",
        "re(z) z",
        "z/(4+c)",
        "sinh(z/2)",
    ]);
    let text = (term.clone(), term, -40..40, 2..5)
        .prop_map(|(a, b, factor, power)| format!("z^{power} + {factor}e-2 {a} - 0.2i {b} + c"));
    let mut runner = TestRunner::deterministic();
    (0..count)
        .map(|_| {
            scene(&format!(
                "#f=custom&expr={}&iter=400",
                text.new_tree(&mut runner).unwrap().current()
            ))
        })
        .collect()
}

#[test]
fn random_formulas_perturb_as_big_numbers_iterate() {
    for scene in random_formulas(5) {
        assert!(distinct(&check(&dive(&scene, 16.0))) > 1, "{}", scene.link());
    }
}

#[test]
fn random_formulas_give_valid_shaders_in_every_colouring() {
    let colourings =
        fathom_scene::colour::EXTERIORS.iter().zip(fathom_scene::colour::INTERIORS.iter().cycle());
    for (index, (scene, (exterior, interior))) in
        random_formulas(23).iter().zip(colourings).enumerate()
    {
        let scene = scene.with_pairs([("colouring", *exterior), ("inside", *interior)]).unwrap();
        let mut view = scene.view().clone();
        view.zoom = ["1", "1e20", "1e99"][index % 3].parse::<Zoom>().unwrap();
        let spec = Spec::new(
            &scene.with_view(view),
            SIZE,
            400,
            &Options::default(),
            &References::default(),
        );
        sources(&spec).iter().for_each(|source| crate::gpu::translate(source));
    }
}

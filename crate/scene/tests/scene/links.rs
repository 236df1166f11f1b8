use fathom_formula::{CATALOGUE, EXAMPLES};
use fathom_scene::colour::{EXTERIORS, INTERIORS};
use fathom_scene::{Pixel, Scene, Size, keys};
use proptest::prelude::*;
use proptest::sample::select;

const PLACE: &str = "#re=-0.7436438870371587&im=0.131825904205312&zoom=1e9&iter=5000";

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

#[test]
fn defaults_never_change() {
    assert_eq!(scene("#").link(), "#v=1&re=-0.72&im=0&zoom=1.5");
    assert_eq!(scene("#julia=-0.123,0.745").link(), "#v=1&julia=-0.123,0.745&re=0&im=0&zoom=1.3");
    assert_eq!(scene("#power=3").link(), "#v=1&power=3&re=0&im=0&zoom=1.3");
    assert_eq!(
        scene("#f=logistic&julia=3,0").link(),
        "#v=1&f=logistic&julia=3,0&re=0.5&im=0&zoom=1.3"
    );
    assert_eq!(scene("#f=sine&julia=0,1").link(), "#v=1&f=sine&julia=0,1&re=0&im=0&zoom=0.5");
    let home = scene("");
    assert_eq!(
        (home.plane().unwrap().bailout, home.iteration_limit(), home.number(&keys::POWER)),
        (256.0, None, 2.0)
    );
}

#[test]
fn links_of_version_one_open_whole() {
    for link in include_str!("../../../../tests/fixtures/links-v1.txt").lines() {
        let opened = Scene::open(link).unwrap();
        assert_eq!((opened.scene.link().as_str(), opened.warnings.len()), (link, 0));
    }
}

#[test]
fn every_formula_and_example_opens() {
    for builtin in &CATALOGUE {
        assert_eq!(
            scene(&format!("#f={}&{}", builtin.key, builtin.presentation))
                .plane()
                .unwrap()
                .builtin
                .key,
            builtin.key
        );
    }
    for (text, rest) in EXAMPLES {
        assert!(
            Scene::open(&format!("#f=custom&expr={text}&{rest}")).unwrap().warnings.is_empty(),
            "{text}"
        );
    }
}

#[test]
fn a_bad_value_names_its_key_and_its_limit() {
    let nested = format!("#f=custom&expr={}z{}", "(".repeat(65), ")".repeat(65));
    let long = format!("#f=custom&expr=z{}", "+z".repeat(1000));
    let huge = format!("#re=0.{}", "1".repeat(1 << 20));
    for (link, key, cause) in [
        ("#zoom=1e100001", "zoom", "1e100000"),
        ("#zoom=1e99999999999999", "zoom", "1e100000"),
        ("#zoom=0", "zoom", "1e-3"),
        ("#zoom=", "zoom", "no value"),
        ("#iter=4000000001", "iter", "4,000,000,000"),
        ("#iter=1.5", "iter", "whole"),
        ("#power=65", "power", "64"),
        ("#re=abc&im=0", "re", "abc"),
        ("#julia=1", "julia", "comma"),
        ("#f=nope", "f", "mandelbrot"),
        ("#v=2", "v", "version 1"),
        ("#palette=12345", "palette", "12345"),
        ("#expr=z^2", "expr", "f=custom"),
        ("#f=custom&start=z", "start", "not z"),
        ("#f=custom&expr3=z+c", "expr3", "expr2"),
        ("#expr2=z+c", "expr2", "f=custom"),
        ("#f=custom&expr2=z+", "expr2", "column 3"),
        ("#f=custom&expr=w=w+z;w+c", "expr", "init"),
        ("#f=custom&init=pi=3", "init", "cannot be set"),
        ("#while=z", "while", "condition"),
        ("#plane=1/c", "plane", "pixel"),
        ("#skew=1,2,3", "skew", "four numbers"),
        ("#skew=1,2,2,4", "skew", "shorten"),
        (&nested, "expr", "64 levels"),
        (&long, "expr", "2,000"),
        (&huge, "link", "1 MB"),
    ] {
        let error = Scene::open(link).unwrap_err();
        assert!(error.key == key && error.problem.to_string().contains(cause), "{key}: {error}");
    }
}

#[test]
fn links_survive_chat_programs() {
    let encoded = PLACE.replace('#', "%23").replace('=', "%3D").replace('&', "%26");
    for mangled in [
        format!("https://example.org/fathom/{PLACE}"),
        format!("https://example.org/{encoded}"),
        format!("{PLACE})."),
        format!("{PLACE}!\""),
        PLACE.replace('&', "&amp;"),
        PLACE.replace("887", "8\r\n87"),
        PLACE.replace("887", "8%2087"),
    ] {
        assert_eq!(scene(&mangled), scene(PLACE), "{mangled}");
    }
    assert_eq!(scene("#f=custom&expr=c+sin(z))."), scene("#f=custom&expr=c+sin(z)"));
}

#[test]
fn a_cut_link_opens_and_says_so() {
    for cut in [
        "#v=1&re=-0.74",
        "#re=-0.74&im=0.1&zo",
        "#re=-0.74&zoom=",
        "#re=-0.74&zoom=1e",
        "#re=-0.74&julia=0.3",
    ] {
        let opened = Scene::open(cut).unwrap();
        assert_eq!(opened.scene.text(&keys::RE), "-0.74");
        assert!(
            matches!(&opened.warnings[..], [warning] if warning.to_string().contains("cut short")),
            "{cut}"
        );
    }
}

#[test]
fn an_unknown_key_is_named_and_ignored() {
    let opened = Scene::open("#sparkle=1&zoom=3").unwrap();
    assert_eq!(opened.scene, scene("#zoom=3"));
    assert!(opened.warnings[0].to_string().contains("sparkle"));
}

#[test]
fn pixels_sample_where_the_contract_says() {
    let offset = |link: &str| {
        scene(link).view().offset_at(Pixel { x: 7.5, y: 0.5 }, Size::new(8, 4)).0.to_f64().parts()
    };
    assert_eq!(offset("#zoom=2"), [1.75, 0.75]);
    assert_eq!(offset("#zoom=2&rot=90"), [-0.75, 1.75]);
    assert_eq!(offset("#zoom=2&mirror=1"), [1.75, -0.75]);
}

fn scenes() -> impl Strategy<Value = Scene> {
    let place = (
        "-?[01]\\.[0-9]{1,400}",
        "-?[01]\\.[0-9]{1,400}",
        "[1-9]\\.[0-9]{1,12}e[0-9]{1,4}",
        -720.0..720.0f64,
        any::<bool>(),
    );
    let look = (
        select(&EXTERIORS[..]),
        select(&INTERIORS[..]),
        "[0-9a-f]{6}(-[0-9a-f]{6}(@0\\.[0-9]{1,3})?){0,6}",
        1..4_000_000_000u32,
    );
    let formula = select(vec![
        "",
        "f=tricorn&power=5",
        "julia=-0.1000000000000000000000001,1e-40",
        "f=custom&expr=a z² − sin(c)&p.a=0.3",
    ]);
    (place, look, formula).prop_map(
        |((re, im, zoom, rot, mirror), (exterior, interior, palette, iter), formula)| {
            let look =
                format!("colouring={}&inside={}&palette={palette}&iter={iter}", exterior, interior);
            scene(&format!(
                "#{formula}&re={re}&im={im}&zoom={zoom}&rot={rot}&mirror={mirror}&{look}"
            ))
        },
    )
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn a_scene_survives_its_link(scene in scenes()) {
        let opened = Scene::open(&scene.link()).unwrap();
        prop_assert_eq!(opened.scene, scene);
        prop_assert!(opened.warnings.is_empty());
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer(
        scene in scenes(), x in 0.0..1440.0, y in 0.0..900.0, factor in 0.2..5.0, degrees in -90.0..90.0,
    ) {
        let (size, pointer) = (Size::new(1440, 900), Pixel { x, y });
        let point = scene.view().point_at(pointer, size);
        let after = scene.view().dragged(pointer, pointer, factor, degrees, size).pixel_of(&point, size);
        prop_assert!((after.x - x).hypot(after.y - y) < 1e-3, "{after:?}");
    }

    #[test]
    fn a_damaged_link_opens_or_is_refused(scene in scenes(), at in 0.0..1.0, cut in 0..20usize, junk in "[-+.,&=%#e0-9a-z()^é ]{0,6}") {
        let mut link = scene.link();
        let at = (at * link.len() as f64) as usize;
        link.replace_range(at..(at + cut).min(link.len()), &junk);
        match Scene::from_link(&link) {
            Ok(scene) => prop_assert_eq!(Scene::from_link(&scene.link()).unwrap(), scene),
            Err(error) => prop_assert!(!error.key.is_empty() && !error.problem.to_string().is_empty()),
        }
    }
}

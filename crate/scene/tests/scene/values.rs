//! The typed parts of a scene, and scenes between two others.

use fathom_number::Vec3;
use fathom_scene::{Cut, Levels, Pin, Problem, Scene, Sky, Subject, Value, keys};

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

fn between(from: &str, to: &str, t: f64) -> Scene {
    scene(from).lerp(&scene(to), t).unwrap()
}

#[test]
fn a_link_resolves_to_a_plane_a_classroom_or_a_solid() {
    let julia = scene("f=tricorn&julia=0.1,2&iter=70&bailout=4");
    let Subject::Plane(plane) = julia.subject() else { panic!("{julia:?}") };
    assert_eq!(
        (plane.builtin.key, plane.iteration_limit, plane.bailout),
        ("tricorn", Some(70), 4.0)
    );
    assert_eq!(plane.julia, "0.1,2".parse().ok());

    let lesson = scene("mode=classroom&z0=1,2&upto=3&pins=c:0,1&rays=9/7");
    let Subject::Classroom(_, classroom) = lesson.subject() else { panic!("{lesson:?}") };
    assert_eq!(
        (&classroom.start, classroom.paused_at, classroom.length),
        (&"1,2".parse().ok(), Some(3), 40)
    );
    assert_eq!(*classroom.pins, [Pin::Parameter("0,1".parse().unwrap())]);
    assert_eq!(classroom.rays[0].to_string(), "2/7");
    assert!(matches!(lesson.picture().subject(), Subject::Plane(_)));

    let solid = scene("f=mandelbox&cut=y&cutat=0.5&sky=dusk&mode=classroom");
    assert!(
        solid.plane().is_none()
            && solid.classroom().is_none()
            && solid.value(&keys::EXPR).is_none()
    );
    let solid = solid.solid().unwrap();
    assert_eq!(
        (solid.key, solid.lighting.sky, solid.levels),
        ("mandelbox", Sky::Dusk, Levels::Fixed(32))
    );
    assert_eq!(solid.parameters, [("scale", -2.2), ("core", 0.5)]);
    assert_eq!(solid.cut, Some(Cut { normal: Vec3::new(0.0, 1.0, 0.0), at: 0.5 }));
}

#[test]
fn keys_that_do_not_apply_survive_a_change_of_formula_and_back() {
    let plane = scene("colouring=bands&iter=99&sky=day");
    assert_eq!(plane.with("f", "menger").unwrap().with("f", "").unwrap(), plane);
}

#[test]
fn a_refusal_is_data() {
    let problem = |link| Scene::from_link(link).unwrap_err().problem;
    assert_eq!(problem("power=65"), Problem::OutOfRange([2.0, 64.0]));
    assert_eq!(problem("f=menger&start=1"), Problem::NeedsCustom("menger".into()));
    assert!(matches!(problem("f=custom&expr=z+"), Problem::Syntax(error) if error.column == 3));
}

#[test]
fn each_kind_of_value_moves_on_its_own_scale() {
    let palette = "000000-ffffff";
    for (key, from, to, t, expected) in [
        ("offset", "0.25", "0.75", 0.25, "0.375"),
        ("density", "1", "16", 0.5, "4"),
        ("rot", "170", "-150", 0.5, "-170"),
        ("iter", "100", "4000000000", 0.5, "2000000050"),
        ("zoom", "1e10", "1e3010", 0.25, "1e760"),
        ("re", "1", "1.000000000000000000000000000004", 0.25, "1.000000000000000000000000000001"),
        ("julia", "0,1", "1,-1", 0.25, "0.25,0.5"),
        ("palette", "000000", "ffffff", 0.5, "636363"),
        ("palette", palette, "000000", 0.5, "000000-636363"),
        ("colouring", "bands", "slope", 0.49, "bands"),
        ("colouring", "bands", "slope", 0.5, "slope"),
        ("offset", "0.25", "0.75", 7.0, "0.75"),
    ] {
        let param = keys::find(key).unwrap();
        let [from, to]: [Value; 2] = [from, to].map(|text| param.kind.parse(text).unwrap());
        assert_eq!(param.lerp(&from, &to, t).to_string(), expected, "{key}");
    }
}

#[test]
fn a_scene_between_two_has_values_between_theirs() {
    assert_eq!(
        between("julia=0,1&offset=0.5", "julia=1,0", 0.25),
        scene("julia=0.25,0.75&offset=0.375")
    );
    assert_eq!(between("f=phoenix", "f=phoenix&p.p=0.5", 0.75), scene("f=phoenix&p.p=0.25"));
    assert_eq!(
        between("f=newton", "f=newton&power=5&zoom=1.2", 0.5),
        scene("f=newton&power=4&zoom=1.2")
    );
    let [near, far] = ["f=menger&distance=1&yaw=170&fog=0", "f=menger&distance=4&yaw=-150&fog=1"];
    assert_eq!(between(near, far, 0.5), scene("f=menger&distance=2&yaw=-170&fog=0.5"));
    assert_eq!(between("f=tricorn", "f=menger", 0.4), scene("f=tricorn"));
}

#[test]
fn a_dive_keeps_its_goal_in_view_and_every_scene_has_a_link() {
    let (from, to) = (scene("palette=ember"), scene("re=0&im=1&zoom=1e400&rot=40&density=3"));
    assert_eq!([0.0, 1.0].map(|t| from.lerp(&to, t).unwrap()), [from.clone(), to.clone()]);
    for step in 1..20 {
        let t = f64::from(step) / 20.0;
        let between = from.lerp(&to, t).unwrap();
        let view = between.view();
        assert!((view.zoom.value().log10() - 400.0 * t).abs() < 1.0, "{t}");
        assert!(
            (to.view().centre.offset_from(&view.centre).0.norm() * view.zoom.value()).to_f64()
                < 2.0,
            "{t}"
        );
        assert_eq!(scene(&between.link()), between);
    }
}

#[test]
fn a_way_through_invalid_scenes_is_refused() {
    let halfway = scene("f=mandelbox&scale=-2").lerp(&scene("f=mandelbox&scale=2"), 0.5);
    assert!(matches!(halfway.unwrap_err().problem, Problem::MandelboxScale(_)));
}

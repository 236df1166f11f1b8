//! The classroom's mathematics against known answers.

use fathom_dynamics::*;
use fathom_scene::keys::classroom as keys;
use fathom_scene::linked::{enter, julia_scene, marked, with_julia_view};
use fathom_scene::{BUILT_IN_LESSONS, Lesson, Point, Scene, Size, Step, with_bare_step_filled};

const SIZE: Size = Size::new(400, 400);

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

fn point(text: &str) -> Point {
    text.parse().unwrap()
}

fn judge(link: &str, c: &str, start: Option<&str>) -> Verdict {
    let seed = Seed::new(scene(link).plane().unwrap(), point(c), start.map(point));
    SlicedTask::new(|pacer| verdict(seed, 40_000, pacer)).finish()
}

fn snapped(link: &str, c: &str, target: Target) -> Snapped {
    SlicedTask::new(|pacer| snap(scene(link), point(c), target, pacer)).finish().unwrap()
}

#[track_caller]
fn assert_near(value: Value, re: f64, im: f64, tolerance: f64) {
    assert!((value - Value::new(re, im)).norm() <= tolerance, "{value:?} is not {re}, {im}");
}

fn attractor(verdict: Verdict) -> Cycle {
    match verdict.fate {
        Fate::Attracted(cycle) => cycle,
        fate => panic!("{fate:?} at {}", verdict.seed.c),
    }
}

#[test]
fn escape_counts() {
    for (c, count) in [
        ("-0.75,0.1", 33),
        ("-0.75,0.01", 315),
        ("-0.75,0.001", 3143),
        ("-1.5,1", 2),
        ("0.26,0", 30),
    ] {
        let verdict = judge("bailout=2", c, None);
        assert_eq!(
            (verdict.escape_count, verdict.is_connected()),
            (Some(count), Some(false)),
            "{c}"
        );
    }
}

#[test]
fn passing_a_small_bailout_is_not_called_escape() {
    let verdict = judge("bailout=1", "-1.1,0", None);
    assert_eq!((verdict.escape_count, verdict.is_connected()), (Some(1), Some(true)));
}

#[test]
fn multipliers_of_periods_one_and_two() {
    for index in 0..60 {
        let size = [0.1, 0.7, 0.999][index % 3];
        let multiplier = Value::at_angle(index as f64 * 0.37).scaled(size);
        let of_period_one = multiplier.scaled(0.5) - multiplier.square().scaled(0.25);
        for (period, c) in [(1, of_period_one), (2, multiplier.scaled(0.25) - Value::one())] {
            let cycle = attractor(judge("", &Point::from_f64(c).to_string(), None));
            assert_eq!(cycle.period, period, "{c:?}");
            assert_near(cycle.multiplier.unwrap(), multiplier.re, multiplier.im, 1e-10);
        }
    }
}

#[test]
fn the_orbit_of_i_lands_on_a_repelling_cycle() {
    let seed = Seed::new(scene("").plane().unwrap(), point("0,1"), None);
    let visits = SlicedTask::new(|pacer| orbit(seed, 4, 20, pacer)).finish();
    let points: Vec<String> = visits.iter().map(|visit| visit.point.to_string()).collect();
    assert_eq!(points, ["0,0", "0,1", "-1,1", "0,-1", "-1,1"]);

    let words = judge("", "0,1", None).words();
    let said = [Some(words.headline), words.detail, words.julia].map(|it| it.unwrap().to_string());
    assert_eq!(
        said,
        [
            "The orbit lands on a repelling cycle of period 2 after 2 steps.",
            "Each round scales gaps by 5.657 (multiplier 4 + 4i).",
            "The Julia set is connected."
        ]
    );
    assert!(matches!(
        judge("", "0,1", Some("-1,1")).fate,
        Fate::Lands(Landing { preperiod: 0, .. })
    ));
    assert_eq!(judge("", "0,1", Some("-1,-1")).fate, Fate::Escapes);
}

#[test]
fn nothing_is_claimed_that_was_not_computed() {
    for parabolic in ["0.25,0", "-0.75,0", "-1.25,0", "0.25,0.5", "0.250000000000000000001,0"] {
        assert_eq!(judge("", parabolic, None).fate, Fate::Undecided, "{parabolic}");
    }
    assert_eq!(judge("", "0.250000000000000000001,0", None).is_connected(), None);
    let chaotic = judge("", "-1.9,0", None);
    assert!(
        chaotic.fate == Fate::Undecided
            && chaotic.lost_precision
            && chaotic.is_connected() == Some(true)
    );
    // These differ from i and -2 far beyond f64.
    let beside = judge("", &format!("1e-60,1.{}1", "0".repeat(70)), None);
    assert!(beside.fate == Fate::Escapes && beside.near_landing.is_none());
    assert_eq!(judge("", &format!("-2.{}1,0", "0".repeat(20)), None).fate, Fate::Escapes);
    assert_eq!(judge("f=burning-ship", "-0.1,0", None).is_connected(), None);
    assert_eq!(judge("", "-1,0", Some("2,0")).is_connected(), None);
}

#[test]
fn other_formulas_have_verdicts() {
    let trap = attractor(judge("f=newton&expr=z^3-2z+2", "0,0", Some("0.05,0.03")));
    assert_eq!(trap.period, 2);
    assert_near(trap.points[0] + trap.points[1], 1.0, 0.0, 1e-9);
    assert_near(
        attractor(judge("f=logistic", "2.5,0", None)).multiplier.unwrap(),
        -0.5,
        0.0,
        1e-10,
    );
    let folded = attractor(judge("f=tricorn", "-1.1,0", None));
    assert_eq!((folded.period, folded.multiplier), (2, None));
    assert_eq!(attractor(judge("f=phoenix", "0.1,0", None)).period, 1);
    assert_eq!(judge("f=exponential", "1,0", None).fate, Fate::Escapes);
}

#[test]
fn the_orbits_of_programs_keep_their_variables_phases_and_conditions() {
    let visits = |link: &str| {
        let seed = Seed::new(scene(link).plane().unwrap(), point("3,0"), None);
        let visits = SlicedTask::new(|pacer| orbit(seed, 4, 8, pacer)).finish();
        visits.iter().map(|visit| visit.value.re).collect::<Vec<_>>()
    };
    assert_eq!(visits("f=custom&init=w=1&expr=w=2w;z+w+c"), [0.0, 5.0, 12.0, 23.0, 42.0]);
    assert_eq!(visits("f=custom&expr=z+c&expr2=if(z<5,3z,-z)"), [0.0, 3.0, 9.0, 12.0, -12.0]);
    assert_eq!(visits("f=custom&expr=z+c&while=z<5&plane=pixel+1"), [0.0, 4.0, 8.0]);
    assert_eq!(judge("f=custom&expr=z+c&while=z<5", "1,0", None).escape_count, Some(5));
    // z stands still, but the formulas take turns.
    assert_eq!(attractor(judge("f=custom&expr=z^2+c&expr2=z^3+c", "0,0", None)).period, 2);
}

#[test]
fn a_stretch_is_measured_and_undone() {
    let skew = |link: &str| {
        let scene = scene(link);
        SlicedTask::new(|pacer| unstretching(scene, SIZE, 5000, pacer)).finish().unwrap()
    };
    let stretched = "f=custom&expr=z^2+4re(c)+i im(c)&re=0&im=1&zoom=1e40";
    assert_eq!(skew(stretched).to_string(), "0.5,0,0,2");
    assert_eq!(skew(&format!("{stretched}&rot=90&skew=1,1,0,1")).to_string(), "2,0,0,0.5");
    assert_eq!(skew("re=0&im=1&zoom=1e40&skew=3,0,0,1").to_string(), "1,0,0,1");
    let streaks = "f=burning-ship&re=-1.624327150351976646&im=-0.001187475146007071&zoom=3.3e13";
    assert!(skew(streaks).stretch() > 10.0, "{}", skew(streaks));
}

#[test]
fn snapping_finds_the_nuclei_of_period_three() {
    for (from, re, im) in [
        ("-1.74,0.01", -1.754_877_666_246_692_7, 0.0),
        ("-0.1,0.8", -0.122_561_166_876_653_6, 0.744_861_766_619_744_2),
        ("-0.15,-0.7", -0.122_561_166_876_653_6, -0.744_861_766_619_744_2),
    ] {
        let nucleus = snapped("", from, Target::Nucleus);
        assert_eq!(nucleus.period, 3);
        assert_near(nucleus.c.to_f64(), re, im, 1e-15);
    }
}

#[test]
fn snapping_finds_misiurewicz_points() {
    let at_i = snapped("zoom=3", "0.005,1.005", Target::Misiurewicz);
    assert_eq!((at_i.c.to_string().as_str(), at_i.preperiod, at_i.period), ("0,1", 2, 2));
    assert_near(at_i.ratio.unwrap(), 0.8, -0.4, 1e-12);

    let branch = snapped("zoom=10", "-0.1,0.957", Target::Misiurewicz);
    assert_near(branch.c.to_f64(), -0.101_096_363_845_622, 0.956_286_510_809_142, 1e-14);
    let landing = judge("", &branch.c.to_string(), None).near_landing.unwrap();
    assert_eq!((landing.preperiod, landing.cycle.period), (4, 1));
}

#[test]
fn a_deep_nucleus_is_found_judged_and_labelled() {
    let nucleus = snapped("re=0&im=1&zoom=1e40", "0,1", Target::Nucleus);
    assert!(nucleus.c.offset_from(&point("0,1")).0.norm().log10() < -39.0);
    let cycle = attractor(judge("", &nucleus.c.to_string(), None));
    assert!(cycle.period == nucleus.period && cycle.multiplier.unwrap().norm() < 1e-9);

    let around = scene(&format!("re={}&im={}&zoom=1e40", nucleus.c.re, nucleus.c.im));
    let mut search =
        fathom_escape::deep::NucleusSearch::new(&around.with("zoom", "1e50").unwrap(), SIZE)
            .unwrap();
    let framed = search.advance(usize::MAX).unwrap().unwrap().scene;
    let found = SlicedTask::new(|pacer| bulbs(framed, SIZE, pacer)).finish();
    for multiple in 1..=4 {
        assert!(found.iter().any(|bulb| bulb.period == multiple * nucleus.period), "{multiple}");
    }
}

#[test]
fn bulbs_are_labelled_with_the_period_of_their_nucleus() {
    let found = SlicedTask::new(|pacer| bulbs(scene(""), SIZE, pacer)).finish();
    let count = |period| found.iter().filter(|bulb| bulb.period == period).count();
    assert_eq!([1, 2, 3, 4, 5].map(count), [1, 1, 2, 3, 4]);
    for bulb in found {
        assert_eq!(attractor(judge("", &bulb.nucleus.to_string(), None)).period, bulb.period);
    }
}

fn landing_point(fraction: &str, degree: u32, julia: Option<Value>) -> Value {
    let angle = scene(&format!("mode=classroom&rays={fraction}")).classroom().unwrap().rays[0];
    *SlicedTask::new(|pacer| ray(angle, degree, julia, pacer)).finish().last().unwrap()
}

#[test]
fn parameter_rays_land() {
    assert_near(landing_point("1/2", 2, None), -2.0, 0.0, 1e-10);
    assert_near(landing_point("1/6", 2, None), 0.0, 1.0, 1e-10);
    // At a parabolic point, the distance after n levels is about pi / n.
    for fraction in ["1/3", "2/3"] {
        assert_near(landing_point(fraction, 2, None), -0.75, 0.0, 0.004);
    }
    for fraction in ["1/7", "2/7"] {
        assert_near(landing_point(fraction, 2, None), -0.125, 3.0 * 3f64.sqrt() / 8.0, 0.004);
    }
    assert_near(landing_point("0", 3, None), on_cardioid(3, 0.0).re, 0.0, 1e-4);
}

#[test]
fn dynamical_rays_land() {
    assert_near(landing_point("1/3", 2, Some(Value::new(0.0, 1.0))), -1.0, 1.0, 1e-10);
    assert_near(
        landing_point("1/3", 2, Some(Value::real(-1.0))),
        (1.0 - 5f64.sqrt()) / 2.0,
        0.0,
        1e-10,
    );
    assert_near(landing_point("1/4", 5, Some(Value::zero())), 0.0, 1.0, 1e-10);
}

#[test]
fn wrong_values_name_their_key() {
    for link in [
        "rays=1/0",
        "rays=half",
        "rays=0.5",
        "pins=q:1,2",
        "twin=0,0",
        "lesson=none",
        "c=1",
        "length=0",
    ] {
        assert_eq!(Scene::from_link(link).unwrap_err().key, link.split('=').next().unwrap());
    }
}

#[test]
fn every_short_cycle_is_found() {
    let seed = Seed::new(scene("").plane().unwrap(), point("-0.123,0.745"), None);
    let found =
        SlicedTask::new(|pacer| periodic_orbits(seed, 5, Value::zero(), 2.0, pacer)).finish();
    let count = |period| found.iter().filter(|orbit| orbit.points.len() == period).count();
    assert_eq!([1, 2, 3, 4, 5].map(count), [2, 1, 2, 3, 6]);
    let attracting: Vec<usize> =
        found.iter().filter(|orbit| orbit.rate < 1.0).map(|orbit| orbit.points.len()).collect();
    assert_eq!(attracting, [3]);
}

#[test]
fn the_julia_set_of_zero_and_its_equipotentials_are_circles() {
    let sketch =
        SlicedTask::new(|pacer| inverse_iteration(scene("julia=0,0&zoom=1"), SIZE, pacer)).finish();
    let inked = sketch.ink.iter().enumerate().filter(|(_, ink)| **ink > 0);
    let radii: Vec<f64> =
        inked.map(|(at, _)| ((at % 400) as f64 - 199.5).hypot((at / 400) as f64 - 199.5)).collect();
    assert!(radii.len() > 600 && radii.iter().all(|radius| (radius - 100.0).abs() < 1.0));

    let segments =
        SlicedTask::new(|pacer| equipotentials(scene("julia=0,0&zoom=1"), SIZE, pacer)).finish();
    let levels: Vec<f64> = segments.iter().map(|[end, _]| end.norm().ln().log2()).collect();
    assert!(levels.len() > 500 && levels.iter().all(|level| (level - level.round()).abs() < 0.05));
}

#[test]
fn the_bifurcation_diagram_forks_under_the_bulbs() {
    let sketch =
        SlicedTask::new(|pacer| bifurcation(scene("re=-1&im=0&zoom=1"), SIZE, pacer)).finish();
    let branches = |c: f64| {
        let column: Vec<u8> = sketch
            .ink
            .iter()
            .skip((200.0 + (c + 1.0) * 100.0) as usize)
            .step_by(400)
            .copied()
            .collect();
        column.windows(2).filter(|pair| pair[0] == 0 && pair[1] > 0).count()
    };
    assert_eq!([0.5, -0.5, -1.0, -1.32].map(branches), [0, 1, 2, 4]);
}

#[test]
fn the_cobweb_and_the_tracks_of_c() {
    let seed = Seed::new(scene("").plane().unwrap(), point("-1,0"), None);
    let web = SlicedTask::new(|pacer| cobweb(seed, 2, -2.0, 2.0, pacer)).finish().web;
    let corners: Vec<[f64; 2]> = web.iter().map(|corner| corner.parts()).collect();
    assert_eq!(corners, [[0.0, 0.0], [0.0, -1.0], [-1.0, -1.0], [-1.0, 0.0], [0.0, 0.0]]);
    assert_near(on_cardioid(2, 1.0 / 3.0), -0.125, 3.0 * 3f64.sqrt() / 8.0, 1e-12);
    assert_eq!(along_path(&["0,0", "1,0", "1,3"].map(point), 0.5, 6), Some(point("1,1")));
}

#[test]
fn a_job_gives_the_same_answer_in_slices() {
    let seed = Seed::new(scene("bailout=2").plane().unwrap(), point("-0.75,0.01"), None);
    let mut job = SlicedTask::new(|pacer| verdict(seed, 1000, pacer));
    let (slices, sliced) = (1..).find_map(|slice| Some((slice, job.advance(10_000)?))).unwrap();
    assert!(slices > 10 && sliced.escape_count == Some(315));
}

#[test]
fn the_julia_pane_has_only_the_keys_of_its_picture() {
    let linked = enter(&scene("julia=-1,0.25&re=0.5&im=0&zoom=3&palette=001133-ffaa00"));
    let julia = julia_scene(&linked.with("axes", "1").unwrap(), &marked(&linked)).unwrap();
    assert_eq!(julia, scene("julia=-1,0.25&re=0.5&im=0&zoom=3&palette=001133-ffaa00"));

    let twinned = scene("mode=classroom&c=0,1&twin=0,2&re=0.01&im=1&zoom=40");
    let julia = julia_scene(&twinned, &marked(&twinned)).unwrap();
    assert_eq!(julia.view(), scene("re=0&im=1.02&zoom=20&rot=90").view());
    assert_eq!(with_julia_view(&twinned, julia.view()), twinned);
}

#[test]
fn lessons_survive_a_round_trip() {
    for name in BUILT_IN_LESSONS {
        let lesson: Lesson = std::fs::read_to_string(format!("../../www/lessons/{name}.txt"))
            .unwrap()
            .parse()
            .unwrap();

        assert_eq!(lesson.to_string().parse(), Ok(lesson.clone()));
        let opened = with_bare_step_filled(&scene(&format!("lesson={name}&step=2")), |_| {
            Some(lesson.clone())
        })
        .unwrap();
        assert_eq!(Step::scene_of(&opened), lesson.steps[1].scene);
    }
}

#[test]
fn lessons_of_version_one_still_open() {
    let lesson: Lesson =
        include_str!("../../../tests/fixtures/lessons/version-1.txt").parse().unwrap();
    assert_eq!(
        lesson.steps[0].text,
        "Three lobes meet at every joint.\n<img src=x onerror=alert(1)> is only text."
    );
    assert!(lesson.to_string().starts_with("Fathom lesson 1\n"), "older copies read it");
    let linked = scene(include_str!("../../../tests/fixtures/lessons/version-1.link"));
    assert_eq!(linked.text(&keys::LESSON).parse(), Ok(lesson.clone()));
    assert_eq!(Step::scene_of(&linked), lesson.steps[1].scene);

    for (text, complaint) in [
        ("Fathom lesson 3\nstep: a", "version 1 or 2"),
        ("Fathom lesson 2\nstep: a\ngoal: fun", "line 3: “fun” is not one of period, dust"),
        ("Fathom lesson 2\nstep: a\ngoal: dust 3", "“dust 3” is not one of"),
        ("Fathom lesson 2\nstep: a\ngoal: period", "needs a number"),
        ("Fathom lesson 2\nstep: a\ngoal: period 0", "between 1 and 100,000"),
        ("Fathom lesson 1\nstep: a\nlink: #zoom=0", "line 3: zoom"),
        ("Fathom lesson 1\nstep: a\nlink: #%6Cesson=pi", "cannot hold a lesson"),
        ("Fathom lesson 1\ntitle: a", "at least one step"),
    ] {
        assert!(text.parse::<Lesson>().unwrap_err().to_string().contains(complaint), "{text}");
    }
}

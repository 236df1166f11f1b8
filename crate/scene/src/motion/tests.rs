use super::*;
use crate::{Pixel, Scene, Size, View};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SIZE: Size = Size::new(1280, 720);

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a.x - b.x).hypot(a.y - b.y)
}

fn pixel() -> impl Strategy<Value = Pixel> {
    (0.0..1280.0, 0.0..720.0).prop_map(|(x, y)| Pixel { x, y })
}

fn any_scene() -> impl Strategy<Value = Scene> {
    let depth = prop_oneof![0..20, 20..1200];
    (-2.0..1.0, -1.0..1.0, depth, -180..180, 0..2, pixel()).prop_map(
        |(re, im, depth, rot, mirror, from)| {
            let shallow =
                scene(&format!("re={re}&im={im}&zoom=1e{depth}&rot={rot}&mirror={mirror}"));
            // The pan fills the centre's last digits.
            Stroke { to: SIZE.middle(), ..Stroke::zoom(from, 1.0) }.apply(&shallow, SIZE).0
        },
    )
}

/// How far the picture moves from one view to the next, in the units of [`Flight::length`].
fn jump(from: &View, to: &View) -> f64 {
    let pan =
        distance(from.pixel_of(&to.centre, SIZE), SIZE.middle()) / (SIZE.shorter_side() / 2.0);
    pan.hypot((to.zoom.value() / from.zoom.value()).log2() * std::f64::consts::LN_2)
}

fn thrown(pixels_a_second: f64, rest: f64) -> Option<Glide> {
    let mut tracker = Tracker::default();
    for frame in 0..=30 {
        let seconds = f64::from(frame) / 60.0;
        tracker.record(seconds, Pixel { x: seconds * pixels_a_second, y: 0.0 });
    }
    tracker.release(0.5 + rest, 1.0)
}

fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn eased_zoom_keeps_the_point_under_the_pointer(
        start in any_scene(), at in pixel(), factor in 0.1..10.0f64, rate in 10.0..240.0f64
    ) {
        let point = start.view().point_at(at, SIZE);
        let (mut zoom, mut now) = (EasedZoom::default(), start.clone());
        zoom.add(factor);
        while !zoom.is_done() {
            now = Stroke::zoom(at, zoom.advance(1.0 / rate)).apply(&now, SIZE).0;
        }
        prop_assert!(distance(now.view().pixel_of(&point, SIZE), at) < 0.01);
        prop_assert!(((now.view().zoom.value() / start.view().zoom.value()).to_f64() / factor - 1.0).abs() < 1e-5);
    }

    #[test]
    fn a_pinch_keeps_the_plane_under_both_fingers(
        start in any_scene(), before in [pixel(), pixel()], after in [pixel(), pixel()]
    ) {
        prop_assume!(distance(before[0], before[1]) > 20.0 && distance(after[0], after[1]) > 20.0);
        let pinched = Stroke::pinch(before, after).apply(&start, SIZE).0;
        for (from, to) in before.into_iter().zip(after) {
            prop_assert!(distance(pinched.view().pixel_of(&start.view().point_at(from, SIZE), SIZE), to) < 0.01);
        }
    }

    #[test]
    fn an_eased_pan_comes_in_whole_pixels_and_loses_none(x in -500..500i32, y in -500..500i32, rate in 10.0..240.0f64) {
        let (mut pan, mut whole, mut total) = (EasedPan::default(), WholePixels::default(), [0.0; 2]);
        pan.add([x.into(), y.into()]);
        while !pan.is_done() {
            let step = whole.take(pan.advance(1.0 / rate));
            prop_assert_eq!(step, step.map(f64::round));
            total = [total[0] + step[0], total[1] + step[1]];
        }
        prop_assert_eq!(total, [f64::from(x), f64::from(y)]);
    }

    #[test]
    fn a_flight_has_no_jump_at_any_depth(from in any_scene(), to in any_scene(), time in 0.0..1.0f64) {
        let flight = Flight::new(from.view(), to.view());
        prop_assert_eq!(&flight.at(1.0), to.view());
        prop_assert!(jump(from.view(), &flight.at(1e-4)) < 0.01 && jump(&flight.at(1.0 - 1e-4), to.view()) < 0.01);

        // The top of the arc, where the reckoning changes from one end to the other, is found by
        // bisection.
        let step = 0.01 / flight.length().max(1.0);
        let rises = |time: f64| flight.at(time + step).zoom.value() < flight.at(time).zoom.value();
        let (top, _) = (0..30).fold((0.0, 1.0), |(low, high), _| {
            let middle = (low + high) / 2.0;
            if rises(middle) { (middle, high) } else { (low, middle) }
        });
        for time in [time, top] {
            // The easing is at most 15/8 times as fast as a steady flight.
            prop_assert!(jump(&flight.at(time), &flight.at(time + step)) < 0.0195);
        }
    }
}

#[test]
fn a_straight_dive_is_as_long_as_its_zoom() {
    let (from, to) = (scene("re=-1&zoom=1"), scene("re=-1&zoom=1e5000"));
    let flight = Flight::new(from.view(), to.view());
    assert!((flight.length() - 5000.0 * std::f64::consts::LN_10).abs() < 1e-3);
    assert!((flight.at(0.5).zoom.value().log10() - 2500.0).abs() < 1e-3);
    assert_eq!(flight.at(0.5).centre, from.view().centre);
}

#[test]
fn a_flight_between_deep_places_rises_until_both_are_near() {
    let top =
        Flight::new(scene("re=-1&zoom=1e900").view(), scene("re=1&zoom=1e900").view()).at(0.5);
    assert!((top.zoom.value().to_f64() - 2.0).abs() < 1e-6);
    assert!(top.centre.to_f64().re.abs() < 1e-6);
}

#[test]
fn a_glide_goes_as_far_at_any_frame_rate() {
    let [slow, fast] = [20.0, 144.0].map(|rate| {
        let mut glide = thrown(1000.0, 0.0).unwrap();
        std::iter::from_fn(|| (!glide.is_done()).then(|| glide.advance(1.0 / rate)[0])).sum::<f64>()
    });
    assert!((slow - fast).abs() < 1.0 && (240.0..250.0).contains(&fast), "{slow} and {fast}");
}

#[test]
fn a_slow_or_resting_hand_throws_nothing() {
    assert!(thrown(50.0, 0.0).is_none());
    assert!(thrown(1000.0, 0.2).is_none());
}

#[test]
fn zooming_stops_exactly_at_each_limit() {
    for (link, factor, limit, zoom) in [
        ("zoom=0.002", 0.1, ZoomLimit::Widest, "0.001"),
        ("zoom=3e99999", 10.0, ZoomLimit::Deepest, "1e100000"),
        ("f=custom&expr=log(z)+c&zoom=3e99999", 10.0, ZoomLimit::Deepest, "1e100000"),
    ] {
        let (stopped, reason) = Stroke::zoom(SIZE.middle(), factor).apply(&scene(link), SIZE);
        assert_eq!((reason, stopped.view().zoom.to_string().as_str()), (Some(limit), zoom));
        let (panned, reason) = Stroke::pan([5.0, 0.0], SIZE).apply(&stopped, SIZE);
        assert_eq!(reason, None);
        assert_ne!(panned, stopped);
    }
}

#[test]
fn a_box_comes_to_fill_the_picture() {
    let (start, corner) = (Scene::default(), Pixel { x: 100.0, y: 50.0 });
    let framing = |part| Stroke::framing(Pixel { x: 228.0, y: 122.0 }, corner, part);
    assert_eq!(framing(crate::Rect::new(100, 0, 200, 50)).to, Pixel { x: 200.0, y: 25.0 });
    let framed = framing(crate::Rect::covering(SIZE)).apply(&start, SIZE).0;
    assert!(
        distance(
            framed.view().pixel_of(&start.view().point_at(corner, SIZE), SIZE),
            Pixel::default()
        ) < 0.01
    );
}

#[test]
fn a_pinch_turns_only_once_the_turn_is_meant() {
    let mut twist = Twist::default();
    assert_eq!(
        [5.0, -8.0, 10.0, 10.0, -30.0].map(|degrees| twist.admit(degrees)),
        [0.0, 0.0, 0.0, 5.0, -30.0]
    );
}

#[test]
fn the_autopilot_dives_at_its_detail_and_halts_without_any() {
    let detail = Scene::default().view().point_at(Pixel { x: 900.0, y: 200.0 }, SIZE);
    let fly = |sees_detail: bool| {
        let mut autopilot = Autopilot::default();
        (0..1800).fold(Scene::default(), |now, _| {
            let look = |_| sees_detail.then(|| now.view().pixel_of(&detail, SIZE));
            autopilot.advance(now.view(), SIZE, SIZE.middle(), 1.0 / 60.0, look).apply(&now, SIZE).0
        })
    };
    let end = fly(true);
    assert!(end.view().zoom.value().log10() > 7.0);
    assert!(distance(end.view().pixel_of(&detail, SIZE), SIZE.middle()) < 20.0);
    assert_eq!(fly(false), Scene::default());
}

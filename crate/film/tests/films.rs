//! Films at tiny sizes, held against frames that are drawn one by one.

use fathom_film::{Film, FilmError, Frame, Motion, Path, Settings, Storyboard, Tour};
use fathom_scene::{Scene, Size};
use fathom_solid::Body;

const SPIRAL: &str = "#re=-0.7436438870371587&im=0.131825904205312&zoom=300&iter=400";
const ZOOM: Motion = Motion::Zoom { from: None };

fn settings(motion: Motion, frames: u32) -> Settings {
    let (every_frame, eased, motion_blur) = Default::default();
    let size = Size::new(64, 40);
    Settings { motion, size, frames, fps: 8, samples: 4, every_frame, eased, motion_blur }
}

fn from(zoom: &str) -> Motion {
    Motion::Zoom { from: Some(zoom.parse().unwrap()) }
}

fn tour(stops: &[&str]) -> Tour {
    Tour::read(&format!("#film=1&stop={}", stops.join("\n&stop="))).unwrap()
}

fn drawn(board: &Storyboard, samples: u32) -> Storyboard {
    let settings = Settings { every_frame: true, samples, ..board.settings().clone() };
    Storyboard::new(board.scene(), settings).unwrap()
}

/// The mean step between neighbouring pixels, outside the middle half of a frame.
fn fine_detail(frame: &[u32], size: Size) -> f64 {
    let (width, height) = (size.width as usize, size.height as usize);
    let is_middle = |at: usize, side: usize| (side / 4..3 * side / 4).contains(&at);
    let outer = (0..width * (height - 1))
        .filter(|at| at % width < width - 1)
        .filter(|at| !(is_middle(at % width, width) && is_middle(at / width, height)));
    outer.map(|at| difference(&[frame[at]; 2], &[frame[at + 1], frame[at + width]])).sum()
}

fn storyboard(link: &str, settings: Settings) -> Storyboard {
    Storyboard::new(&Scene::from_link(link).unwrap(), settings).unwrap()
}

fn shoot(storyboard: &Storyboard, numbers: impl IntoIterator<Item = u32>) -> Vec<Vec<u32>> {
    let mut film = Film::new(storyboard, numbers, None, None);
    std::iter::from_fn(|| film.next_frame().unwrap()).map(|frame| frame.colours).collect()
}

/// The mean over the channels, from 0 to 255.
fn difference(first: &[u32], second: &[u32]) -> f64 {
    let channels =
        |frame: &[u32]| frame.iter().flat_map(|colour| colour.to_le_bytes()).collect::<Vec<u8>>();
    let gaps =
        channels(first).into_iter().zip(channels(second)).map(|(a, b)| f64::from(a.abs_diff(b)));
    gaps.sum::<f64>() / (3 * first.len()) as f64
}

#[test]
fn each_frame_of_a_dive_is_nearest_to_its_own_view() {
    let place = "re=-0.7436438870371587&im=0.131825904205312&iter=400";
    let turning = |flip: &str| {
        let stops =
            [format!("0,0&{place}&zoom=20{flip}"), format!("6,0&{place}&zoom=600&rot=50{flip}")];
        Motion::Tour(tour(&[&stops[0], &stops[1]]))
    };
    let aside =
        tour(&["0,0&re=-0.745&im=0.13&zoom=200&iter=400", &format!("1,0&{place}&zoom=2e4")]);
    let motions = [ZOOM, from("1e5"), turning(""), turning("&mirror=1"), Motion::Tour(aside)];
    for (film, motion) in motions.into_iter().enumerate() {
        let mapped = storyboard(SPIRAL, settings(motion, 48));
        assert!(mapped.mapped_frames() > 24, "film {film}");
        // A tour all but stands still near its stops.
        let moving =
            if matches!(mapped.settings().motion, Motion::Tour(_)) { 8..40 } else { 0..48 };
        let (frames, drawn) =
            (shoot(&mapped, 0..48), shoot(&drawn(&mapped, mapped.drawn_samples()), 0..48));
        for number in moving {
            let distance = |other: &usize| difference(&frames[number], &drawn[*other]);
            let nearest = (0..48).min_by(|a, b| distance(a).total_cmp(&distance(b)));
            assert_eq!(nearest, Some(number), "film {film}");
        }
        assert!(frames[0] == drawn[0] || frames[47] == drawn[47], "the deep end is drawn");
    }
}

#[test]
fn the_edges_of_a_fast_zoom_are_evenly_sharp() {
    let size = Size::new(256, 144);
    let link = "#re=-0.7436438870371587&im=0.131825904205312&zoom=256000&iter=1500";
    let mapped = storyboard(link, Settings { size, ..settings(from("1000"), 65) });
    let details = |board: &Storyboard| -> Vec<f64> {
        shoot(board, (16..32).chain(58..65)).iter().map(|frame| fine_detail(frame, size)).collect()
    };
    let shares: Vec<f64> = details(&mapped)
        .iter()
        .zip(details(&drawn(&mapped, 32)))
        .map(|(own, best)| own / best)
        .collect();
    let least = shares.iter().copied().fold(f64::MAX, f64::min);
    println!("{shares:.2?}");
    assert!(least >= 0.85 && shares.iter().all(|share| *share <= least + 0.15), "{shares:.2?}");
}

#[test]
fn a_slow_zoom_does_not_flicker() {
    let slow = storyboard(SPIRAL, settings(from("40"), 150));
    assert_eq!(slow.mapped_frames(), 149);
    let frames = shoot(&slow, 0..150);
    let changes: Vec<f64> = frames.windows(2).map(|pair| difference(&pair[0], &pair[1])).collect();
    for (number, pair) in changes.windows(2).enumerate() {
        assert!((0.8..1.25).contains(&(pair[1] / pair[0])), "frame {number} changes by {pair:?}");
    }
    // What flickers lies off the line between the frames before and after it.
    let flicker = |frames: &[Vec<u32>]| -> f64 {
        let green = |colour: u32| f64::from(colour >> 8 & 255);
        let bend = |three: &[Vec<u32>], at: usize| {
            (green(three[0][at]) + green(three[2][at]) - 2.0 * green(three[1][at])).abs()
        };
        frames.windows(3).flat_map(|three| (0..64 * 40).map(move |at| bend(three, at))).sum()
    };
    let (own, of_drawn) = (flicker(&frames[40..80]), flicker(&shoot(&drawn(&slow, 4), 40..80)));
    assert!(own < 0.5 * of_drawn, "{own} against {of_drawn}");
}

#[test]
fn relief_has_no_seam_and_keeps_its_side() {
    // Far outside the set the count is smooth, so any step in a frame is the map's own.
    let link = "#re=0.6&im=0.6&zoom=400&iter=100&relief=1";
    let size = Size::new(160, 90);
    let mapped = storyboard(link, Settings { size, ..settings(from("25"), 40) });
    let (frame, flat) = (&shoot(&mapped, [9])[0], &shoot(&drawn(&mapped, 4), [9])[0]);
    for at in (0..160 * 89).filter(|at| at % 160 < 159) {
        let step = difference(&[frame[at]; 2], &[frame[at + 1], frame[at + 160]]);
        assert!(step <= 2.0, "{step} at {at}");
    }
    assert!(difference(frame, flat) < 4.0, "{}", difference(frame, flat));
}

#[test]
fn a_large_frame_is_made_of_two_strips() {
    let link = "#re=-0.1&im=0.9&zoom=16&iter=12";
    let size = Size::new(1700, 1500);
    let mapped = storyboard(link, Settings { size, samples: 1, ..settings(from("8"), 16) });
    let off = difference(&shoot(&mapped, [12])[0], &shoot(&drawn(&mapped, 1), [12])[0]);
    assert!(mapped.mapped_frames() == 15 && off < 3.0, "{off}");
}

#[test]
fn motion_blur_softens_the_edges() {
    let size = Size::new(160, 100);
    let detail = |motion_blur| {
        let board = storyboard(SPIRAL, Settings { motion_blur, size, ..settings(from("20"), 24) });
        fine_detail(&shoot(&board, [18])[0], size)
    };
    assert!(detail(true) < 0.9 * detail(false));
}

#[test]
fn an_eased_zoom_cruises_at_a_doubling_a_second_and_holds() {
    let deep = Scene::from_link("#re=0&im=1&zoom=1e141").unwrap();
    let seconds = ZOOM.seconds(&deep);
    let frames = (8.0 * seconds) as u32;
    let board = Storyboard::new(&deep, Settings { eased: true, ..settings(ZOOM, frames) }).unwrap();
    let depth = |at: f64| board.scene_at(at / seconds).unwrap().view().zoom.value().log2();
    assert!((depth(101.0) - depth(100.0) - 1.0).abs() < 0.01);
    assert!(depth(0.25) - depth(0.0) < 0.01 && depth(seconds - 2.0) - depth(seconds - 2.25) < 0.01);
    assert_eq!(board.scene_at(1.0 - 1.9 / seconds).unwrap(), deep);
}

#[test]
fn a_tour_holds_at_its_stops_and_morphs_between_them() {
    let stops = ["0,1&julia=0,0&offset=0", "2,0.5&julia=0.5,-0.5&offset=0.5", "0,1&f=menger"];
    let tour = Tour::read(&tour(&stops).link()).unwrap();
    let at = |seconds| tour.scene_at(seconds).unwrap();
    assert_eq!(tour.seconds(), 4.5);
    assert!(at(0.0) == at(1.0) && at(3.0) == at(3.4) && at(3.5).solid().is_some());
    assert_eq!(
        (at(2.0).julia().unwrap().to_string(), at(2.0).colouring().offset),
        ("0.25,-0.25".into(), 0.25)
    );
    let frames = shoot(&storyboard("#", settings(Motion::Tour(tour), 10)), 0..10);
    assert!(frames[0] == frames[1] && frames[3] != frames[4] && frames[8] == frames[9]);
}

#[test]
fn bad_tours_are_refused_by_their_stop() {
    let refusal = |text: &str| Tour::read(text).unwrap_err().to_string();
    assert!(refusal("#film=2&stop=0,1").contains("version 1"));
    assert!(refusal("#film=1").contains("between 1 and 200 stops"));
    assert!(refusal(&format!("#film=1{}", "&stop=1,1".repeat(201))).contains("200 stops"));
    for times in ["1", "-1,1", "1,NaN", "1e9,0", ""] {
        assert!(
            refusal(&format!("#film=1&stop=0,1&stop={times}&zoom=2")).starts_with("stop 2: needs")
        );
    }
    assert!(refusal("#film=1&stop=0,1&zoom=x&iter=5").starts_with("stop 1: zoom"));
}

#[test]
fn a_flight_goes_round_a_solid_that_is_in_its_way() {
    let ends =
        ["f=mandelbulb&target=-1.3,0,0&distance=0.3", "f=mandelbulb&target=1.3,0,0&distance=0.3"];
    let clearance = |scene: Scene| {
        let solid = scene.solid().unwrap();
        let body = Body::of(solid);
        body.clearance(body.local(&solid.camera)) / solid.camera.distance
    };
    let [first, last] = ends.map(|keys| Scene::from_link(&format!("#{keys}")).unwrap());
    assert!(clearance(first.lerp(&last, 0.5).unwrap()) < 0.002, "the straight way is blocked");

    let round = tour(&[&format!("0,0&{}", ends[0]), &format!("4,0&{}", ends[1])]);
    let behind = Tour::flying_in(&first.with("yaw", "-20").unwrap()).unwrap();
    for tour in [round, behind] {
        let scenes =
            (0..=400).map(|step| tour.scene_at(tour.seconds() * f64::from(step) / 400.0).unwrap());
        let scenes: Vec<Scene> = scenes.collect();
        assert!(scenes.iter().all(|scene| clearance(scene.clone()) > 0.002));
        let eye = |scene: &Scene| {
            let camera = &scene.solid().unwrap().camera;
            camera.aimed(camera.target.offset_from(&Default::default()), camera.distance).eye()
        };
        let bend =
            |three: &[Scene]| (eye(&three[0]) + eye(&three[2]) - eye(&three[1]) * 2.0).length();
        let step = |two: &[Scene]| (eye(&two[1]) - eye(&two[0])).length();
        let (bend, step) = (
            scenes.windows(3).map(bend).fold(0.0, f64::max),
            scenes.windows(2).map(step).fold(0.0, f64::max),
        );
        assert!(bend < 0.1 * step, "the way has a corner: {bend} in steps of {step}");
    }
}

#[test]
fn a_frame_does_not_depend_on_the_frames_before_it() {
    let seahorse =
        "#re=-0.743643887037158704752191506114774&im=0.131825904205311970493132056385139";
    let dives = [
        storyboard("#re=0&im=1&zoom=1e25", settings(from("1e24"), 24)),
        storyboard("#re=0&im=1&zoom=1e24", settings(from("1e25"), 24)),
        storyboard(&format!("{seahorse}&zoom=1e15&iter=9000"), settings(from("1e14"), 24)),
    ];
    assert!(dives.iter().all(|dive| dive.mapped_frames() == 23));
    let films = [
        storyboard("#re=-0.75&im=0.1&zoom=40&colouring=histogram", settings(ZOOM, 24)),
        storyboard("#julia=-0.8,0.156&iter=200", settings(Motion::Morph(Path::Loop), 24)),
        storyboard("#f=menger", Settings { samples: 1, ..settings(Motion::Turntable, 24) }),
    ];
    for film in dives.into_iter().chain(films) {
        let whole = shoot(&film, 0..24);
        assert!(whole.windows(2).all(|pair| pair[0] != pair[1]), "{film:?} stands still");
        assert!(
            shoot(&film, [7, 8, 21]) == [7, 8, 21].map(|number| whole[number].clone()),
            "{film:?}"
        );
    }
}

#[test]
fn a_morph_follows_its_path() {
    let c_at = |link: &str, path: Path, time: f64| {
        let scene = storyboard(link, settings(Motion::Morph(path), 10)).scene_at(time).unwrap();
        scene.julia().unwrap().to_f64().parts().map(|part| (part * 1e9).round() / 1e9)
    };
    assert_eq!(c_at("#julia=0.5,0.25", Path::Circle, 0.25), [-0.25, 0.5]);
    assert_eq!(c_at("#julia=0.5,0.25", Path::Line("-0.5,0.75".parse().unwrap()), 0.5), [0.0, 0.5]);
    assert_eq!(c_at("#re=-0.75&im=0.1&zoom=50", Path::Loop, 1.0), [-0.75, 0.1]);
}

#[test]
fn films_that_cannot_be_made_are_refused() {
    let refusal = |link: &str, settings| {
        Storyboard::new(&Scene::from_link(link).unwrap(), settings).unwrap_err()
    };
    assert_eq!(refusal(SPIRAL, settings(Motion::Turntable, 10)), FilmError::NeedsSolid);
    assert_eq!(refusal("#f=menger", settings(ZOOM, 10)), FilmError::NeedsTurntable);
    assert_eq!(
        refusal("#f=newton", settings(Motion::Morph(Path::Loop), 10)),
        FilmError::NoJuliaSets
    );
    assert_eq!(refusal(SPIRAL, settings(ZOOM, 1)), FilmError::Length);
    assert_eq!(
        refusal(SPIRAL, Settings { size: Size::new(9000, 10), ..settings(ZOOM, 10) }),
        FilmError::Size
    );
}

#[test]
fn colour_bars_have_their_standard_values_in_i420() {
    let [white, black, red, blue] = [0xffff_ffff, 0xff00_0000, 0xff00_00ff, 0xffff_0000];
    let colours =
        [[white, black, red, red], [black, white, red, red], [blue; 4], [blue; 4]].concat();
    let planes = Frame { number: 0, size: Size::new(4, 4), colours }.to_i420();
    assert_eq!(planes[..12], [235, 16, 63, 63, 16, 235, 63, 63, 32, 32, 32, 32]);
    assert_eq!(planes[16..], [128, 102, 240, 240, 128, 240, 118, 118]);
}

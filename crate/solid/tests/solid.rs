//! Distance functions against known answers, and the camera.

use fathom_number::Vec3;
use fathom_scene::keys::solid as keys;
use fathom_scene::{Camera, Levels, LocalCamera, SOLIDS, Scene, turntable};
use fathom_solid::{Body, CameraLimit, Rig};

/// Fine enough for every level that these tests ask for.
const HIT_EPSILON: f64 = 1e-6;

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

fn body(link: &str) -> Body {
    Body::of(scene(link).solid().unwrap())
}

fn camera_of(scene: &Scene) -> LocalCamera {
    body("f=menger").local(&scene.solid().unwrap().camera)
}

fn homes() -> impl Iterator<Item = Scene> {
    SOLIDS.iter().map(|solid| scene(&format!("f={}", solid.key)))
}

/// A seeded generator.
struct Dice(u64);

impl Dice {
    /// From -1 to 1.
    fn roll(&mut self) -> f64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / 2f64.powi(52) - 1.0
    }

    fn point(&mut self) -> Vec3<f64> {
        Vec3::new(self.roll(), self.roll(), self.roll())
    }
}

#[test]
fn the_menger_sponge_fills_twenty_of_twenty_seven_at_each_level() {
    // The middles of the cells of level 3, and of a shell of cells around the cube.
    let middles = || (-1..28).map(|cell| (f64::from(cell) + 0.5) / 13.5 - 1.0);
    for levels in 1..=3 {
        let sponge = body(&format!("f=menger&levels={levels}"));
        let points = middles()
            .flat_map(|x| middles().flat_map(move |y| middles().map(move |z| Vec3::new(x, y, z))));
        let inside = points.filter(|point| sponge.distance(*point, HIT_EPSILON) < 0.0).count();
        assert_eq!(inside, 20usize.pow(levels) * 27usize.pow(3 - levels), "level {levels}");
    }
}

#[test]
fn the_tetrahedron_has_its_vertices_and_its_central_hole() {
    let tetrahedron = body("f=sierpinski&levels=12");
    let (height, across) = (3f64.sqrt(), (2.0f64 / 3.0).sqrt());
    let base = |x, z| Vec3::new(x, -1.0 / height, z);
    let vertices = [
        Vec3::new(0.0, height, 0.0),
        base(0.0, 2.0 * across),
        base(2f64.sqrt(), -across),
        base(-2f64.sqrt(), -across),
    ];
    for (index, &vertex) in vertices.iter().enumerate() {
        assert!(tetrahedron.distance(vertex, HIT_EPSILON).abs() < 1e-6);
        assert!(tetrahedron.distance(vertex * 1.01, HIT_EPSILON) > 1e-3);
        let next = vertices[(index + 1) % 4];
        assert!(
            tetrahedron.distance(vertex.lerp(next, 0.5), HIT_EPSILON).abs() < 1e-6,
            "the middle of an edge"
        );
        assert!(
            tetrahedron.distance(vertex * (-1.0 / 3.0), HIT_EPSILON) > 0.1,
            "the middle of a face"
        );
    }
    // The hole of the first level is an octahedron whose inscribed ball has this radius.
    let hole = body("f=sierpinski&levels=1").distance(Vec3::default(), HIT_EPSILON);
    assert!((hole - 1.0 / height).abs() < 1e-6, "{hole}");
    assert!(tetrahedron.distance(Vec3::default(), HIT_EPSILON) >= hole - 1e-6);
}

#[test]
fn julia_sets_of_zero_are_the_unit_sphere() {
    let mut dice = Dice(1);
    for link in
        ["f=quaternion&cw=0", "f=mandelbulb&juliaform=1", "f=mandelbulb&juliaform=1&power=3.5"]
    {
        let sphere = body(&format!("{link}&cx=0&cy=0&cz=0&levels=24"));
        for _ in 0..200 {
            let direction = dice.point().normalized();
            assert!(sphere.distance(direction * 0.9999, HIT_EPSILON) < 0.0, "{link}");
            for radius in [1.001f64, 1.05, 1.3] {
                let ratio =
                    sphere.distance(direction * radius, HIT_EPSILON) / (0.5 * radius * radius.ln());
                assert!((ratio - 1.0).abs() < 1e-3, "{link} at {radius}: {ratio}");
            }
        }
    }
}

#[test]
fn the_eighth_power_by_squaring_agrees_with_angles() {
    let (squared, general, mut dice) =
        (body("f=mandelbulb"), body("f=mandelbulb&power=8.0000001"), Dice(2));
    for point in (0..2000).map(|_| dice.point() * 1.2) {
        let (one, other) = (squared.distance(point, 1e-3), general.distance(point, 1e-3));
        assert!((one.max(0.0) - other.max(0.0)).abs() < 1e-4, "{point:?}: {one} and {other}");
    }
}

#[test]
fn steps_do_not_cross_the_surface_and_bounds_hold_the_solid() {
    let others = [
        "f=mandelbulb&power=3.3",
        "f=mandelbulb&juliaform=1",
        "f=mandelbox&scale=-1.5",
        "f=menger&cut=x",
    ];
    for scene in homes().chain(others.map(scene)) {
        let (body, mut dice, mut hits) = (Body::of(scene.solid().unwrap()), Dice(3), 0);
        for _ in 0..300 {
            let mut at = dice.point().normalized() * (body.radius() * 1.001);
            let direction = (dice.point() * 0.5 - at).normalized();
            assert!(body.distance(at, 1e-4) > 0.0, "{} reaches outside its ball", scene.link());
            while at.length() < 2.0 * body.radius() {
                let step = body.distance(at, 1e-4);
                if step < 1e-3 {
                    hits += 1;
                    break;
                }
                for share in [0.2, 0.4, 0.6, 0.8, 0.99] {
                    let passed = at + direction * (step * share);
                    assert!(
                        body.distance(passed, 1e-4) > 0.0,
                        "{}: from {at:?} into {passed:?}",
                        scene.link()
                    );
                }
                at = at + direction * step;
            }
        }
        assert!(hits > 50, "{}: only {hits} rays hit", scene.link());
    }
}

#[test]
fn a_cut_takes_away_one_side() {
    let (whole, cut, corner) =
        (body("f=menger"), body("f=menger&cut=y&cutat=0.25"), Vec3::new(1.0, 1.0, 1.0));
    assert!(
        whole.distance(corner, 1e-3).abs() < 1e-6 && cut.distance(corner * -1.0, 1e-3).abs() < 1e-6
    );
    assert!((cut.distance(corner, 1e-3) - 0.75).abs() < 1e-6);
}

#[test]
fn levels_follow_the_hit_threshold() {
    // The middle of a hole of level 5, in the corner of a face.
    let (sponge, hole) = (body("f=menger"), Vec3::new(1.0 - 1.0 / 81.0, 1.0 - 1.0 / 81.0, 0.999));
    assert!(sponge.distance(hole, 1e-2) < 0.0 && sponge.distance(hole, 1e-4) > 0.0);
}

#[test]
fn defaults_stay_out_of_links_and_keys_are_unique() {
    for home in homes() {
        let spelled =
            home.with_pairs(keys::KEYS.iter().map(|param| (param.key, home.text(param)))).unwrap();
        assert_eq!(spelled.link(), home.link());
    }
    for param in keys::KEYS {
        assert_eq!(
            fathom_scene::keys::all().filter(|other| other.key == param.key).count(),
            1,
            "{}",
            param.key
        );
    }
}

#[test]
fn empty_zero_and_absurd_values_are_refused_by_name() {
    let refused = "levels=0 levels=2001 levels=many distance=1e-301 bounces=7 look=plaid steps=0 steps=1e9 power=0 scale=0 scale=1 core=0 distance=0 fov=0 fov=180 \
                   detail=0 cx=1e30 target=1,2 target=0,0,NaN target=0,0,inf sky=plaid levels= \
                   shape=cube shape=fold shape=box(1,1,1,1) shape=scale(0) shape=plane(0) shape=box(x) \
                   shape=typed(x=c) shape=typed(x=a) shape=typed(x+1) shape=typed(x=(y) shape=bulb(1)";
    for pair in refused.split(' ') {
        let error = Scene::from_link(&format!("{pair}&f=mandelbox")).unwrap_err();
        assert_eq!(Some(error.key.as_str()), pair.split('=').next());
    }
    assert_eq!(Scene::from_link("f=sierpinski&scale=-2").unwrap_err().key, "scale");
}

#[test]
fn a_turntable_keeps_the_target_and_closes_its_loop() {
    let start = scene("f=menger&yaw=170");
    let (before, after) = (camera_of(&start), camera_of(&turntable(&start, 0.25)));
    assert_eq!(after, Camera { yaw: -100.0, ..before });
    assert_eq!(turntable(&start, 1.0), start);
    assert_eq!(turntable(&Scene::default(), 0.25), Scene::default());
}

#[test]
fn looking_keeps_the_eye_and_focusing_finds_the_surface() {
    let start = scene("f=menger&yaw=0&pitch=0&distance=4&target=0.5,0.95,0");
    let rig = Rig::of(&start).unwrap();
    let looked = camera_of(&rig.look([30.0, 10.0]));
    assert!((looked.eye() - camera_of(&start).eye()).length() < 1e-3);
    assert!(looked.target.x > 0.5 && looked.target.y > 0.95);

    let focused = body("f=menger").local(&rig.focus([0.0, -0.2]).unwrap().unwrap());
    assert!(
        Body::of(start.solid().unwrap()).distance(focused.target, 1e-3).abs() < 5e-3
            && focused.target.y < 0.7
    );
    assert_eq!(rig.focus([0.0, 0.4]), Ok(None));
}

#[test]
fn a_buried_eye_is_backed_out() {
    let buried = scene("f=mandelbulb&distance=0.1");
    assert!(Body::of(buried.solid().unwrap()).clearance(camera_of(&buried)) <= 0.0);
    for link in ["f=mandelbulb&distance=0.1", "f=mandelbulb&distance=1e-200"] {
        let (body, camera) = Body::seen(scene(link).solid().unwrap());
        assert!(body.clearance(camera) * body.unit() > 0.02, "{link}");
    }
}

#[test]
fn diving_stays_outside_and_passes_1e_minus_100() {
    type Move = fn(&Rig) -> Result<Scene, CameraLimit>;
    let (zoom, fly): (Move, Move) =
        (|rig| rig.zoom([0.1, -0.1], 2.0), |rig| rig.fly([0.0, 0.0, 0.5]));
    // A straight flight would pass through the holes of the others.
    let flights =
        ["f=quaternion", "f=menger&levels=2&target=0,0.9,0.9"].map(|link| (scene(link), fly));
    for (mut scene, step) in homes().map(|home| (home, zoom)).chain(flights) {
        for moves in 0.. {
            let (rig, camera) = (Rig::of(&scene).unwrap(), &scene.solid().unwrap().camera);
            assert!(moves < 3000, "stuck at {}", scene.link());
            assert!(rig.camera().distance < 2.0 * camera.distance, "buried at {}", scene.link());
            if camera.distance < 1e-101 {
                assert!(rig.zoom([0.0; 2], 0.5).is_ok() && rig.fly([0.0, 0.0, -0.5]).is_ok());
                break;
            }
            scene = step(&rig).unwrap();
        }
        assert_eq!(Scene::from_link(&scene.link()).unwrap(), scene);
    }
}

#[test]
fn the_camera_stops_at_the_limit_of_links() {
    let corner = scene("f=menger&target=1,1,1&distance=1.2e-300");
    assert_eq!(corner.text(&keys::DISTANCE), "1.2e-300");
    assert_eq!(Rig::of(&corner).unwrap().zoom([0.0; 2], 8.0).err(), Some(CameraLimit::Depth));
}

#[test]
fn levels_are_automatic_at_depth_unless_the_link_has_them() {
    let levels = |link: &str| scene(&scene(link).link()).solid().unwrap().levels;
    assert_eq!(levels("f=menger&distance=0.0001"), Levels::Fixed(24));
    assert_eq!(levels("f=menger&distance=1e-30"), Levels::Auto(24));
    assert_eq!(levels("f=menger&distance=1e-30&levels=24"), Levels::Fixed(24));
    // With two levels the corner is a plain cube's, however near.
    let corner = body("f=menger&target=1,1,1&distance=1e-60&levels=2");
    assert!((corner.distance(Vec3::new(-0.3, 0.25, -0.6), 1e-4) - 0.25).abs() < 1e-5);
    assert!(corner.distance(Vec3::splat(-0.3), 1e-4) < -0.29);
}

#[test]
fn a_built_in_solid_is_its_own_list_of_steps() {
    let mut dice = Dice(4);
    for home in homes() {
        let steps = home.solid().unwrap().shape.to_string();
        let listed = scene(&home.with("shape", &steps).unwrap().link());
        assert_eq!(listed.solid().unwrap().shape, home.solid().unwrap().shape);
        let [own, listed] = [&home, &listed].map(|scene| Body::of(scene.solid().unwrap()));
        for point in
            (0..200).map(|_| dice.point()).filter(|point| own.distance(*point, 1e-3).abs() < 0.05)
        {
            let gap = own.distance(point, 1e-3) - listed.distance(point, 1e-3);
            assert!(gap.abs() < 1e-6, "{steps}");
        }
    }
}

#[test]
fn a_surprise_fills_much_of_its_frame_and_fits_in_it() {
    for seed in 0..12 {
        let surprise = fathom_solid::surprise(seed);
        let (body, camera) = Body::seen(surprise.solid().unwrap());
        let [right, up, forward] = camera.axes();
        let hits = |radius: f64| {
            let aside =
                |turn: f64| (right * turn.cos() + up * turn.sin()) * (radius * camera.span());
            let hit = |turn: &i32| {
                body.depth(camera.eye(), (forward + aside(f64::from(*turn))).normalized()).is_some()
            };
            (0..44).filter(hit).count()
        };
        assert!(hits(0.15) + hits(0.25) > 30 && hits(0.62) == 0, "{}", surprise.link());
    }
}

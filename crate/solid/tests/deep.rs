//! Deep distances against direct iteration in big numbers, of definitions that are written afresh here.

use fathom_number::{Big, Real, Scalar, Vec3};
use fathom_scene::{Camera, Scene};
use fathom_solid::{Body, Rig};
use fathom_tape::{Rate, Tape, Var, record};

const DEPTH: f64 = 1e-40;
const BITS: usize = 256;

#[derive(Clone, Copy)]
struct State {
    z: Vec3<Var>,
    w: Var,
    dr: Var,
    /// The deepest that the point has been in a bar of the sponge.
    carved: Var,
}

type Level = fn(State, Vec3<Var>) -> State;

struct Case {
    steps: &'static str,
    level: Level,
    escape: f64,
    /// From z and w, before it is divided by dr.
    end: fn([f64; 4]) -> f64,
}

fn number(value: f64) -> Var {
    value.into()
}

fn scaled(at: State, factor: Var) -> State {
    State { z: at.z * factor, dr: at.dr * factor.abs(), ..at }
}

fn box_fold(at: State) -> State {
    let fold = |x: Var| number(1.0).less(x).select(-x + 2.0, x.below(-1.0).select(-x - 2.0, x));
    State { z: at.z.map(fold), ..at }
}

fn sphere_fold(at: State) -> State {
    let square = at.z.dot(at.z);
    scaled(
        at,
        square
            .below(0.25)
            .select(number(4.0), square.below(1.0).select(square.recip(), number(1.0))),
    )
}

fn mandelbox(at: State, c: Vec3<Var>) -> State {
    let at = scaled(sphere_fold(box_fold(at)), number(-2.25));
    State { z: at.z + c, dr: at.dr + 1.0, ..at }
}

fn kaleidoscope(at: State, _: Vec3<Var>) -> State {
    let Vec3 { x, y, z } = at.z.map(Var::abs);
    let (x, y) = (x.max(y), x.min(y));
    let (x, z) = (x.max(z), x.min(z));
    let angle = Var::input(Rate::Uniform, 0) / 12.0;
    let turned = Vec3::new(x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos(), z);
    State { z: turned * number(2.0) - Vec3::of(1.0, 0.5, 0.25), dr: at.dr * 2.0, ..at }
}

fn sponge(at: State, _: Vec3<Var>) -> State {
    let Vec3 { x, y, z } = at.z.map(Var::abs);
    let median = x + y + z - x.max(y).max(z) - x.min(y).min(z);
    let carved = at.carved.max((number(1.0) / 3.0 - median) / at.dr);
    let cell = |part: Var| (part * 1.5 + 0.5).floor().clamp(-1.0, 1.0);
    State { z: at.z.map(|part| part * 3.0 - cell(part) * 2.0), dr: at.dr * 3.0, carved, ..at }
}

fn bulb(at: State, c: Vec3<Var>, power: f64) -> State {
    let (Vec3 { x, y, z }, radius) = (at.z, at.z.length());
    let (polar, around) = ((x * x + z * z).sqrt().atan2(y) * power, z.atan2(x) * power);
    let raised = (radius.ln() * power).exp();
    let direction = Vec3::new(polar.sin() * around.cos(), polar.cos(), polar.sin() * around.sin());
    State { z: direction * raised + c, dr: at.dr * raised / radius * power + 1.0, ..at }
}

fn quaternion(at: State, _: Vec3<Var>) -> State {
    let (Vec3 { x, y, z }, w) = (at.z, at.w);
    let dr = (at.dr * (at.z.dot(at.z) + w * w).sqrt() * 2.0).at_least(1.0);
    let z =
        Vec3::new(x * x - y * y - z * z - w * w - 0.25, x * y * 2.0 + 0.625, x * z * 2.0 + 0.25);
    State { z, w: x * w * 2.0 + 0.25, dr, ..at }
}

fn radius(z: [f64; 4]) -> f64 {
    z.iter().map(|part| part * part).sum::<f64>().sqrt()
}

fn by_potential(z: [f64; 4]) -> f64 {
    0.5 * radius(z) * radius(z).ln()
}

const CASES: [Case; 7] = [
    Case {
        steps: "globe(4);box;sphere;scale(-2.25);point;ball(3)",
        level: mandelbox,
        escape: 200.0,
        end: |z| radius(z) - 3.0,
    },
    Case {
        steps: "globe(4);box;typed(r=x^2+y^2+z^2;k=if(r<0.25,4,if(r<1,1/r,1));x=k*x;y=k*y;z=k*z);scale(-2.25);point;ball(3)",
        level: mandelbox,
        escape: 200.0,
        end: |z| radius(z) - 3.0,
    },
    Case {
        steps: "mirror;plane(1,-1);plane(2,0,-2);rotate(0,0,15);scale(2,1,0.5);offset(0,0,-0.25);ball",
        level: kaleidoscope,
        escape: 1e6,
        end: |z| radius(z) - 2.0,
    },
    Case { steps: "cube;menger", level: sponge, escape: 1e6, end: |_| -1.0 },
    Case {
        steps: "bulb(8);point",
        level: |at, c| bulb(at, c, 8.0),
        escape: 8.0,
        end: by_potential,
    },
    Case {
        steps: "bulb(5.5);point",
        level: |at, c| bulb(at, c, 5.5),
        escape: 8.0,
        end: by_potential,
    },
    Case {
        steps: "quaternion(0.25);offset(-0.25,0.625,0.25)",
        level: quaternion,
        escape: 8.0,
        end: by_potential,
    },
];

fn tape_of(level: Level) -> Tape {
    record(|| {
        let input = |index| Var::input(Rate::Pixel, index);
        let at =
            State { z: Vec3::new(0, 1, 2).map(input), w: input(3), dr: input(4), carved: input(5) };
        let State { z, w, dr, carved } = level(at, Vec3::new(6, 7, 8).map(input));
        vec![z.x, z.y, z.z, w, dr, carved]
    })
}

fn direct(case: &Case, tape: &Tape, point: &Camera, pi: &Big) -> f64 {
    let c = point.target.0.each_ref().map(|part| Big::from_decimal(part, BITS));
    let mut state =
        [&c[..], &[0.0, 1.0, -1.0].map(|value| Big::from_ext(value, BITS)), &c].concat();
    let value = |part: &Big| part.to_ext().to_f64();
    let size = |state: &[Big]| value(&state[0]).hypot(value(&state[1])).hypot(value(&state[2]));
    while size(&state) < case.escape && value(&state[4]) < 1e30 / DEPTH {
        let next = tape.evaluate_big(BITS, |rate, index| {
            if rate == Rate::Pixel { state[index].clone() } else { pi.clone() }
        });
        state.splice(..6, next);
    }
    ((case.end)([0, 1, 2, 3].map(|part| value(&state[part]))) / value(&state[4]))
        .max(value(&state[5]))
}

#[test]
fn deep_distances_agree_with_direct_iteration() {
    let pi = Big::pi(BITS);
    for case in &CASES {
        let pairs = [
            ("f", "kifs"),
            ("shape", case.steps),
            ("distance", "7"),
            ("yaw", "31"),
            ("pitch", "17"),
        ];
        let mut scene = Scene::from_pairs(pairs).unwrap();
        for _ in 0..2000 {
            if scene.solid().unwrap().camera.distance > DEPTH {
                scene = Rig::of(&scene).unwrap().zoom([0.03, 0.02], 2.0).unwrap();
            }
        }
        let scene = scene.with("levels", "2000").unwrap();
        let (body, camera) = Body::seen(scene.solid().unwrap());
        assert!(body.unit() < DEPTH, "{}", scene.link());

        // Near the target, and as far off as a picture shows.
        let points = (1..400).map(|index| {
            let spread = Vec3::new(2.0, 3.0, 5.0)
                .map(|root: f64| (root.sqrt() * f64::from(index)).fract() - 0.5);
            camera.target + spread * if index % 2 == 0 { 4.0 } else { 200.0 }
        });
        let tape = tape_of(case.level);
        let outside = points
            .map(|point| (point, body.distance(point, 1e-12)))
            .filter(|(_, found)| (0.01..400.0).contains(found));
        let compare = |(point, found): (Vec3<f64>, f64)| {
            let exact = direct(case, &tape, &body.exact(camera.aimed(point, 1.0)), &pi);
            (found, exact / body.unit(), point.length())
        };
        let mut samples: Vec<_> = outside.take(20).map(compare).collect();
        assert_eq!(samples.len(), 20, "{}", case.steps);
        samples.sort_by(|one, other| (one.0 / one.1).total_cmp(&(other.0 / other.1)));
        // Where space may be stretched unevenly, dr is corrected by one factor for the whole view.
        let is_corrected = case.steps.contains("bulb") || case.steps.contains("typed");
        let factor = if is_corrected { samples[10].0 / samples[10].1 } else { 1.0 };
        for (found, exact, away) in samples {
            // A skip may bend the view, by less than a pixel at that range.
            let error = (found - exact * factor).abs();
            assert!(
                error < 0.01 * found + 5e-4 * away,
                "{}: {found} for {exact} × {factor} at {away}",
                case.steps
            );
        }
    }
}

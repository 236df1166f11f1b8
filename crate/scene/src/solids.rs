//! The built-in solids: each is a list of steps, some with numbers that have keys of their own.

use crate::keys::POWER;
use crate::keys::solid::{CORE, CW, CX, CY, CZ, JULIA_FORM, SCALE};
use crate::{Param, Problem, Scene, SceneError};
use fathom_number::Vec3;

/// Nearer to ±1 than these, the Mandelbox's distance estimate does not hold.
const MANDELBOX_SCALE_GAP: [f64; 2] = [-1.2, 1.5];
const TETRAHEDRON_SCALES: [f64; 2] = [1.2, 3.0];

/// An entry of the catalogue of solids.
pub struct BuiltinSolid {
    /// The value of `f` in a link.
    pub key: &'static str,
    /// The keys that its steps are made from.
    pub parameters: &'static [&'static Param],
    /// From their values: the steps, and a radius that is known to hold the solid.
    pub(crate) steps: fn(&[f64]) -> (String, Option<f64>),
    /// Where its defaults differ from those of the keys, as in a link.
    pub(crate) defaults: &'static str,
    /// The levels that `auto` goes beyond the scale of the view.
    pub(crate) auto_levels: u32,
}

/// The first is the one that the 3D tab opens with.
pub static SOLIDS: &[&BuiltinSolid] = &[
    &BuiltinSolid {
        key: "mandelbulb",
        steps: mandelbulb,
        parameters: &[&POWER, &JULIA_FORM, &CX, &CY, &CZ],
        defaults: "power=8&distance=3.75&cx=0.4&cy=0.85&cz=-0.3",
        auto_levels: 24,
    },
    &BuiltinSolid {
        key: "sierpinski",
        steps: tetrahedron,
        parameters: &[&SCALE],
        defaults: "scale=2&distance=4.6&target=0,0.35,0&yaw=36&pitch=10&palette=ember",
        auto_levels: 24,
    },
    &BuiltinSolid {
        key: "menger",
        steps: |_| ("cube(1);menger".into(), None),
        parameters: &[],
        defaults: "distance=5.1&target=0,-0.15,0&yaw=32&pitch=22&lightyaw=-70",
        auto_levels: 24,
    },
    &BuiltinSolid {
        key: "mandelbox",
        steps: mandelbox,
        parameters: &[&SCALE, &CORE],
        defaults: "scale=-2.2&levels=32&distance=5.2&target=0,-0.15,0&yaw=32&pitch=22&palette=copper&lightyaw=-65",
        auto_levels: 32,
    },
    &BuiltinSolid {
        key: "quaternion",
        steps: quaternion,
        parameters: &[&CX, &CY, &CZ, &CW],
        defaults: "distance=4.2&target=0.1,-0.1,0&cx=-0.2&cy=0.6&cz=0.2&cw=0.2&levels=12&palette=sunset&gloss=0.8",
        auto_levels: 12,
    },
    &BuiltinSolid {
        key: "kifs",
        steps: |_| {
            listed(
                "globe(2);mirror;plane(1,-1,0);plane(1,0,-1);plane(0,1,-1);rotate(-10,14,4);scale(2.17,1,0.78,0.46);block",
            )
        },
        parameters: &[],
        defaults: "levels=auto&distance=4&palette=sunset&density=2",
        auto_levels: 24,
    },
    &BuiltinSolid {
        key: "kleinian",
        steps: |_| {
            listed(
                "cube(1);frame(1.8);turn(90,0,0);box(0.92,0.9,0.92);sphere(0.05,1);kleinian(0.92)",
            )
        },
        parameters: &[],
        defaults: "levels=auto&distance=5.1&target=0,-0.1,0&yaw=32&pitch=12&palette=copper",
        auto_levels: 10,
    },
    &BuiltinSolid {
        key: "apollonian",
        steps: |_| {
            listed(
                "globe(1.3);frame(2);box(9,9,9);box(3,3,3);box;sphere(0.04,2);scale(0.33);kleinian(0.1)",
            )
        },
        parameters: &[],
        defaults: "levels=auto&distance=4.2&palette=ember",
        auto_levels: 9,
    },
    &BuiltinSolid {
        key: "boxbulb",
        steps: |_| listed("globe(2);frame(1.6);bulb(2);box;scale(-1.5);point"),
        parameters: &[],
        defaults: "levels=auto&distance=4.4&palette=orchid",
        auto_levels: 24,
    },
    &BuiltinSolid {
        key: "spongebox",
        steps: |_| listed("cube(1);menger;sphere(0.75,0.85);rotate(6,10);scale(0.8);box"),
        parameters: &[],
        defaults: "levels=auto&distance=5.1&target=0,-0.15,0&yaw=32&pitch=22&lightyaw=-70&palette=copper",
        auto_levels: 24,
    },
];

impl BuiltinSolid {
    /// The entry with this value of `f`.
    pub fn named(key: &str) -> Option<&'static BuiltinSolid> {
        SOLIDS.iter().copied().find(|solid| solid.key == key)
    }

    /// The entry that a scene shows, or has changed the steps of.
    pub fn of(scene: &Scene) -> Option<&'static BuiltinSolid> {
        BuiltinSolid::named(scene.solid()?.key)
    }

    /// Refuses values that are in a key's range, but mean nothing for this solid.
    pub(crate) fn check(&self, values: &[f64]) -> Result<(), SceneError> {
        let ([below, above], [least, most]) = (MANDELBOX_SCALE_GAP, TETRAHEDRON_SCALES);
        let problem = match (self.key, values.first()) {
            ("mandelbox", Some(&scale)) if below < scale && scale < above => {
                Problem::MandelboxScale(MANDELBOX_SCALE_GAP)
            }
            ("sierpinski", Some(&scale)) if scale < least || most < scale => {
                Problem::TetrahedronScale(TETRAHEDRON_SCALES)
            }
            _ => return Ok(()),
        };
        Err(SceneError::new(SCALE.key, problem))
    }
}

fn listed(steps: &str) -> (String, Option<f64>) {
    (steps.into(), None)
}

/// White and Nylander 2009.
fn mandelbulb(values: &[f64]) -> (String, Option<f64>) {
    let (power, [x, y, z]) = (values[0], [2, 3, 4].map(|index| values[index]));
    let constant = (values[1] != 0.0).then(|| Vec3::new(x, y, z).length());
    // Further out, the first level already leaves the ball of radius 2.
    let radius = (0..8).fold(2.0, |radius, _| (2.0 + constant.unwrap_or(radius)).powf(1.0 / power));
    let added = constant.map_or("point".into(), |_| format!("offset({x},{y},{z})"));
    (format!("bulb({power});{added}"), Some(radius))
}

/// The turn stands it on a face. Three mirrors bring the nearest vertex to (1, 1, 1).
fn tetrahedron(values: &[f64]) -> (String, Option<f64>) {
    let (turn, mirrors) = ("turn(35.26438968,0,-45)", "plane(1,1,0);plane(1,0,1);plane(0,1,1)");
    (format!("{turn};{mirrors};scale({},1,1,1);tetrahedron", values[0]), Some(3f64.sqrt()))
}

/// Lowe 2010. It fills a cube of half side 2 for a scale s < −1, and 2(s + 1)/(s − 1) for s > 1,
/// which is drawn at 1 with a little room round it, so that its faces show their relief.
fn mandelbox(values: &[f64]) -> (String, Option<f64>) {
    let (scale, core) = (values[0], values[1]);
    let half_side = if scale < 0.0 { 2.0 } else { 2.0 * (scale + 1.0) / (scale - 1.0) };
    let level = format!("box;sphere({core});scale({scale});point");
    listed(&format!("cube(1.03);frame({half_side:.8});{level};ball({:.8})", (scale - 1.0).abs()))
}

/// Norton 1982: where the Julia set of q² + c meets the space of 1, i and j.
fn quaternion(values: &[f64]) -> (String, Option<f64>) {
    let [x, y, z, w] = [0, 1, 2, 3].map(|index| values[index]);
    let radius = (2.0 + Vec3::new(x, y, z).length().hypot(w)).sqrt();
    (format!("quaternion({w});offset({x},{y},{z})"), Some(radius))
}

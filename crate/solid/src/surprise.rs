//! Shapes by chance. Several are drawn from families that are known to be rich, and the one with the
//! most relief is kept and framed.

use crate::Body;
use fathom_number::Vec3;
use fathom_scene::Scene;

const CANDIDATES: usize = 8;
const RAYS: u32 = 48;
const GOLDEN_ANGLE: f64 = 2.399_963;
/// Relief is the bend of the surface between rays this far apart, in radii.
const APART: f64 = 0.02;
/// A shape that fewer of the rays hit is dust, and one with more bend than this is noise.
const FEWEST_HITS: f64 = 0.7;
const MOST_BEND: f64 = 2.0;

/// SplitMix64 (Steele, Lea and Flood 2014).
struct Dice(u64);

impl Dice {
    /// To two decimal places.
    fn between(&mut self, least: f64, most: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((least + (most - least) * (mixed >> 11) as f64 / 2f64.powi(53)) * 100.0).floor() / 100.0
    }

    /// Each `{least most}` becomes a number.
    fn fill(&mut self, template: &str) -> String {
        let part =
            |(index, part): (usize, &str)| match part.split_once(' ').filter(|_| index % 2 == 1) {
                Some((least, most)) => self
                    .between(least.parse().unwrap_or(0.0), most.parse().unwrap_or(0.0))
                    .to_string(),
                None => part.into(),
            };
        template.split(['{', '}']).enumerate().map(part).collect()
    }
}

const FAMILIES: [&str; 6] = [
    "f=kifs&shape=globe(2.2);mirror;plane(1,-1);plane(1,0,-1);plane(0,1,-1);rotate({-25 25},{-25 25},{-25 25});scale({1.6 2.2},1,{0.05 0.9},{0.05 0.5});block",
    "f=kifs&shape=globe(2.2);plane(1,1);plane(1,0,1);plane(0,1,1);rotate({-20 20},{-20 20},{-20 20});scale({1.5 1.9},1,1,1);tetrahedron",
    "f=spongebox&shape=cube;menger;rotate({-12 12},{-12 12},{-12 12});offset({-0.2 0.2},{-0.2 0.2},{-0.2 0.2});box",
    "f=mandelbox&shape=globe(2.2);frame;box;sphere({0.3 0.7});rotate({-12 12},{-12 12},{-12 12});scale({-2.6 -1.6});point;ball(3)",
    "f=kleinian&shape=globe(1.3);frame({1.4 2.4});turn(90);box({0.8 1.1},{0.8 1.1},{0.7 1});sphere(0.05,{0.95 1.1});kleinian",
    "f=boxbulb&shape=globe(2.2);mirror;rotate({-40 40},{-40 40},{-40 40});bulb(4);offset({-0.9 0.9},{-0.9 0.9},{-0.9 0.9})",
];

/// How much relief a solid has, and how far it reaches from the origin.
fn survey(body: &Body) -> (f64, f64) {
    let (radius, mut relief, mut reach, mut hits) = (body.radius(), 0.0, 0.0f64, 0.0);
    for ray in 0..RAYS {
        let height = (f64::from(ray) + 0.5) / f64::from(RAYS) * 2.0 - 1.0;
        let (sine, cosine) = (f64::from(ray) * GOLDEN_ANGLE).sin_cos();
        let around = (1.0 - height * height).sqrt();
        let (outward, aside) =
            (Vec3::new(cosine * around, height, sine * around), Vec3::new(-sine, 0.0, cosine));
        let depth = |side: f64| {
            body.depth((outward * 2.0 + aside * (side * APART)) * radius, outward * -1.0)
        };
        if let [Some(left), Some(middle), Some(right)] = [-1.0, 0.0, 1.0].map(depth) {
            let bend = (left + right - 2.0 * middle).abs() / (APART * radius);
            relief += if bend < MOST_BEND { bend.sqrt() } else { 0.5 };
            (reach, hits) = (reach.max((2.0 * radius - middle).abs()), hits + 1.0);
        }
    }
    (if hits < FEWEST_HITS * f64::from(RAYS) { relief / 100.0 } else { relief }, reach)
}

/// A solid with steps of its own, at a distance that shows all of it.
pub fn surprise(seed: u64) -> Scene {
    let mut dice = Dice(seed);
    // One family's shapes share their compiled code.
    let family = FAMILIES[dice.between(0.0, FAMILIES.len() as f64) as usize];
    let candidate = |_| {
        let scene = Scene::from_link(&dice.fill(family)).expect("the families' links are valid");
        (survey(&Body::whole(scene.solid().expect("they show solids"))), scene)
    };
    let best = (0..CANDIDATES).map(candidate).max_by(|one, other| one.0.0.total_cmp(&other.0.0));
    let ((_, reach), scene) = best.expect("there are candidates");
    let distance = format!("{:.2}", 3.3 * reach.max(0.3));
    let pairs = [("target", "0,0,0"), ("distance", &distance), ("offset", &dice.fill("{0 1}"))];
    scene.with_pairs(pairs).expect("those are within their ranges")
}

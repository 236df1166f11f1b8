//! Makes scenes from text, and from other scenes.

use crate::keys::solid::{self, FARTHEST, NEAREST};
use crate::value::Values;
use crate::{
    Camera, LinkWarning, Mode, Position, Problem, Scene, SceneError, Value, keys, lesson_file,
    link, resolve, wrapped_degrees,
};
use fathom_number::Decimal;

/// A scene, and what had to be overlooked to open it.
#[derive(Clone, Debug)]
pub struct Opened {
    /// The scene that the link shows.
    pub scene: Scene,
    /// In the link's order.
    pub warnings: Vec<LinkWarning>,
}

fn parse(key: &str, text: &str) -> Result<Value, Problem> {
    let kind = keys::kind_of(key).ok_or(Problem::UnknownKey)?;
    if key == keys::classroom::LESSON.key {
        lesson_file::check_key(text, |link| step_scene(link).map(drop))?;
    }
    if key == keys::F.key { kind.parse(&text.trim().to_lowercase()) } else { kind.parse(text) }
}

/// The scene of a link in a lesson.
pub(crate) fn step_scene(link: &str) -> Result<Scene, Problem> {
    // A lesson within a lesson would be checked to any depth, so it is refused before it is read.
    let decoded = (0..3).fold(link.to_lowercase(), |text, _| link::unescaped(&text).to_lowercase());
    if decoded
        .chars()
        .filter(char::is_ascii_alphabetic)
        .collect::<String>()
        .contains(keys::classroom::LESSON.key)
    {
        return Err(Problem::NestedLesson);
    }
    match Scene::from_link(link) {
        Ok(scene) if scene.mode() == Mode::Solid => Err(Problem::SolidStep),
        opened => opened.map_err(|error| Problem::StepLink(Box::new(error))),
    }
}

fn set(values: &mut Values, key: &str, text: &str) -> Result<(), SceneError> {
    if text.trim().is_empty() && keys::kind_of(key).is_some() {
        values.remove(key);
    } else {
        values
            .insert(key.into(), parse(key, text).map_err(|problem| SceneError::new(key, problem))?);
    }
    Ok(())
}

fn changed<K: AsRef<str>, V: AsRef<str>>(
    mut values: Values,
    pairs: impl IntoIterator<Item = (K, V)>,
) -> Result<Values, SceneError> {
    pairs.into_iter().try_for_each(|(key, text)| set(&mut values, key.as_ref(), text.as_ref()))?;
    Ok(values)
}

fn rounded(value: f64, places: i32) -> String {
    Decimal::from_f64(value).rounded(places).to_string()
}

impl Default for Scene {
    fn default() -> Scene {
        resolve::scene(Values::new(), None).expect("the defaults are valid")
    }
}

impl Scene {
    /// A scene from keys and their values as plain text. An empty value leaves the key at its
    /// default.
    pub fn from_pairs<K: AsRef<str>, V: AsRef<str>>(
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Scene, SceneError> {
        resolve::scene(changed(Values::new(), pairs)?, None)
    }

    /// This scene with some keys changed. An empty value puts a key back to its default.
    pub fn with_pairs<K: AsRef<str>, V: AsRef<str>>(
        &self,
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Scene, SceneError> {
        resolve::scene(changed(self.values(), pairs)?, Some(self))
    }

    /// [`Scene::with_pairs`] for one key.
    pub fn with(&self, key: &str, value: &str) -> Result<Scene, SceneError> {
        self.with_pairs([(key, value)])
    }

    /// Reads a fragment or a whole address, also after a chat program has encoded, wrapped or
    /// punctuated it.
    pub fn open(link: &str) -> Result<Opened, SceneError> {
        let link::Decoded { pairs, mut warnings, lost_zoom } =
            link::decode(link, |key, text| parse(key, text).is_ok())?;
        let scene = Scene::from_pairs(pairs)?;
        if lost_zoom && scene.mode() == Mode::Plane && !warnings.contains(&LinkWarning::CutShort) {
            warnings.push(LinkWarning::CutShort);
        }
        Ok(Opened { scene, warnings })
    }

    /// [`Scene::open`] without the warnings.
    pub fn from_link(link: &str) -> Result<Scene, SceneError> {
        Scene::open(link).map(|opened| opened.scene)
    }

    /// This scene with a camera's target, distance and angles, held within the limits and rounded
    /// to well under a pixel.
    pub fn with_camera(&self, camera: &Camera) -> Scene {
        let distance = camera.distance.clamp(NEAREST, FARTHEST);
        let places = 4 - distance.log10().floor() as i32;
        let held = |part: Decimal| match part.to_f64() {
            far if far.abs() > FARTHEST => Decimal::from_f64(FARTHEST.copysign(far)),
            _ => part,
        };
        let target = Position(camera.target.rounded(places).0.map(held));
        // From this far away `auto` gives the default's picture, so a dive can change over unseen.
        let is_diving = self.solid().is_some_and(|solid| solid.camera.distance >= 1.0)
            && distance < 1.0
            && !self.has(&solid::LEVELS);
        let levels = is_diving.then(|| (solid::LEVELS.key, solid::AUTO.into()));
        let pairs = [
            (solid::TARGET.key, target.to_string()),
            (solid::DISTANCE.key, rounded(distance, places)),
            (solid::YAW.key, rounded(wrapped_degrees(camera.yaw), 3)),
            (solid::PITCH.key, rounded(camera.pitch.clamp(-90.0, 90.0), 3)),
        ];
        self.with_pairs(pairs.into_iter().chain(levels)).unwrap_or_else(|_| self.clone())
    }

    /// This scene with its sun at these angles, held within the limits and rounded.
    pub fn with_sun(&self, yaw: f64, pitch: f64) -> Scene {
        let pairs = [
            (solid::LIGHT_YAW.key, rounded(wrapped_degrees(yaw), 1)),
            (solid::LIGHT_PITCH.key, rounded(pitch.clamp(-90.0, 90.0), 1)),
        ];
        self.with_pairs(pairs).unwrap_or_else(|_| self.clone())
    }
}

/// The scene with its camera carried around its target by this many whole turns. A plane stays as
/// it is.
pub fn turntable(scene: &Scene, turns: f64) -> Scene {
    let yaw = scene.solid().map(|solid| wrapped_degrees(solid.camera.yaw + 360.0 * turns.fract()));
    let turned =
        yaw.filter(|yaw| yaw.is_finite()).map(|yaw| scene.with(solid::YAW.key, &rounded(yaw, 6)));
    turned.and_then(Result::ok).unwrap_or_else(|| scene.clone())
}

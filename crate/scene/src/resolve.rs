//! Turns the values of keys into a valid scene, or into an error that names the key.

use crate::family::Family;
use crate::keys::solid::{LEVELS, LOOK, RELEASED_NEAREST};
use crate::keys::{self, PARAMETER_PREFIX};
use crate::lookup::{CENTRED, Lookup, upright};
use crate::scene::Settings;
use crate::value::Values;
use crate::{Parsed, Plane, Scene, SceneError, Subject, Value, View};
use std::sync::Arc;

/// Takes the view's keys out of the values. `view` gives those that are missing.
fn take_view(given: &mut Values, mut view: View) -> View {
    for (param, part) in [(&keys::RE, &mut view.centre.re), (&keys::IM, &mut view.centre.im)] {
        if let Some(Value::Coordinate(value)) = given.remove(param.key) {
            *part = value;
        }
    }
    if let Some(Value::Zoom(zoom)) = given.remove(keys::ZOOM.key) {
        view.zoom = zoom;
    }
    view.rotation = given.remove(keys::ROT.key).and_then(|value| value.number()).unwrap_or(0.0);
    view.mirrored = given.remove(keys::MIRROR.key) == Some(Value::Flag(true));
    if let Some(Value::Text(_, Parsed::Skew(skew))) = given.remove(keys::SKEW.key) {
        view.skew = skew;
    }
    view
}

/// The values that the formula and the defaults depend on.
fn formula_values(values: &Values) -> impl Iterator<Item = (&Arc<str>, &Value)> {
    let is_formula_key =
        |key: &str| key != keys::JULIA.key && keys::FORMULA.iter().any(|param| param.key == key);
    values.iter().filter(move |(key, _)| {
        key.starts_with(PARAMETER_PREFIX) || is_formula_key(key) || ***key == *LOOK.key
    })
}

/// Leaves only the keys that a link needs.
fn drop_defaults(given: &mut Values, defaults: &Values, plane: Option<&Plane>) {
    let parameters = plane.map(|plane| plane.formula.parameters()).unwrap_or_default();
    given.retain(|key, value| match key.strip_prefix(PARAMETER_PREFIX) {
        Some(name) => parameters.contains_key(name),
        // A typed formula always stays in its link, where people can read it.
        None => **key == *keys::EXPR.key || defaults.get(key) != Some(value),
    });
}

/// `earlier` lends its formula and its defaults, if the keys that they depend on are unchanged.
pub(crate) fn scene(mut given: Values, earlier: Option<&Scene>) -> Result<Scene, SceneError> {
    let family = Family::of(&given)?;
    let lender = earlier
        .filter(|earlier| formula_values(&earlier.settings.given).eq(formula_values(&given)));
    let defaults = lender.map_or_else(
        || Arc::new(family.defaults(&given)),
        |lender| lender.settings.defaults.clone(),
    );
    let lookup = Lookup { given: &given, defaults: &defaults };
    let colouring = lookup.colouring();

    let (subject, view) = match family {
        Family::Plane(builtin) => {
            let plane =
                Arc::new(lookup.plane(builtin, lender.and_then(Scene::plane).map(Arc::as_ref))?);
            let classroom =
                (lookup.word(&keys::classroom::MODE) == "classroom").then(|| lookup.classroom());
            let view = take_view(&mut given, plane.home.clone());
            drop_defaults(&mut given, &defaults, Some(&plane));
            match classroom {
                Some(classroom) => (Subject::Classroom(plane, classroom), view),
                None => (Subject::Plane(plane), view),
            }
        }
        Family::Solid(builtin) => {
            let (solid, view) = (lookup.solid(builtin)?, upright(CENTRED));
            take_view(&mut given, view.clone());
            // At depth a link without the key means `auto`.
            let is_deep = solid.camera.distance < RELEASED_NEAREST;
            let levels = given.get(LEVELS.key).filter(|_| is_deep).cloned();
            drop_defaults(&mut given, &defaults, None);
            given.extend(levels.map(|levels| (LEVELS.key.into(), levels)));
            (Subject::Solid(solid), view)
        }
    };
    Ok(Scene {
        settings: Arc::new(Settings { given, defaults, subject, colouring }),
        view: Arc::new(view),
    })
}

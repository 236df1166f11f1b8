//! Scenes, times and what the engine reports, in a few words.

use super::{local, named, number, t};
use fathom_dynamics::NoSnap;
use fathom_engine::{Activity, Technique};
use fathom_escape::deep::NoNucleus;
use fathom_escape::plan::Float;
use fathom_message::{Message, fixed, message};
use fathom_number::Decimal;
use fathom_scene::{BuiltinSolid, Scene, Zoom, keys};

pub(crate) fn duration(milliseconds: f64) -> String {
    match milliseconds / 1000.0 {
        seconds if seconds < 1.0 => t!("milliseconds", number = fixed(milliseconds, 0)),
        seconds if seconds < 100.0 => t!("seconds", number = fixed(seconds, 1)),
        seconds if seconds >= 5400.0 => t!("hours", number = fixed(seconds / 3600.0, 1)),
        seconds => {
            t!("minutes", minutes = (seconds / 60.0).floor(), seconds = seconds.floor() % 60.0)
        }
    }
}

/// A zoom to the few digits that tell the depth.
pub(crate) fn depth(zoom: &Zoom) -> String {
    let rounded = Decimal::from_ext_significant(zoom.value(), 2);
    match zoom.value().to_f64() {
        value if (10.0..999_999.5).contains(&value) => number(value.round()),
        _ => local(&rounded.to_string()),
    }
}

pub(crate) fn subject(scene: &Scene) -> &'static str {
    match scene.plane() {
        Some(plane) if plane.julia.is_some() => t("julia-set"),
        Some(plane) => named("named", plane.builtin.key),
        None if scene.has(&fathom_scene::keys::solid::SHAPE) => t("own-solid"),
        None => BuiltinSolid::of(scene).map_or("", |solid| named("named", solid.key)),
    }
}

/// For a card, or as a bookmark's first name.
pub(crate) fn caption(scene: &Scene) -> String {
    match scene.solid().map(|solid| solid.camera.distance.log10().round()) {
        Some(power) if power < -4.0 => {
            t!("caption-deep-solid", distance = format!("1e{power}"), subject = subject(scene))
        }
        Some(_) => t!("caption-solid", subject = subject(scene)),
        None => t!("caption-plane", zoom = depth(&scene.view().zoom), subject = subject(scene)),
    }
}

/// The name of a key's control.
pub(crate) fn control_name(key: &str) -> &str {
    match key {
        "expr" => t("formula"),
        "julia" => "c",
        _ if keys::find(key).is_some() => named("key", key),
        _ => key.trim_start_matches(keys::PARAMETER_PREFIX),
    }
}

pub(crate) fn control_help(key: &str) -> &'static str {
    named("key", &format!("{key}.help"))
}

pub(crate) fn activity(activity: Activity) -> Message {
    match activity {
        Activity::Idle => Message::verbatim(""),
        Activity::Reference => message!("busy-reference"),
        Activity::Compiling => message!("busy-compiling"),
        Activity::Survey => message!("busy-survey"),
        Activity::Drafts => message!("busy-drafts"),
        Activity::Pixels => message!("busy-pixels"),
        Activity::Smoothing => message!("busy-smoothing"),
        Activity::Stopped => message!("busy-stopped"),
    }
}

/// Empty until there is a picture.
pub(crate) fn technique(technique: Option<Technique>) -> Message {
    match technique {
        None => Message::verbatim(""),
        Some(Technique::Buddhabrot) => message!("way-density"),
        Some(Technique::SphereTracing { shortcuts: true }) => message!("way-cones"),
        Some(Technique::SphereTracing { shortcuts: false }) => message!("way-spheres"),
        Some(Technique::EscapeTime { float, extended, perturbed, bla, series }) => {
            let float = if float == Float::Single { "f32" } else { "f64" };
            let parts = [
                (!extended, Message::verbatim(float)),
                (extended, message!("way-exponents", float = float)),
                (perturbed, message!("way-perturbed")),
                (bla, Message::verbatim("BLA")),
                (series, message!("way-series")),
            ];
            Message::list(parts.into_iter().filter_map(|(is_used, part)| is_used.then_some(part)))
        }
    }
}

pub(crate) fn no_nucleus(cause: NoNucleus) -> Message {
    match cause {
        NoNucleus::WrongPlane => message!("nucleus-wrong-plane"),
        NoNucleus::WrongFormula => {
            message!("nucleus-wrong-formula")
        }
        NoNucleus::NoneInView => {
            message!("nucleus-none")
        }
    }
}

pub(crate) fn no_snap(cause: NoSnap) -> &'static str {
    match cause {
        NoSnap::WrongFormula => t("snap-wrong-formula"),
        NoSnap::NoneNear => t("snap-none"),
    }
}

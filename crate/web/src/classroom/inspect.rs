//! `fathom.inspect`: the verdict as data.

use crate::app::{App, link_argument, misuse, to_js};
use crate::words::{english, plain};
use fathom_dynamics::{self as dynamics, Fate, Landing, Seed, SlicedTask, Value, Words};
use fathom_message::Message;
use fathom_scene::Scene;
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Facts {
    escape_count: Option<u32>,
    period: Option<u32>,
    multiplier: Option<[f64; 2]>,
    preperiod: Option<u32>,
    fate: &'static str,
    connected: Option<bool>,
    steps: u32,
    text: String,
}

/// The scene's iteration limit. Without one, it grows with the digits of c, as deep orbits are
/// long.
pub(super) fn limit(scene: &Scene, seed: &Seed) -> u32 {
    let places = seed.c.re.places().max(seed.c.im.places());
    scene.iteration_limit().unwrap_or(100_000 + 10_000 * places.saturating_sub(16).min(1000))
}

pub(super) fn install(app: App) {
    app.add_api("inspect", move |link, _| async move {
        let scene = link_argument(&link)?;
        let seed = Seed::at_centre(&scene)
            .ok_or_else(|| misuse("f", "a solid has no parameter to inspect"))?;
        let limit = limit(&scene, &seed);
        let verdict = app
            .host()
            .finish(SlicedTask::new(move |pacer| dynamics::verdict(seed, limit, pacer)))
            .await?;
        let (fate, preperiod) = match verdict.fate {
            Fate::Escapes => ("escapes", None),
            Fate::Attracted(_) => ("attracted", None),
            Fate::Lands(Landing { preperiod, .. }) => ("repelling", Some(preperiod)),
            Fate::Repeats(_) => ("periodic", None),
            Fate::Undecided => ("undecided", None),
        };
        let Words { headline, detail, julia } = verdict.words();
        let text = Message::sentences([Some(headline), detail, julia].into_iter().flatten());
        Ok(to_js(&Facts {
            escape_count: verdict.escape_count,
            period: verdict.cycle().map(|cycle| cycle.period),
            multiplier: verdict.cycle().and_then(|cycle| cycle.multiplier).map(Value::parts),
            preperiod,
            fate,
            connected: verdict.is_connected(),
            steps: verdict.steps,
            text: plain(&english(text)),
        }))
    });
}

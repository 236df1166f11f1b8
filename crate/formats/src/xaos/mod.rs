//! XaoS position files (.xpf).

mod colours;
mod commands;
mod formula;
mod palette;
mod typed;

use crate::Entry;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::numbers::zoom_for_span;
use fathom_message::message;
use fathom_number::Decimal;

/// By their numbers from 1: 1/μ, 1/(μ + 0.25), λ, 1/λ, 1/(λ − 1) and 1/(μ − 1.40115).
const PLANES: [&str; 6] = [
    "1/pixel",
    "1/pixel + 0.25",
    "pixel/2 - pixel^2/4",
    "w = 1/pixel; w/2 - w^2/4",
    "w = 1/pixel + 1; w/2 - w^2/4",
    "1/pixel - 1.40115",
];
/// How to compute and how fast to move. The true-colour modes count only where they are switched on.
const HARMLESS: &str = "initstate periodicity range fastmode fastrotate letterspersec speedup \
    maxstep cyclingspeed cycling=#f usleep=0 wait filter:anti filter:truecolor filter:palette \
    filter:*=#f intcoloring outtcoloring usrform*";

/// Takes a line in lower case.
pub(crate) fn is_telling(line: &str) -> bool {
    let command = line.strip_prefix('(').and_then(|rest| rest.trim().split([' ', ')']).next());
    command.is_some_and(|command| ["initstate", "formula", "view", "maxiter"].contains(&command))
}

/// Takes text in lower case.
pub(crate) fn read(name: &str, text: &str) -> Result<Entry> {
    let state = &commands::parse(text)?;
    state.harmless(HARMLESS);
    let mut draft = Draft::new(state);
    let kind = formula::read(state, &mut draft)?;
    if let Some(plane) = state.get("plane").filter(|plane| *plane != "0") {
        let known = plane.parse::<usize>().ok().and_then(|it| PLANES.get(it.checked_sub(1)?));
        draft.set("plane", known.ok_or_else(|| Error::unsupported("plane", plane))?);
    }

    let home = kind.home.map(Decimal::from_f64);
    let [re, im, width, height] = commands::numbers(state, "view")?.unwrap_or(home);
    draft.set("re", re);
    draft.set("im", im);
    let (width, height) = (width.to_ext(), height.to_ext());
    draft.set("zoom", zoom_for_span("view", if width > height { width } else { height })?);
    draft.orient(-state.number("angle", 0.0)?, true);
    draft.iterations(state.text("maxiter", "170"))?;
    colours::read(state, &kind, &mut draft)?;

    let moves = ["morph*", "animateview", "zoom", "moveview"].iter().any(|it| state.has(it));
    if state.get(commands::SEVERAL_VIEWS).is_some() || moves {
        draft.warn(message!("warn-animation"));
    }
    draft.finish(name)
}
